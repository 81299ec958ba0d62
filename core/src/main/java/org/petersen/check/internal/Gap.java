package org.petersen.check.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Property;

/**
 * The residuals of some of a row's balances at one point, which a mend must close all together.
 *
 * @param exact for each property, what counts as closed
 * @param rounded the same, allowing for the row's rounded numbers
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Gap(Row row, List<Property> properties, Values point, double[] residuals, double[] exact, double[] rounded) {
    static Gap of(Row row, List<Property> properties, Values point, Rounding rounding) {
        double[] residuals = new double[properties.size()];
        double[] exact = new double[residuals.length];
        double[] rounded = new double[residuals.length];
        for (int k = 0; k < residuals.length; k++) {
            List<Amount> terms = row.terms(properties.get(k), point);
            residuals[k] = Amount.sum(terms);
            exact[k] = 1e-11 * terms.stream().mapToDouble(Amount::scale).sum();
            rounded[k] = exact[k] + rounding.slack(row, properties.get(k));
        }
        return new Gap(row, properties, point, residuals, exact, rounded);
    }

    /** What a coefficient of 1 for a component adds to each residual. */
    double[] column(Component component) {
        double factor =
                component.conversionFactor().map(id -> point.of(id).value()).orElse(1.0);
        return properties.stream()
                .mapToDouble(property ->
                        factor * point.of(component.content(property.id())).value())
                .toArray();
    }

    double cell(Component component) {
        return point.of(row.coefficient(component)).value();
    }

    /** The index of the property that tells most exactly how much of a column is lacking. */
    int sharpest(double[] column) {
        return IntStream.range(0, column.length)
                .filter(k -> column[k] != 0)
                .boxed()
                .min(Comparator.comparingDouble(k -> (rounded[k] - exact[k]) / Math.abs(column[k])))
                .orElse(0);
    }

    /** The multiple of a column that closes the gap, or NaN. A column's own numbers may be off by a share. */
    double needed(double[] column, double share) {
        int sharpest = sharpest(column);
        double amount = -residuals[sharpest] / column[sharpest];
        double doubt = rounded[sharpest] / Math.abs(column[sharpest]) + share * Math.abs(amount);
        for (int k = 0; k < column.length; k++) {
            if (!(Math.abs(residuals[k] + amount * column[k]) <= rounded[k] + doubt * Math.abs(column[k]))) {
                return Double.NaN;
            }
        }
        return Double.isFinite(amount) && amount != 0 ? amount : Double.NaN;
    }

    /** The largest share of a residual beyond rounding that other coefficients leave. */
    double shareLeftBy(Map<Component, Expr> cells) {
        double[] left = left(cells);
        return IntStream.range(0, left.length)
                .filter(k -> Math.abs(residuals[k]) > rounded[k])
                .mapToDouble(k -> Math.abs(left[k] / residuals[k]))
                .reduce(0, Math::max);
    }

    private double[] left(Map<Component, Expr> cells) {
        double[] left = residuals.clone();
        cells.forEach((component, formula) -> {
            double[] column = column(component);
            double change = point.of(formula).value() - cell(component);
            Arrays.setAll(left, k -> left[k] + change * column[k]);
        });
        return left;
    }

    /** Whether other coefficients close the gap, exactly or within the rounding. */
    boolean closedBy(Map<Component, Expr> cells, Optional<Rounding> rounding) {
        double[] left = left(cells);
        double[] allowed = (rounding.isPresent() ? rounded : exact).clone();
        cells.forEach((component, formula) -> {
            double[] column = column(component);
            Amount value = point.of(formula);
            double old = cell(component);
            // A cell's rounding grows and shrinks with it.
            double error =
                    rounding.map(r -> r.error(row.coefficient(component))).orElse(0.0);
            double more = old == 0
                    ? rounding.map(r -> r.error(formula)).orElse(0.0)
                    : error * (Math.abs(value.value() / old) - 1);
            for (int k = 0; k < left.length; k++) {

                allowed[k] += Math.abs(column[k]) * (1e-11 * value.scale() + more);
            }
        });
        return IntStream.range(0, left.length)
                .allMatch(k -> Double.isFinite(left[k]) && Math.abs(left[k]) <= allowed[k]);
    }
}
