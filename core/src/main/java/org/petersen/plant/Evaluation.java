package org.petersen.plant;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Ordered;

/**
 * Which streams of a plant the benchmark criteria look at.
 *
 * @param sludge the streams of sludge for disposal
 * @param untreated the streams that reach the effluent without biological treatment
 * @param pumping for each pumped stream, the energy in kWh/m3
 * @param sludgeWeight the cost of a kg of sludge in the operating cost index
 */
public record Evaluation(
        String influent,
        String effluent,
        List<String> sludge,
        List<String> untreated,
        Map<String, Double> pumping,
        double sludgeWeight) {
    public Evaluation {
        sludge = List.copyOf(sludge);
        untreated = List.copyOf(untreated);
        pumping = Ordered.copyOf(pumping);
        for (List<String> streams : List.of(sludge, untreated)) {
            if (Set.copyOf(streams).size() < streams.size()) {
                throw new InputException(
                        "a stream stands twice in " + streams + ", and would be counted twice. Name it once.");
            }
        }
        if (sludgeWeight < 0 || pumping.values().stream().anyMatch(energy -> energy < 0)) {
            throw new InputException("a pumping energy or the sludge weight is negative. Costs must be at least 0.");
        }
    }

    /** Every stream that it names. */
    public List<String> streams() {
        return Stream.of(List.of(influent, effluent), sludge, untreated, pumping.keySet())
                .flatMap(Collection::stream)
                .toList();
    }
}
