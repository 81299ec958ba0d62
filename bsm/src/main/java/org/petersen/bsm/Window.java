package org.petersen.bsm;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.petersen.math.Expr;
import org.petersen.solve.internal.Probe;
import org.petersen.solve.internal.Simulation;

/**
 * The samples of the evaluation window. Formulas are asked for first, then sampled, and each request is then read as a
 * supplier. A run adds one sample at the window's end, which the benchmark's criteria leave out and the balances need.
 * A steady state is a window of one sample and no length.
 */
final class Window {
    private final Map<Expr, Integer> slots = new LinkedHashMap<>();
    /** For each slot whose every sample is kept, its column. */
    private final Map<Integer, Integer> kept = new LinkedHashMap<>();

    private final int samples;
    private final double interval;
    private double[] sums = new double[0];
    private double[] first = new double[0];
    private double[] latest = new double[0];
    private Rows rows = Rows.NONE;

    /** All that has been sampled. Its arrays are never changed. */
    @SuppressWarnings("ArrayRecordComponent")
    record Samples(double[] sums, double[] first, double[] latest, Rows rows) {}

    private Window(int samples, double interval) {
        this.samples = samples;
        this.interval = interval;
    }

    Window(Timetable timetable) {
        this(timetable.end() - timetable.first(), timetable.interval());
    }

    static Window steady() {
        return new Window(1, 0);
    }

    /** In days. */
    double length() {
        return samples * interval;
    }

    /** The plain average of the samples: a left-rectangle integral over the window, divided by its length. */
    DoubleSupplier mean(Expr formula) {
        int slot = slot(formula);
        return () -> sums[slot] / samples;
    }

    /** The average by the trapezoidal rule. */
    DoubleSupplier timeAverage(Expr formula) {
        int slot = slot(formula);
        return () -> (sums[slot] + (latest[slot] - first[slot]) / 2) / samples;
    }

    /** The change from the window's start to its end, per day. */
    DoubleSupplier growth(Expr formula) {
        int slot = slot(formula);
        return () -> perDay(latest[slot] - first[slot]);
    }

    /** The integral of a weight times the change in a formula, per day. */
    DoubleSupplier weightedGrowth(Expr weight, Expr formula) {
        Supplier<double[]> weights = seriesToEnd(weight);
        Supplier<double[]> values = seriesToEnd(formula);
        return () -> {
            double[] w = weights.get();
            double[] f = values.get();
            return perDay(IntStream.range(1, w.length)
                    .mapToDouble(k -> (w[k] + w[k - 1]) / 2 * (f[k] - f[k - 1]))
                    .sum());
        };
    }

    Supplier<double[]> series(Expr formula) {
        Supplier<double[]> values = seriesToEnd(formula);
        return () -> Arrays.copyOf(values.get(), samples);
    }

    /** With the sample at the window's end. */
    Supplier<double[]> seriesToEnd(Expr formula) {
        int column = kept.computeIfAbsent(slot(formula), slot -> kept.size());
        return () -> rows.column(column);
    }

    Samples save() {
        return new Samples(sums.clone(), first, latest.clone(), rows);
    }

    void restore(Samples saved) {
        sums = saved.sums().clone();
        first = saved.first();
        latest = saved.latest().clone();
        rows = saved.rows();
    }

    private double perDay(double change) {
        return length() == 0 ? 0 : change / length();
    }

    private int slot(Expr formula) {
        return slots.computeIfAbsent(formula, key -> slots.size());
    }

    /** Returns what takes one sample of the simulation. No formula can be asked for after this. */
    Runnable sampler(CompiledPlant code, Simulation simulation) {
        int[] keptSlots = kept.keySet().stream().mapToInt(Integer::intValue).toArray();
        Probe probe = code.probe(List.copyOf(slots.keySet()));
        latest = new double[probe.size()];
        sums = new double[probe.size()];
        return () -> {
            simulation.read(probe, latest);
            if (rows.size() == 0) {
                first = latest.clone();
            }
            for (int i = 0; rows.size() < samples && i < latest.length; i++) {
                sums[i] += latest[i];
            }
            double[] row = new double[keptSlots.length];
            for (int i = 0; i < row.length; i++) {
                row[i] = latest[keptSlots[i]];
            }
            rows = rows.plus(row);
        };
    }
}
