package org.petersen.html.internal.chart;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.petersen.internal.Numbers;

/** A linear scale with ticks at round numbers. */
record Axis(double low, double high, double step) {
    /** Exactly this span, with at most so many steps. */
    static Axis over(double low, double high, int steps) {
        double least = (high - low) / steps;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(size -> size >= least * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
        return new Axis(low, high, step);
    }

    /** From one tick to another, around these values. It starts at 0 unless that would flatten the curve. */
    static Axis around(double least, double most, int steps) {
        double size = Math.max(Math.abs(least), Math.abs(most));
        double low = least;
        double high = most;
        // A constant, or the solver's noise on one, is drawn as a level line.
        if (most - least <= 1e-4 * size || size < 1e-100) {
            low = Math.min(0, 1.2 * least);
            high = size < 1e-100 ? 1 : Math.max(0, 1.2 * most);
        } else if (least > -1e-4 * most && least < most / 2) {
            low = 0;
        }
        double step = over(low, high, steps).step;
        return new Axis(Math.floor(low / step + 1e-9) * step, Math.ceil(high / step - 1e-9) * step, step);
    }

    /** From 0 at the low end to 1 at the high one. */
    double share(double value) {
        return (value - low) / (high - low);
    }

    double[] ticks() {
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-6), (long) Math.floor(high / step + 1e-6))
                .mapToDouble(k -> k * step)
                .toArray();
    }

    static String label(double tick) {
        return Numbers.rounded(tick, 9);
    }
}
