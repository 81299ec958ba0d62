package org.petersen.bsm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.petersen.math.Expr;
import org.petersen.solve.CompiledSystem;
import org.petersen.solve.Probe;
import org.petersen.solve.Simulation;

/**
 * The samples of the evaluation window. Formulas are asked for first, then sampled, and each request is then read as a
 * supplier. A steady state is a window of one sample.
 */
final class Window {
    private final Map<Expr, Integer> slots = new LinkedHashMap<>();
    private final Map<Integer, double[]> kept = new LinkedHashMap<>();
    private final int samples;
    private final double interval;
    private double[] sums = new double[0];
    private int taken;

    Window(int samples, double interval) {
        this.samples = samples;
        this.interval = interval;
    }

    /** In days. */
    double length() {
        return samples * interval;
    }

    /** The plain average of the samples: a left-rectangle integral over the window, divided by its length. */
    DoubleSupplier mean(Expr formula) {
        int slot = slot(formula);
        return () -> sums[slot] / taken;
    }

    Supplier<double[]> series(Expr formula) {
        double[] values = kept.computeIfAbsent(slot(formula), slot -> new double[samples]);
        return () -> values;
    }

    private int slot(Expr formula) {
        return slots.computeIfAbsent(formula, key -> slots.size());
    }

    /** Returns what takes one sample of the simulation. No formula can be asked for after this. */
    Runnable sampler(CompiledSystem system, Simulation simulation) {
        Probe probe = system.probe(List.copyOf(slots.keySet()));
        double[] values = new double[probe.size()];
        sums = new double[values.length];
        return () -> {
            simulation.read(probe, values);
            for (int i = 0; i < values.length; i++) {
                sums[i] += values[i];
            }
            kept.forEach((slot, series) -> series[taken] = values[slot]);
            taken++;
        };
    }
}
