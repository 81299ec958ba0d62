package org.petersen.solve.internal.code;

import java.util.stream.IntStream;

/**
 * The exponential function, to its last digit, by a table of powers of 2 and a short series. Unlike the JVM's own it can
 * be inlined, so that the dozens in a plant's rates overlap in the processor.
 */
final class Exponential {
    private static final int BITS = 9;
    private static final int ROWS = 1 << BITS;
    private static final int TO_EXPONENT = 52 - BITS;

    /** The bits of 2^(row / ROWS), less what the row itself adds when it is shifted toward the exponent. */
    private static final long[] POWERS = IntStream.range(0, ROWS)
            .mapToLong(row ->
                    Double.doubleToRawLongBits(StrictMath.pow(2, row / (double) ROWS)) - ((long) row << TO_EXPONENT))
            .toArray();

    /** Adding it rounds to a whole number, which then stands in the last bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** ln 2 in two parts, of which the first has exact multiples. */
    private static final double LN2_HIGH = 0x1.62e42feep-1;

    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final double LARGEST = 700;

    private Exponential() {}

    static double exp(double x) {
        if (!(Math.abs(x) < LARGEST)) {
            return Math.exp(x);
        }
        double rounded = x * (ROWS / (LN2_HIGH + LN2_LOW)) + ROUNDER;
        long steps = Double.doubleToRawLongBits(rounded);
        double whole = rounded - ROUNDER;
        double rest = x - whole * (LN2_HIGH / ROWS) - whole * (LN2_LOW / ROWS);
        double power = Double.longBitsToDouble(POWERS[(int) steps & (ROWS - 1)] + (steps << TO_EXPONENT));
        double square = rest * rest;
        return power + power * (rest + square * (0.5 + rest * (1.0 / 6) + square * (1.0 / 24)));
    }

    /** A power whose base has a known logarithm, which is not finite unless the base is above 0. */
    static double pow(double base, double exponent, double logarithm) {
        double x = logarithm * exponent;
        // Whole powers, such as 10^2, must come out exactly.
        return Math.abs(x) < LARGEST && exponent != Math.rint(exponent) ? exp(x) : Math.pow(base, exponent);
    }
}
