package org.petersen.check.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.Component;
import org.petersen.model.Property;

/** Tells whether rounded numbers explain a residual. Not thread-safe. */
final class Rounding {
    /** The field's constants are electrons or charges per atomic mass, or per COD of a mole of an acid. */
    private static final int[] DENOMINATORS = {14, 31, 12, 32, 64, 62, 112, 160, 208};

    private static final int MOST_CONSTANTS = 8;

    private final Values point;
    private final Map<Row, Map<Property, Double>> slacks = new HashMap<>();
    private final int digits;
    /** The number of decimals, if the matrix is printed to a fixed one. */
    private final int decimals;

    private final boolean numeric;
    /** The most decimals in the columns where a number stands, if the matrix is all numbers. */
    private final Map<Expr, Integer> columnDecimals = new HashMap<>();

    /** A rounded number and the fraction that it stands for. */
    private record Constant(double written, long above, int below) {
        @Override
        public String toString() {
            return Numbers.exact(written) + " for " + above + "/" + below;
        }
    }

    /** A printed 0.5 may be 0.50 or 0.500. The other plain numbers of the matrix tell. */
    Rounding(List<Row> rows, Values point) {
        this.point = point;
        List<Expr> cells = rows.stream()
                .flatMap(row -> row.involved().stream().map(row::coefficient))
                .toList();
        List<BigDecimal> fractional = cells.stream()
                .filter(cell -> isPlain(cell) && !isWhole(point.of(cell).value()))
                .map(cell -> decimal(point.of(cell).value()))
                .toList();
        digits = fractional.stream().mapToInt(BigDecimal::precision).reduce(2, Math::max);
        int most = fractional.stream().mapToInt(BigDecimal::scale).reduce(2, Math::max);
        long full = fractional.stream().filter(number -> number.scale() == most).count();
        decimals = digits > 2 && 2 * full > fractional.size() ? most : Integer.MAX_VALUE;
        // A stray formula, or a cell that cannot be read, does not change how the others were printed.
        numeric = 3 * fractional.size() > cells.size()
                && 10 * cells.stream().filter(Rounding::isPlain).count() > 9L * cells.size();
        if (numeric) {
            countDecimals(rows);
        }
    }

    /** Books print each column to its own decimals: -18.04 for oxygen beside 0.001 for alkalinity. */
    private void countDecimals(List<Row> rows) {
        Map<String, List<Expr>> columns = new HashMap<>();
        rows.forEach(row -> row.process()
                .stoichiometry()
                .forEach((id, cell) ->
                        columns.computeIfAbsent(id, key -> new ArrayList<>()).add(cell)));
        for (List<Expr> column : columns.values()) {
            List<Expr> cells = column.stream()
                    .filter(cell -> isPlain(cell) && !isWhole(point.of(cell).value()))
                    .toList();
            int most = cells.stream()
                    .mapToInt(cell -> decimal(point.of(cell).value()).scale())
                    .reduce(2, Math::max);
            cells.forEach(cell -> columnDecimals.merge(cell, most, Math::min));
        }
    }

    /** What is rounded, if that explains an open balance. Without {@code values}, only an exact mend counts. */
    Optional<String> explain(Row row, Property property, boolean values) {
        Optional<String> named = named(row, property);
        if (named.isPresent() || !values || Math.abs(row.residual(property, point)) > slack(row, property)) {
            return named;
        }
        List<String> culprits = errors(row, property).entrySet().stream()
                .sorted(Map.Entry.<Double, Double>comparingByValue().reversed())
                .limit(3)
                .filter(error -> error.getValue() >= slack(row, property) / 100)
                .map(error -> constants(error.getKey()).stream()
                        .filter(constant ->
                                decimal(constant.written).precision() > 2 && constant.below == DENOMINATORS[0])
                        .findFirst()
                        .map(Constant::toString)
                        .orElse(Numbers.exact(error.getKey())))
                .toList();
        return Optional.of("the last digits of " + Names.listed(culprits) + " allow for "
                + Numbers.rounded(slack(row, property), 2));
    }

    /** The fewest constants whose exact values close the balance. */
    private Optional<String> named(Row row, Property property) {
        Map<Double, List<Expr>> numbers = numbers(row.parts(property));
        List<Constant> candidates = numbers.keySet().stream()
                .flatMap(number ->
                        constants(number).stream().limit(decimal(number).precision() > 2 ? 2 : 1))
                .sorted(Comparator.comparingInt(
                        constant -> -decimal(constant.written).precision()))
                .limit(MOST_CONSTANTS)
                .toList();
        double size =
                row.terms(property, point).stream().mapToDouble(Amount::scale).sum();
        if (Math.abs(row.residual(property, point)) > 0.1 * size) {
            return Optional.empty();
        }
        return IntStream.range(1, 1 << candidates.size())
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .map(mask -> BitSet.valueOf(new long[] {mask}).stream()
                        .mapToObj(candidates::get)
                        .toList())
                .filter(chosen -> row.closes(property, exactly(chosen, numbers)))
                .findFirst()
                .map(chosen -> "it uses "
                        + Names.listed(chosen.stream().map(Constant::toString).toList()));
    }

