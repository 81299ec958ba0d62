package org.petersen.solve.internal.run;

/** Error control: how long the next step is to be. */
final class StepSize {
    private static final double SAFETY = 0.9;
    private static final double MOST_GROWTH = 6;
    private static final double MOST_SHRINKING = 0.2;

    /** 0 before the first step. */
    private double wanted;

    private boolean justRejected;

    /** The shortest step that the clock can show at a time. */
    static double least(double time) {
        return Math.max(4 * Math.ulp(time), 1e-150);
    }

    void forget() {
        wanted = 0;
    }

    /** The end of the next step, such that equal steps reach the stop. */
    double end(double time, double stop) {
        double span = stop - time;
        if (wanted == 0) {
            wanted = Math.min(1e-4 * span, 1e-4);
        }
        wanted = Math.max(wanted, least(time));
        double steps = Math.ceil(span / wanted - 0.05);
        return steps <= 1 ? stop : time + span / steps;
    }

    void accepted(double taken, double error, int order) {
        double factor = Math.min(justRejected ? 1 : MOST_GROWTH, factor(error, order));
        // A step that a stop cut short says little about a longer one.
        wanted = taken < 0.5 * wanted && factor >= 1 ? Math.max(wanted, taken * factor) : taken * factor;
        justRejected = false;
    }

    void rejected(double taken, double error, int order) {
        double factor = factor(error, order);
        wanted = taken * (factor > MOST_SHRINKING ? factor : MOST_SHRINKING);
        justRejected = true;
    }

    private static double factor(double error, int order) {
        return SAFETY * Math.pow(error, -1.0 / order);
    }

    void note(Notes notes) {
        wanted = notes.of(wanted);
        justRejected = notes.of(justRejected);
    }
}
