package org.petersen.bsm.influent.internal;

import java.util.Arrays;

/**
 * The explicit 5(4) pair of Dormand and Prince (1980), for equations whose inputs change between calls. It is restarted
 * 70,000 times for one influent, so it keeps its step and allocates nothing, where Hipparchus's would set itself up anew each
 * time. It uses only arithmetic and square roots, which give the same bits on every machine.
 */
final class DormandPrince {
    private static final double TOLERANCE = 1e-5;
    private static final int MOST_STEPS = 3000;
    /** Below this a state is 0. Otherwise a washed-out mass sinks into the slow subnormal numbers. */
    private static final double NOTHING = 1e-30;

    interface Equations {
        void derive(double[] state, double[] rates);
    }

    private final Equations equations;
    private final double[] y;
    private final double[] trial;
    private final double[] k1;
    private final double[] k2;
    private final double[] k3;
    private final double[] k4;
    private final double[] k5;
    private final double[] k6;
    private final double[] k7;
    private double step = 1e-4;

    /** The state is advanced in place. */
    DormandPrince(Equations equations, double[] state) {
        this.equations = equations;
        y = state;
        trial = new double[y.length];
        k1 = new double[y.length];
        k2 = new double[y.length];
        k3 = new double[y.length];
        k4 = new double[y.length];
        k5 = new double[y.length];
        k6 = new double[y.length];
        k7 = new double[y.length];
    }

    /** Whether it got to the end of the span, which it does not if the equations are stiff. */
    boolean advance(double span) {
        equations.derive(y, k1);
        double left = span;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            double parts = Math.ceil(left / step);
            double h = left / parts;
            double error = attempt(h);
            step = h * Sources.clip(0.9 / Math.sqrt(Math.sqrt(error)), 0.2, 4);
            if (error <= 1) {
                accept();
                if (parts == 1) {
                    return true;
                }
                left -= h;
            }
        }
        return false;
    }

    private void accept() {
        for (int i = 0; i < y.length; i++) {
            y[i] = Math.abs(trial[i]) < NOTHING ? 0 : trial[i];
        }
        System.arraycopy(k7, 0, k1, 0, y.length);
    }

    /** The error of a step, as a multiple of what is allowed; NaN if it left the equations' domain. */
    private double attempt(double h) {
        stage(h / 5, 0, 0, 0, k2);
        stage(h * 3 / 40, h * 9 / 40, 0, 0, k3);
        stage(h * 44 / 45, h * -56 / 15, h * 32 / 9, 0, k4);
        stage(h * 19372 / 6561, h * -25360 / 2187, h * 64448 / 6561, h * -212 / 729, k5);
        sixthStage(h);
        solution(h);
        return error(h);
    }

    private void stage(double a1, double a2, double a3, double a4, double[] into) {
        for (int i = 0; i < y.length; i++) {
            trial[i] = y[i] + a1 * k1[i] + a2 * k2[i] + a3 * k3[i] + a4 * k4[i];
        }
        equations.derive(trial, into);
    }

    private void sixthStage(double h) {
        for (int i = 0; i < y.length; i++) {
            trial[i] = y[i]
                    + h
                            * (9017. / 3168 * k1[i]
                                    - 355. / 33 * k2[i]
                                    + 46732. / 5247 * k3[i]
                                    + 49. / 176 * k4[i]
                                    - 5103. / 18656 * k5[i]);
        }
        equations.derive(trial, k6);
    }

    private void solution(double h) {
        for (int i = 0; i < y.length; i++) {
            trial[i] = y[i]
                    + h
                            * (35. / 384 * k1[i]
                                    + 500. / 1113 * k3[i]
                                    + 125. / 192 * k4[i]
                                    - 2187. / 6784 * k5[i]
                                    + 11. / 84 * k6[i]);
        }
        equations.derive(trial, k7);
    }

    private double error(double h) {
        double worst = 0;
        for (int i = 0; i < y.length; i++) {
            double error = Math.abs(71. / 57600 * k1[i]
                    - 71. / 16695 * k3[i]
                    + 71. / 1920 * k4[i]
                    - 17253. / 339200 * k5[i]
                    + 22. / 525 * k6[i]
                    - 1. / 40 * k7[i]);
            double size = Math.abs(y[i]) + 1;
            if (!(error <= worst * size)) {
                worst = error / size;
                if (!Double.isFinite(worst)) {
                    return forget();
                }
            }
        }
        return h * worst / TOLERANCE;
    }

    /** The early stages multiply the later ones by 0, which does not remove a NaN. */
    private double forget() {
        Arrays.fill(k2, 0);
        Arrays.fill(k3, 0);
        Arrays.fill(k4, 0);
        return Double.NaN;
    }
}
