package org.petersen.bsm.internal;

/** A triangle of membership. Where a foot is infinite, the membership stays 1 on that side of the peak. */
record FuzzySet(String name, double left, double peak, double right) {
    double membership(double x) {
        if (x <= peak) {
            return left == Double.NEGATIVE_INFINITY ? 1 : x <= left ? 0 : (x - left) / (peak - left);
        }
        return right == Double.POSITIVE_INFINITY ? 1 : x >= right ? 0 : (right - x) / (right - peak);
    }
}
