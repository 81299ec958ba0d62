package org.petersen.bsm;

import org.jspecify.annotations.Nullable;

/** Rows of samples. Adding one leaves the earlier list as it was, so a saved state shares its past with every future. */
final class Rows {
    static final Rows NONE = new Rows(null, new double[0], 0);

    private final @Nullable Rows earlier;
    private final double[] last;
    private final int size;

    private Rows(@Nullable Rows earlier, double[] last, int size) {
        this.earlier = earlier;
        this.last = last;
        this.size = size;
    }

    /** The row must not be changed afterwards. */
    Rows plus(double[] row) {
        return new Rows(this, row, size + 1);
    }

    int size() {
        return size;
    }

    double[] column(int index) {
        double[] values = new double[size];
        for (Rows rows = this; rows.earlier != null; rows = rows.earlier) {
            values[rows.size - 1] = rows.last[index];
        }
        return values;
    }
}
