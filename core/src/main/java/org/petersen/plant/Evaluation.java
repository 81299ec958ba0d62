package org.petersen.plant;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;

/**
 * Which streams of a plant the benchmark criteria look at. It is immutable. A stream that is named twice in a list and a cost
 * that is negative or not finite are refused with an {@link InputException}.
 *
 * <pre>{@code
 * Evaluation.of("influent", "effluent", 5).withSludge(List.of("wastage")).withPumping(Map.of("wastage", 0.05));
 * }</pre>
 */
public final class Evaluation {
    private final String influent;
    private final String effluent;
    private final List<String> sludge;
    private final List<String> untreated;
    private final Map<String, Double> pumping;
    private final double sludgeWeight;

    private Evaluation(
            String influent,
            String effluent,
            List<String> sludge,
            List<String> untreated,
            Map<String, Double> pumping,
            double sludgeWeight) {
        this.influent = influent;
        this.effluent = effluent;
        this.sludge = sludge;
        this.untreated = untreated;
        this.pumping = pumping;
        this.sludgeWeight = sludgeWeight;
    }

    /** With no sludge for disposal, no bypass and no pumping. */
    public static Evaluation of(String influent, String effluent, double sludgeWeight) {
        requireCost(sludgeWeight);
        return new Evaluation(influent, effluent, List.of(), List.of(), Map.of(), sludgeWeight);
    }

    /** The stream of which the influent quality index is taken. */
    public String influent() {
        return influent;
    }

    /** The stream of which the effluent quality index is taken, and which is held against the limits. */
    public String effluent() {
        return effluent;
    }

    /** The streams of sludge for disposal. */
    public List<String> sludge() {
        return sludge;
    }

    /** The streams that reach the effluent without biological treatment. */
    public List<String> untreated() {
        return untreated;
    }

    /** For each pumped stream, the energy in kWh/m3. */
    public Map<String, Double> pumping() {
        return pumping;
    }

    /** The cost of a kg of sludge in the operating cost index: 5 in BSM1, and 3 in BSM2. */
    public double sludgeWeight() {
        return sludgeWeight;
    }

    public Evaluation withSludge(List<String> streams) {
        return new Evaluation(influent, effluent, distinct(streams), untreated, pumping, sludgeWeight);
    }

    public Evaluation withUntreated(List<String> streams) {
        return new Evaluation(influent, effluent, sludge, distinct(streams), pumping, sludgeWeight);
    }

    public Evaluation withPumping(Map<String, Double> energies) {
        energies.values().forEach(Evaluation::requireCost);
        return new Evaluation(influent, effluent, sludge, untreated, Ordered.copyOf(energies), sludgeWeight);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Evaluation evaluation && parts().equals(evaluation.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(influent, effluent, sludge, untreated, pumping, sludgeWeight);
    }

    private static List<String> distinct(List<String> streams) {
        if (Set.copyOf(streams).size() < streams.size()) {
            throw new InputException(
                    "a stream stands twice in " + streams + ", and would be counted twice. Name it once.");
        }
        return List.copyOf(streams);
    }

    private static void requireCost(double value) {
        if (value < 0 || !Double.isFinite(value)) {
            throw new InputException("a pumping energy or the sludge weight is "
                    + (value < 0 ? "negative" : Numbers.exact(value)) + ". Costs must be at least 0.");
        }
    }
}
