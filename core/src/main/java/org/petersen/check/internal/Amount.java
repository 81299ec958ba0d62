package org.petersen.check.internal;

import java.util.Collection;

/**
 * A computed number.
 *
 * @param scale the size of what was added and subtracted to get it, which bounds its round-off
 */
record Amount(double value, double scale) {
    static final Amount UNKNOWN = of(Double.NaN);

    /** A balance closes if its sum is no more than this share of its terms. */
    private static final double TOLERANCE = 1e-9;

    private static final double ROUND_OFF = 1e-14;

    static Amount of(double value) {
        return new Amount(value, Math.abs(value));
    }

    static double sum(Collection<Amount> terms) {
        double sum = 0;
        for (Amount term : terms) {
            sum += term.value;
        }
        return sum;
    }

    /** Whether the terms sum to zero. Never true if one of them is not finite. */
    static boolean cancel(Collection<Amount> terms) {
        double allowed = 0;
        for (Amount term : terms) {
            allowed += TOLERANCE * Math.abs(term.value) + ROUND_OFF * term.scale;
        }
        return Double.isFinite(allowed) && Math.abs(sum(terms)) <= allowed;
    }

    boolean known() {
        return Double.isFinite(value);
    }

    /** The value, or 0 if it is only what round-off left of a difference. */
    double cleaned() {
        return known() && Math.abs(value) <= ROUND_OFF * scale ? 0 : value;
    }

    Amount times(Amount other) {
        return new Amount(value * other.value, scale * other.scale);
    }

    Amount negate() {
        return new Amount(-value, scale);
    }
}
