package org.petersen.solve.internal.run;

/** Loops that are short enough for the JVM to compile early, and to vectorise. */
final class Vectors {
    private Vectors() {}

    /** Adds a multiple of the first values of {@code x}. */
    static void add(double[] sum, double factor, double[] x, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += factor * x[i];
        }
    }

    /** Sets the first values of {@code sum} to {@code start + factor * (weights[0] x[0] + ...)}, in few passes. */
    static void combine(double[] sum, double[] start, double factor, double[] weights, double[][] x, int length) {
        for (int j = 0; j < weights.length; j += 2) {
            int next = Math.min(j + 1, weights.length - 1);
            double second = next > j ? factor * weights[next] : 0;
            addTwo(sum, j == 0 ? start : sum, factor * weights[j], x[j], second, x[next], length);
        }
    }

    private static void addTwo(double[] sum, double[] start, double a, double[] x, double b, double[] y, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] = start[i] + a * x[i] + b * y[i];
        }
    }

    static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }

    /** The index of the first value that is not finite, or -1. */
    static int firstNotFinite(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i])) {
                return i;
            }
        }
        return -1;
    }

    /** For derivatives: that of a square root at 0, say, must not stop a run. */
    static void zeroWhereNotFinite(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i])) {
                x[i] = 0;
            }
        }
    }
}
