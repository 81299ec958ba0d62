package org.petersen.bsm.internal.sweep;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.bsm.internal.RandomStream;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;

/** Latin hypercube sampling (McKay et al. 1979), after which each group of fractions is made to sum to 1. */
final class Hypercube {
    private final Map<String, Range> ranges;
    private final Settable settable;
    private final List<String> warnings;
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    /** Those that follow from the others, and so have no effect of their own. */
    private final Set<String> dependent = new HashSet<>();

    Hypercube(Map<String, Range> ranges, Settable settable, List<String> warnings) {
        this.ranges = ranges;
        this.settable = settable;
        this.warnings = warnings;
    }

    Design draw(int rows, long seed) {
        // With a stream for each id, one more range leaves the values of the others as they were.
        ranges.forEach((id, range) -> columns.put(id, column(range, rows, RandomStream.of(seed, "sweep of " + id))));
        ranges.keySet().stream()
                .map(settable::fractions)
                .filter(group -> !group.isEmpty())
                .distinct()
                .forEach(group -> close(group, rows));
        List<Design.Factor> factors = ranges.values().stream()
                .filter(range -> !dependent.contains(range.id()))
                .map(range -> new Design.Factor(range.id(), range.scale() == Range.Scale.LOG))
                .toList();
        List<Design.Row> drawn = IntStream.range(0, rows)
                .mapToObj(row -> new Design.Row(
                        List.of(),
                        columns.values().stream()
                                .mapToDouble(column -> column[row])
                                .toArray()))
                .toList();
        return new Design(List.of(), List.copyOf(columns.keySet()), factors, drawn);
    }

    /** One value from each of so many equal parts of the range, shuffled. */
    private static double[] column(Range range, int rows, RandomStream random) {
        double[] values = new double[rows];
        for (int part = 0; part < rows; part++) {
            int place = (int) (random.uniform() * (part + 1));
            values[part] = values[place];
            values[place] = range.at((part + random.uniform()) / rows);
        }
        return values;
    }

    private void close(List<String> group, int rows) {
        List<Range> drawn =
                group.stream().flatMap(id -> Stream.ofNullable(ranges.get(id))).toList();
        Map<String, Double> others = new LinkedHashMap<>();
        group.stream()
                .filter(id -> !ranges.containsKey(id))
                .forEach(id -> others.put(id, settable.value(id).orElse(0)));
        double rest = others.values().stream().mapToDouble(Double::doubleValue).sum();
        double least = drawn.stream().mapToDouble(Range::low).sum();
        double most = drawn.stream().mapToDouble(Range::high).sum();
        String sum = String.join(", ", group) + " must sum to 1";
        if (rest > 0 ? most > 1 + 1e-12 : least >= 1 || most <= 1) {
            throw new InputException(sum + ", but the ranges given for them sum to " + Numbers.rounded(least) + " to "
                    + Numbers.rounded(most) + ". Change these ranges" + (rest > 0 ? ", or give one for each." : "."));
        }
        double[] sums = new double[rows];
        Arrays.setAll(
                sums,
                row -> drawn.stream().mapToDouble(range -> values(range)[row]).sum());
        if (rest > 0) {
            others.forEach((id, value) -> columns.put(
                    id,
                    Arrays.stream(sums)
                            .map(taken -> Math.max(0, 1 - taken) * value / rest)
                            .toArray()));
            warnings.add(sum + ", so those without a range share the rest in their usual proportions.");
            return;
        }
        for (Range range : drawn) {
            double[] values = values(range);
            Arrays.setAll(
                    values,
                    row -> sums[row] > 1
                            ? range.low() + (values[row] - range.low()) * (1 - least) / (sums[row] - least)
                            : range.high() - (range.high() - values[row]) * (most - 1) / (most - sums[row]));
        }
        String widest = Collections.max(drawn, Comparator.comparingDouble(range -> range.high() - range.low()))
                .id();
        dependent.add(widest);
        warnings.add(sum + ", so each row's draws are moved inside their ranges until they do. The summary takes "
                + widest + " as the rest.");
    }

    private double[] values(Range range) {
        return Ordered.get(columns, range.id());
    }
}
