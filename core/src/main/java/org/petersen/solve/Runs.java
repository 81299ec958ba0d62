package org.petersen.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.SolverException;
import org.petersen.internal.Limits;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.math.internal.Graph;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Probe;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.TimeSeries;

/** The two everyday runs of a system that needs no input: a uniform time course, and the steady state. */
public final class Runs {

    /** A state that stays below this part of the largest one has a run repeated more finely. */
    private static final double TINY = 1e-6;

    private static final double NEGLIGIBLE = 1e-40;

    private Runs() {}

    /** The columns that were asked for, in their order. */
    public record TimeCourse(TimeSeries series, List<String> warnings, Statistics statistics) {
        public TimeCourse {
            warnings = List.copyOf(warnings);
        }
    }

    /** The values that were asked for, in their order. */
    public record Steady(Map<String, Double> values, List<String> warnings) {
        public Steady {
            values = Ordered.copyOf(values);
            warnings = List.copyOf(warnings);
        }
    }

    /**
     * Simulates from the time 0, and reports {@code steps + 1} evenly spaced rows from {@code start} on.
     *
     * @param columns formulas over the system's variables, by the names that they get in the result
     */
    public static TimeCourse timeCourse(
            EquationSystem system,
            Map<String, Expr> columns,
            double start,
            double duration,
            int steps,
            Tolerances tolerances) {
        if ((steps + 1L) * (columns.size() + 1) > Limits.COURSE_VALUES) {
            throw new InputException(steps + " steps of " + columns.size() + " columns are more than "
                    + Limits.COURSE_VALUES + " values. Ask for fewer.");
        }
        double[] times = times(start, duration, steps);
        CompiledSystem compiled = CompiledSystem.of(system);
        List<Expr> formulas = new ArrayList<>(columns.values());
        system.derivatives().keySet().forEach(state -> formulas.add(Expr.symbol(state)));
        Probe probe = compiled.probe(formulas);
        double[] peaks = new double[probe.size()];
        TimeCourse course = follow(compiled.start(0, tolerances), probe, columns.keySet(), times, peaks);
        DoubleSummaryStatistics sizes = Arrays.stream(peaks, columns.size(), peaks.length)
                .filter(peak -> peak > NEGLIGIBLE)
                .summaryStatistics();
        double smallest = sizes.getMin() / Math.min(1, sizes.getMax());
        if (sizes.getCount() == 0 || smallest > TINY) {
            return course;
        }
        // A state that starts at 0 borrows its scale from the others, which shows only now to have been far too large.
        Tolerances finer = new Tolerances(tolerances.relative(), tolerances.absolute() * smallest / TINY);
        try {
            return follow(compiled.start(0, finer), probe, columns.keySet(), times, peaks);
        } catch (SolverException e) {
            List<String> warnings = new ArrayList<>(course.warnings());
            warnings.add("Some states stay as small as " + Numbers.rounded(sizes.getMin())
                    + " and could not be followed more finely. Do not rely on their digits.");
            return new TimeCourse(course.series(), warnings, course.statistics());
        }
    }

    /** The probe starts with the columns. The peaks become the greatest magnitudes of all that it reads. */
    private static TimeCourse follow(
            Simulation simulation, Probe probe, Set<String> columns, double[] times, double[] peaks) {
        double[][] values = new double[columns.size()][times.length];
        double[] read = new double[probe.size()];
        for (int row = 0; row < times.length; row++) {
            simulation.advanceTo(times[row]);
            simulation.read(probe, read);
            for (int column = 0; column < values.length; column++) {
                values[column][row] = read[column];
            }
            Arrays.setAll(peaks, i -> Math.max(peaks[i], Math.abs(read[i])));
        }
        Map<String, double[]> named = new LinkedHashMap<>();
        columns.forEach(name -> named.put(name, values[named.size()]));
        List<String> warnings = new ArrayList<>(simulation.warnings());
        named.forEach((name, column) -> IntStream.range(0, times.length)
                .filter(row -> !Double.isFinite(column[row]))
                .findFirst()
                .ifPresent(row -> warnings.add(notFinite(name, column[row], "at t = " + Numbers.rounded(times[row])))));
        return new TimeCourse(new TimeSeries(times, named), warnings, simulation.statistics());
    }

    /** The state that a run from the start values settles in while the clock stands at 0. */
    public static Steady steady(EquationSystem system, Map<String, Expr> columns, Tolerances tolerances) {
        CompiledSystem compiled = CompiledSystem.of(system);
        Probe probe = compiled.probe(List.copyOf(columns.values()));
        Simulation simulation = compiled.start(0, tolerances);
        simulation.settle();
        double[] read = new double[columns.size()];
        simulation.read(probe, read);
        Map<String, Double> values = new LinkedHashMap<>();
        columns.keySet().forEach(name -> values.put(name, read[values.size()]));
        List<String> warnings = new ArrayList<>(simulation.warnings());
        values.forEach((name, value) -> {
            if (!Double.isFinite(value)) {
                warnings.add(notFinite(name, value, "at the steady state"));
            }
        });
        if (!system.events().isEmpty() || usesTime(system, columns.values())) {
            warnings.add("The model has events or depends on the time. This is its steady state with the clock held"
                    + " at 0, and a long run may end elsewhere.");
        }
        return new Steady(values, warnings);
    }

    private static boolean usesTime(EquationSystem system, Collection<Expr> columns) {
        Definitions definitions = new Definitions(system.assignments());
        List<Expr> formulas = Stream.of(system.derivatives().values(), system.constraints(), columns)
                .flatMap(Collection::stream)
                .map(definitions::expand)
                .toList();
        return Graph.nodes(formulas).contains(Expr.TIME);
    }

    /** Worked out in decimals, so that the third of ten steps to 1 is at 0.3, where an event may be waiting. */
    private static double[] times(double start, double duration, int steps) {
        if (!(start >= 0 && Double.isFinite(start))) {
            throw new InputException("the start is " + Numbers.exact(start) + ". Give a time of 0 or more.");
        }
        if (!(duration > 0 && Double.isFinite(start + duration))) {
            throw new InputException("the duration is " + Numbers.exact(duration) + ". Give a finite one above 0.");
        }
        if (steps < 1) {
            throw new InputException("the number of steps is " + steps + ". Give 1 or more.");
        }
        double[] times = new double[steps + 1];
        for (int row = 0; row <= steps; row++) {
            times[row] = BigDecimal.valueOf(duration)
                    .multiply(BigDecimal.valueOf(row))
                    .divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128)
                    .add(BigDecimal.valueOf(start))
                    .doubleValue();
            if (row > 0 && times[row] == times[row - 1]) {
                throw new InputException("the steps are too short to tell apart at t = " + Numbers.exact(times[row])
                        + ". Give fewer, or a longer duration.");
            }
        }
        return times;
    }

    private static String notFinite(String name, double value, String moment) {
        return "'" + name + "' is " + value + " " + moment + ". Check its formula and the values in it.";
    }
}
