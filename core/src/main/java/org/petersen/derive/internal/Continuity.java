package org.petersen.derive.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.petersen.InputException;
import org.petersen.internal.Numbers;

/** Solves the unknowns of one conversion from its balances. */
final class Continuity {
    /** A balance may miss by this share of its terms, as it does when a table is printed with six digits. */
    private static final double ROUNDING = 1e-5;

    /** Beside the largest term of a conversion, so little is nothing. */
    private static final double NOTHING = 1e-9;

    private static final String OXYGEN = "O";
    private static final List<String> COMMON = List.of("C", Chemistry.CHARGE, "H", OXYGEN, Chemistry.COD);

    private final Sides sides;
    private final Composition composition;
    private final Conversion given;
    private final List<Key> unknowns;
    private final double size;

    private Continuity(Conversion given, Sides sides, Composition composition) {
        this.given = given;
        this.sides = sides;
        this.composition = composition;
        unknowns = List.copyOf(given.unknowns());
        size = composition.properties().stream()
                .mapToDouble(property -> given.turnover(property, composition))
                .max()
                .orElseThrow();
    }

    /** The conversion with values for its unknowns, which must be 0 in the given one, and without its zeros. */
    static Conversion solve(Conversion given, Sides sides, Composition composition) {
        given.entries().keySet().forEach(key -> composition.require(key, given.subject()));
        if (given.entries().values().stream().allMatch(value -> value == 0)) {
            throw new InputException(
                    given.subject() + " is underdetermined: it has no fixed entry. Give what it consumes as -1.");
        }
        return new Continuity(given, sides, composition).solve();
    }

    private Conversion solve() {
        Span span = new Span();
        List<String> used = new ArrayList<>();
        for (String property : order()) {
            // Oxygen follows from the oxygen demand and the other balances, but for the rounding of the compositions.
            boolean follows = property.equals(OXYGEN) && span.distance(row(property)) < 1e-3;
            if (!follows && span.add(row(property))) {
                used.add(property);
            }
        }
        if (used.size() < unknowns.size()) {
            throw underdetermined(span);
        }
        Map<Key, Double> entries = new LinkedHashMap<>(given.entries());
        if (!unknowns.isEmpty()) {
            double[] scaled = new LUDecomposition(
                            new Array2DRowRealMatrix(
                                    used.stream().map(this::row).toArray(double[][]::new)),
                            0)
                    .getSolver()
                    .solve(new ArrayRealVector(used.stream()
                            .mapToDouble(property -> -given.gain(property, composition))
                            .toArray()))
                    .toArray();
            for (int i = 0; i < scaled.length; i++) {
                Key key = unknowns.get(i);
                entries.put(key, Math.abs(scaled[i]) < NOTHING * size ? 0 : tidy(scaled[i] / composition.size(key)));
            }
        }
        entries.values().removeIf(value -> value == 0);
        Conversion solved = new Conversion(given.name(), given.place(), entries, given.unknowns());
        requireClosed(solved);
        return solved;
    }

    /** A number without the round-off of the arithmetic that gave it. */
    static double tidy(double value) {
        double brief = BigDecimal.valueOf(value).round(new MathContext(9)).doubleValue();
        return Math.abs(brief - value) <= 1e-14 * Math.abs(value)
                ? brief
                : BigDecimal.valueOf(value).round(new MathContext(15)).doubleValue();
    }

    private double[] row(String property) {
        return unknowns.stream()
                .mapToDouble(
                        key -> composition.size(key) == 0 ? 0 : composition.of(key, property) / composition.size(key))
                .toArray();
    }

    /**
     * With too few unknowns any one balance could be left open. Those that have a source-sink of their own are closed
     * first and then the large ones, so that the one left open is the one whose source-sink the user forgot.
     */
    private List<String> order() {
        List<String> served = unknowns.stream().map(this::serves).toList();
        return composition.properties().stream()
                .sorted(Comparator.<String, Boolean>comparing(OXYGEN::equals)
                        .thenComparing(property -> !served.contains(property))
                        .thenComparing(property -> -given.turnover(property, composition)))
                .toList();
    }

    /** The balance that an unknown is there for: ammonium for nitrogen rather than for charge or hydrogen. */
    private String serves(Key key) {
        double least = 1e-3 * composition.size(key);
        return Math.abs(composition.of(key, Chemistry.COD)) > least
                ? Chemistry.COD
                : composition.properties().stream()
                        .filter(property -> Math.abs(composition.of(key, property)) > least)
                        .min(Comparator.comparingInt(COMMON::indexOf))
                        .orElse("");
    }

    private InputException underdetermined(Span span) {
        List<Key> free = span.missing(unknowns);
        return new InputException(given.subject() + " is underdetermined: it has " + unknowns.size()
                + " unknowns and " + span.rank() + " independent balances, which leave the cells of "
                + free.stream().map(sides::name).collect(Collectors.joining(", ")) + " open. Fix "
                + (unknowns.size() - span.rank()) + " of them, or split the conversion.");
    }

    private void requireClosed(Conversion solved) {
        List<String> open = composition.properties().stream()
                .filter(property -> Math.abs(solved.gain(property, composition))
                        > ROUNDING * solved.turnover(property, composition) + 10 * NOTHING * size)
                .collect(Collectors.toCollection(ArrayList::new));
        if (open.isEmpty()) {
            return;
        }
        boolean follows = composition.properties().contains(Chemistry.COD);
        if (follows && open.size() > 1) {
            open.remove(OXYGEN);
        }
        String misses = open.stream()
                .map(property -> {
                    double gain = solved.gain(property, composition);
                    return (gain < 0 ? "loses " : "gains ") + Numbers.rounded(Math.abs(gain)) + " "
                            + Chemistry.unit(property) + (property.equals(Chemistry.CHARGE) ? " of charge" : "");
                })
                .collect(Collectors.joining(" and "));
        String advice = follows && open.contains(OXYGEN)
                ? "The COD of its components disagrees with their elements: correct their compositions."
                : open.contains(Chemistry.COD)
                        ? "Write ? for the amount of its main product, or add oxygen with ? if it consumes that."
                        : "Add a source-sink component for " + String.join(" and for ", open) + ", with ?.";
        throw new InputException(given.subject() + ": the " + String.join(" and ", open)
                + (open.size() > 1 ? " balances" : " balance") + " cannot close. It " + misses + ". " + advice);
    }
}