    private Values exactly(List<Constant> constants, Map<Double, List<Expr>> numbers) {
        Map<Expr, Double> exact = new HashMap<>();
        for (Constant constant : constants) {
            for (Expr node : Ordered.get(numbers, constant.written)) {
                exact.put(node, Math.copySign((double) constant.above / constant.below, node.value()));
            }
        }
        return point.withNumbers(exact);
    }

    private static List<Constant> constants(double written) {
        List<Constant> constants = new ArrayList<>();
        for (int below : DENOMINATORS) {
            long above = Math.round(written * below);
            double error = Math.abs((double) above / below - written);
            if (decimal(written).precision() > 1 && error > 1e-13 * written && error <= half(decimal(written))) {
                constants.add(new Constant(written, above, below));
            }
        }
        return constants;
    }

    /** The largest residual that the last digits of a balance's numbers can make. */
    double slack(Row row, Property property) {
        return slacks.computeIfAbsent(row, key -> new HashMap<>())
                .computeIfAbsent(
                        property, key -> errors(row, property).values().stream().reduce(0.0, Double::sum) * (1 + 1e-9));
    }

    /** How far a printed cell may be from its true value. A 1 sets the scale of its row, and is exact. */
    double error(Expr cell) {
        double value = Math.abs(point.of(cell).value());
        if (!isPlain(cell) || value == 0 || value == 1 || !Double.isFinite(value) || (isWhole(value) && !numeric)) {
            return 0;
        }
        BigDecimal number = decimal(value);
        int magnitude = number.precision() - number.scale();
        // Only a table of mixed lengths can have been printed by column.
        int printed = digits > 2 && digits <= 4 ? columnDecimals.getOrDefault(cell, decimals) : decimals;
        double usual = 0.5 * Math.pow(10, Math.max(magnitude - Math.min(digits, 4), -Math.min(decimals, printed)));
        // A whole number is rounded only where the matrix has no digit to spare for its fraction.
        return isWhole(value) && magnitude < digits - 1 ? 0 : Math.min(half(number), usual);
    }

    /** What each number can add to the residual. In a formula, one of fewer than three digits is taken as exact. */
    private Map<Double, Double> errors(Row row, Property property) {
        Map<Double, Double> errors = new LinkedHashMap<>();
        List<Expr> formulas = new ArrayList<>();
        boolean printed = row.involved().stream().anyMatch(component -> error(row.coefficient(component)) > 0);
        for (Component component : row.holding(property)) {
            Expr cell = row.coefficient(component);
            Expr content = component.content(property.id());
            double value = Math.abs(point.of(cell).value());
            double held = Math.abs(point.of(content).value());
            double amount = Math.abs(point.of(row.yieldOf(component)).value());
            if (!isPlain(cell)) {
                formulas.add(cell);
            } else if (error(cell) > 0) {
                errors.merge(value, error(cell) / value * amount * held, Double::sum);
            }
            if (printed && isPlain(content) && !isWhole(held) && decimal(held).precision() > 1) {
                errors.merge(held, half(decimal(held)) * amount, Double::sum);
            } else {
                formulas.add(content);
            }
        }
        double residual = row.residual(property, point);
        numbers(formulas).forEach((number, nodes) -> {
            if (decimal(number).precision() > 2) {
                Map<Expr, Double> moved = new HashMap<>();
                nodes.forEach(node -> moved.put(node, Math.copySign(number + half(decimal(number)), node.value())));
                double error = Math.abs(row.residual(property, point.withNumbers(moved)) - residual);
                errors.merge(number, Double.isFinite(error) ? error : 0, Double::sum);
            }
        });
        return errors;
    }

    /** The numbers with a fraction that formulas depend on, by their size. */
    private Map<Double, List<Expr>> numbers(List<Expr> formulas) {
        return point.reach(formulas).stream()
                .filter(node -> node.isNumber() && !isWhole(node.value()))
                .collect(
                        Collectors.groupingBy(node -> Math.abs(node.value()), LinkedHashMap::new, Collectors.toList()));
    }

    private static boolean isPlain(Expr cell) {
        return cell.isNumber() || (cell.op() == Op.NEG && cell.arg(0).isNumber());
    }

    private static boolean isWhole(double value) {
        return !Double.isFinite(value) || value == Math.rint(value);
    }

    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(Math.abs(value)).stripTrailingZeros();
    }

    private static double half(BigDecimal number) {
        return 0.5 * Math.pow(10, -number.scale());
    }
}
