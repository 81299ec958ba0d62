package org.petersen.bsm;

import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.system.EquationSystem;

/**
 * A controller, as its criteria see it.
 *
 * @param error the setpoint less the true value
 * @param output what it sets, ahead of any actuator
 */
record ControlLoop(String name, Expr error, Expr output) {
    void addCriteria(EquationSystem system, Window window, Figures figures) {
        String e = unit(system, error);
        Supplier<double[]> errors = window.series(error);
        DoubleSupplier absolute = () -> mean(errors.get(), Math::abs);
        figures.add(key("mean_e"), e, "mean error", () -> mean(errors.get(), x -> x));
        figures.add(key("mean_abs_e"), e, "mean absolute error", absolute);
        figures.add(
                key("IAE"),
                timesDays(e),
                "integral of the absolute error",
                () -> window.length() * absolute.getAsDouble());
        figures.add(
                key("ISE"),
                timesDays(squared(e)),
                "integral of the squared error",
                () -> window.length() * mean(errors.get(), x -> x * x));
        figures.add(key("max_e"), e, "greatest absolute error", () -> greatest(errors.get(), Math::abs));
        figures.add(key("var_e"), squared(e), "variance of the error", () -> variance(errors.get()));

        String u = unit(system, output);
        Supplier<double[]> outputs = window.seriesToEnd(output);
        Supplier<double[]> steps = () -> steps(outputs.get());
        figures.add(key("mean_u"), u, "mean output", window.mean(output));
        figures.add(
                key("range_u"),
                u,
                "range of the output",
                () -> greatest(outputs.get(), x -> x) + greatest(outputs.get(), x -> -x));
        figures.add(key("max_du"), u, "greatest rise between samples", () -> greatest(steps.get(), x -> x));
        figures.add(key("max_abs_du"), u, "greatest step between samples", () -> greatest(steps.get(), Math::abs));
        figures.add(
                key("var_du"),
                squared(u),
                "variance of the size of the steps",
                () -> variance(Arrays.stream(steps.get()).map(Math::abs).toArray()));
    }

    private String key(String figure) {
        return name + "." + figure;
    }

    /** That which all its variables with a unit share. */
    private static String unit(EquationSystem system, Expr formula) {
        Set<String> units = formula.symbols().stream()
                .map(id -> Ordered.get(system.variables(), id).unit())
                .collect(Collectors.toSet());
        return units.size() == 1 ? units.iterator().next() : "";
    }

    private static String squared(String unit) {
        return unit.isEmpty() ? "" : "(" + unit + ")2";
    }

    private static String timesDays(String unit) {
        return unit.isEmpty() ? "" : unit + "*d";
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(k -> values[k] - values[k - 1])
                .toArray();
    }

    private static double mean(double[] values, DoubleUnaryOperator of) {
        return Arrays.stream(values).map(of).average().orElseThrow();
    }

    private static double greatest(double[] values, DoubleUnaryOperator of) {
        return Arrays.stream(values).map(of).max().orElseThrow();
    }

    private static double variance(double[] values) {
        double mean = mean(values, x -> x);
        return mean(values, x -> (x - mean) * (x - mean));
    }
}
