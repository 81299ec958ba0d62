package org.petersen.solve.internal.code;

/** What generated code calls for operations that branch, so that it needs no branches or stack map frames itself. */
final class Operations {
    private Operations() {}

    static double choose(double condition, double then, double otherwise) {
        return condition != 0 ? then : otherwise;
    }

    /** As {@link Math#max} if the second argument is 0, and cheaper. */
    static double max(double x, double zero) {
        return x <= zero ? zero : x;
    }

    static double lt(double a, double b) {
        return a < b ? 1 : 0;
    }

    static double le(double a, double b) {
        return a <= b ? 1 : 0;
    }

    static double gt(double a, double b) {
        return a > b ? 1 : 0;
    }

    static double ge(double a, double b) {
        return a >= b ? 1 : 0;
    }

    static double eq(double a, double b) {
        return a == b ? 1 : 0;
    }

    static double ne(double a, double b) {
        return a != b ? 1 : 0;
    }

    static double and(double a, double b) {
        return a != 0 && b != 0 ? 1 : 0;
    }

    static double or(double a, double b) {
        return a != 0 || b != 0 ? 1 : 0;
    }

    static double not(double a) {
        return a == 0 ? 1 : 0;
    }
}
