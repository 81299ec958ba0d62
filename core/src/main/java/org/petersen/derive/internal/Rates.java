package org.petersen.derive.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.petersen.InputException;

/**
 * The rates at which the conversions use up every component of the origin that they touch.
 *
 * @param steps in an order in which each needs only earlier ones
 */
record Rates(List<Step> steps) {
    /**
     * Conversions whose rates follow together from what is left of as many components. Mostly there is one of each.
     */
    record Step(List<Conversion> conversions, List<Key> components) {
        /** For each conversion, its rate per unit that is left of each component. */
        double[][] inverse() {
            double[][] taken = components.stream()
                    .map(key ->
                            conversions.stream().mapToDouble(c -> -c.of(key)).toArray())
                    .toArray(double[][]::new);
            return new LUDecomposition(new Array2DRowRealMatrix(taken), 0)
                    .getSolver()
                    .getInverse()
                    .getData();
        }
    }

    /** Orders conversions that {@link #complete} has passed. */
    static Rates of(List<Conversion> conversions, Sides sides) {
        List<Conversion> open = new ArrayList<>(conversions);
        List<Key> left = new ArrayList<>(touched(conversions, sides));
        List<Step> steps = new ArrayList<>();
        while (!open.isEmpty()) {
            Step step = left.stream()
                    .map(key ->
                            new Step(open.stream().filter(c -> c.of(key) != 0).toList(), List.of(key)))
                    .filter(single -> single.conversions().size() == 1)
                    .findFirst()
                    .orElseGet(() -> new Step(List.copyOf(open), List.copyOf(left)));
            steps.add(step);
            open.removeAll(step.conversions());
            left.removeAll(step.components());
        }
        return new Rates(steps);
    }

    static List<Key> touched(List<Conversion> conversions, Sides sides) {
        return sides.carried(true).stream()
                .filter(key -> conversions.stream().anyMatch(conversion -> conversion.of(key) != 0))
                .toList();
    }

    /**
     * The conversions, with any that pool two components of the same composition. Such a one is added only where the
     * components could not be used up without it, and no other pair would do.
     *
     * @throws InputException if the rates are not unique, or do not exist for every sample
     */
    static List<Conversion> complete(List<Conversion> given, Sides sides, Composition composition, String source) {
        List<Key> components = touched(given, sides);
        Span columns = new Span();
        given.forEach(conversion -> columns.add(column(conversion, components, composition)));
        if (columns.rank() < given.size()) {
            throw notUnique(given, components, columns.rank(), source);
        }
        List<Key> tied = columns.missing(components);
        List<Conversion> pools = pools(components, composition, source).stream()
                .filter(pool -> !columns.contains(column(pool, components, composition)))
                .toList();
        int lacking = components.size() - given.size();
        if (pools.size() != lacking
                || !pools.stream().allMatch(pool -> columns.add(column(pool, components, composition)))) {
            throw new InputException(source + ": " + given.size() + " conversions cannot use up " + components.size()
                    + " components of the origin: they take "
                    + tied.stream().map(Key::id).collect(Collectors.joining(", "))
                    + " only in fixed proportions. Add " + lacking + " for what a sample has beyond those.");
        }
        List<Conversion> all = new ArrayList<>(given);
        all.addAll(pools);
        return all;
    }

    private static double[] column(Conversion conversion, List<Key> components, Composition composition) {
        return components.stream()
                .mapToDouble(key -> conversion.of(key) * (composition.size(key) == 0 ? 1 : composition.size(key)))
                .toArray();
    }

    private static List<Conversion> pools(List<Key> components, Composition composition, String source) {
        List<Conversion> pools = new ArrayList<>();
        for (int i = 0; i < components.size(); i++) {
            Key first = components.get(i);
            for (Key second : components.subList(i + 1, components.size())) {
                if (composition.same(first, second)) {
                    Map<Key, Double> entries = new LinkedHashMap<>(Map.of(first, -1.0));
                    entries.put(second, 1.0);
                    pools.add(new Conversion(first.id() + " to " + second.id(), source, entries, Set.of()));
                }
            }
        }
        return pools;
    }

    private static InputException notUnique(List<Conversion> given, List<Key> components, int rank, String source) {
        Span rows = new Span();
        components.forEach(
                key -> rows.add(given.stream().mapToDouble(c -> c.of(key)).toArray()));
        return new InputException(source + ": the rates are underdetermined: what the conversions take from the origin"
                + " does not fix those of "
                + rows.missing(given).stream().map(c -> "'" + c.name() + "'").collect(Collectors.joining(", "))
                + ". Remove " + (given.size() - rank) + " of them, or merge them with fixed fractions.");
    }
}
