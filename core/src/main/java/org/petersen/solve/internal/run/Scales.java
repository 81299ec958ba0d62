package org.petersen.solve.internal.run;

/** The size of each unknown, against which its errors are measured. {@link Tolerances} gives the rule. */
final class Scales {
    private static final double PART_OF_GREATEST = 1e-3;
    private static final double LEAST = 1e-30;

    private final double[] scales;
    private final boolean[] startedAtZero;
    private double greatest = LEAST;

    Scales(double[] start) {
        scales = new double[start.length];
        startedAtZero = new boolean[start.length];
        for (int i = 0; i < start.length; i++) {
            reset(i, start[i]);
        }
    }

    /** Forgets the past of an unknown that is given a new value. */
    void reset(int unknown, double value) {
        startedAtZero[unknown] = value == 0;
        scales[unknown] = value == 0 ? PART_OF_GREATEST * greatest : 0;
        grow(unknown, Math.abs(value));
    }

    void include(double[] y) {
        for (int i = 0; i < y.length; i++) {
            if (scales[i] < 1 && Math.abs(y[i]) > scales[i]) {
                grow(i, Math.abs(y[i]));
            }
        }
    }

    private void grow(int unknown, double magnitude) {
        scales[unknown] = Math.max(scales[unknown], magnitude < 1 ? magnitude : 1);
        if (scales[unknown] > greatest) {
            greatest = scales[unknown];
            for (int i = 0; i < scales.length; i++) {
                scales[i] = startedAtZero[i] ? Math.max(scales[i], PART_OF_GREATEST * greatest) : scales[i];
            }
        }
    }

    /** Takes a guess for the greatest size, if nothing has had a size yet, and tells whether it did. */
    boolean guess(int unknown, double size) {
        boolean wanted = greatest <= LEAST && size > LEAST;
        if (wanted) {
            grow(unknown, PART_OF_GREATEST * Math.min(size, 1));
        }
        return wanted && greatest > LEAST;
    }

    double of(int unknown) {
        return scales[unknown];
    }

    void note(Notes notes) {
        greatest = notes.of(greatest);
        notes.of(scales);
        notes.of(startedAtZero);
    }
}
