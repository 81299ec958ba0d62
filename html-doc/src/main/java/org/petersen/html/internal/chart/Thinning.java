package org.petersen.html.internal.chart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;

/** Fewer points for the same picture. */
final class Thinning {
    private Thinning() {}

    /** The rows to draw, in order: the first, the last, and the lowest and the highest of each of so many stretches. */
    static int[] extremes(double[] values, int stretches) {
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(values.length - 1);
        for (long k = 0; k < stretches; k++) {
            int from = (int) (k * values.length / stretches);
            int to = (int) ((k + 1) * values.length / stretches);
            int lowest = from;
            int highest = from;
            for (int row = from; row < to; row++) {
                lowest = values[row] < values[lowest] || Double.isNaN(values[lowest]) ? row : lowest;
                highest = values[row] > values[highest] || Double.isNaN(values[highest]) ? row : highest;
            }
            kept.set(lowest);
            kept.set(highest);
        }
        return kept.stream().toArray();
    }

    /** The mean of the samples of each day. */
    static double[] daily(double[] times, double[] values) {
        DoubleStream.Builder means = DoubleStream.builder();
        for (int from = 0, to = 0; from < times.length; from = to) {
            while (to < times.length && Math.floor(times[to]) == Math.floor(times[from])) {
                to++;
            }
            // The sample that ends a run is no day.
            if (to < times.length || to - from > 1) {
                means.add(Arrays.stream(values, from, to).average().orElseThrow());
            }
        }
        return means.build().toArray();
    }
}
