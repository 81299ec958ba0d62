package org.petersen.solve.internal.linear;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A sparse factorisation, column by column, that leaves the diagonal where it is small. Keeping to the diagonal
 * otherwise limits the fill, and keeps rounding errors out of states that are exactly zero.
 */
public final class PivotingLu implements Lu {
    private static final double THRESHOLD = 1e-6;
    private static final double THRESHOLD_IN_CONSTRAINT = 0.1;

    private final Sparsity sparsity;
    private final int size;
    private final boolean[] fixed;

    /** The step in which each row became a pivot, or -1. */
    private final int[] usedAt;

    /** Where the column at hand has entries: the steps of the rows that are used, and the other rows. */
    private final BitSet above = new BitSet();

    private final BitSet below = new BitSet();
    private final int[] pivotRows;
    private final double[] pivots;
    private final double[] rowSizes;
    private final double[] x;

    /** Step k has its column of U from {@code starts[2k]}, and that of L from {@code starts[2k + 1]}. */
    private final int[] starts;

    private int[] rows = new int[16];
    private double[] values = new double[16];
    private int count;
    private int singularColumn;

    public PivotingLu(Sparsity sparsity) {
        this.sparsity = sparsity;
        size = sparsity.size();
        fixed = new boolean[size];
        usedAt = new int[size];
        pivotRows = new int[size];
        pivots = new double[size];
        rowSizes = new double[size];
        x = new double[size];
        starts = new int[2 * size + 1];
    }

    /** Leaves an unknown and its equation out of later factorisations, or takes them in again. It solves to 0. */
    public void fix(int unknown, boolean leftOut) {
        fixed[unknown] = leftOut;
    }

    @Override
    public boolean factorise(double[] jacobian, double shift) {
        for (int row = 0; row < size; row++) {
            rowSizes[row] = sparsity.isDifferential(row) ? shift : Double.MIN_NORMAL;
            for (int entry = sparsity.start(row); entry < sparsity.start(row + 1); entry++) {
                rowSizes[row] += fixed[sparsity.column(entry)] ? 0 : Math.abs(jacobian[entry]);
            }
        }
        Arrays.fill(usedAt, -1);
        Arrays.fill(x, 0);
        count = 0;
        for (int step = 0; step < size; step++) {
            int column = sparsity.elimination().pivot(step);
            scatter(jacobian, shift, column);
            reduce(step);
            int pivot = choosePivot(column);
            if (pivot < 0) {
                singularColumn = column;
                return false;
            }
            divide(step, pivot);
        }
        return true;
    }

    private void scatter(double[] jacobian, double shift, int column) {
        above.clear();
        below.clear();
        mark(column);
        if (fixed[column]) {
            x[column] = 1;
            return;
        }
        for (int entry : sparsity.entriesOf(column)) {
            int row = sparsity.row(entry);
            x[row] = fixed[row] ? 0 : -jacobian[entry];
            mark(row);
        }
        x[column] += sparsity.isDifferential(column) ? shift : 0;
    }

    private void mark(int row) {
        if (usedAt[row] < 0) {
            below.set(row);
        } else {
            above.set(usedAt[row]);
        }
    }

    private void reduce(int step) {
        for (int earlier = above.nextSetBit(0); earlier >= 0; earlier = above.nextSetBit(earlier + 1)) {
            double value = x[pivotRows[earlier]];
            if (value != 0) {
                append(pivotRows[earlier], value);
                fill(starts[2 * earlier + 1], starts[2 * earlier + 2], value);
                x[pivotRows[earlier]] = 0;
            }
        }
        starts[2 * step + 1] = count;
    }

    private void fill(int from, int to, double factor) {
        for (int i = from; i < to; i++) {
            int row = rows[i];
            if (x[row] == 0) {
                mark(row);
            }
            x[row] -= factor * values[i];
        }
    }

    private int choosePivot(int column) {
        int best = -1;
        double largest = 0;
        for (int row = below.nextSetBit(0); row >= 0; row = below.nextSetBit(row + 1)) {
            if (Math.abs(x[row]) / rowSizes[row] > largest) {
                largest = Math.abs(x[row]) / rowSizes[row];
                best = row;
            }
        }
        double threshold = sparsity.isDifferential(column) ? THRESHOLD : THRESHOLD_IN_CONSTRAINT;
        return usedAt[column] < 0 && Math.abs(x[column]) / rowSizes[column] > threshold * largest ? column : best;
    }

    /** Leaves {@link #x} all zeros. */
    private void divide(int step, int pivot) {
        usedAt[pivot] = step;
        pivotRows[step] = pivot;
        pivots[step] = x[pivot];
        for (int row = below.nextSetBit(0); row >= 0; row = below.nextSetBit(row + 1)) {
            if (x[row] != 0 && row != pivot) {
                append(row, x[row] / pivots[step]);
            }
            x[row] = 0;
        }
        starts[2 * step + 2] = count;
    }

    private void append(int row, double value) {
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        rows[count] = row;
        values[count++] = value;
    }

    private void subtract(int part, double factor) {
        for (int i = starts[part]; i < starts[part + 1]; i++) {
            x[rows[i]] -= factor * values[i];
        }
    }

    @Override
    public void solve(double[] vector) {
        for (int row = 0; row < size; row++) {
            x[row] = fixed[row] ? 0 : vector[row];
        }
        for (int step = 0; step < size; step++) {
            subtract(2 * step + 1, x[pivotRows[step]]);
        }
        for (int step = size - 1; step >= 0; step--) {
            double value = x[pivotRows[step]] / pivots[step];
            vector[sparsity.elimination().pivot(step)] = value;
            subtract(2 * step, value);
        }
    }

    @Override
    public int singularColumn() {
        return singularColumn;
    }
}
