package org.petersen.solve.internal.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** An order of pivots on the diagonal by Markowitz's rule: next comes the one that touches the fewest entries. */
final class Elimination {
    private final int[] order;
    private final BitSet[] rows;
    private final BitSet[] columns;
    private long cost;

    Elimination(List<BitSet> pattern) {
        int size = pattern.size();
        order = new int[size];
        rows = new BitSet[size];
        columns = new BitSet[size];
        Arrays.setAll(rows, i -> (BitSet) pattern.get(i).clone());
        Arrays.setAll(columns, i -> new BitSet());
        for (int i = 0; i < size; i++) {
            for (int j = rows[i].nextSetBit(0); j >= 0; j = rows[i].nextSetBit(j + 1)) {
                columns[j].set(i);
            }
        }
        long[] counts = new long[size];
        Arrays.setAll(counts, this::count);
        for (int step = 0; step < size; step++) {
            int pivot = 0;
            for (int i = 1; i < size; i++) {
                pivot = counts[i] < counts[pivot] ? i : pivot;
            }
            order[step] = pivot;
            cost += counts[pivot] + columns[pivot].cardinality();
            eliminate(pivot, counts);
        }
    }

    private long count(int i) {
        return (rows[i].cardinality() - 1L) * (columns[i].cardinality() - 1L);
    }

    private void eliminate(int pivot, long[] counts) {
        rows[pivot].clear(pivot);
        columns[pivot].clear(pivot);
        fill(rows, columns[pivot], pivot);
        fill(columns, rows[pivot], pivot);
        BitSet touched = (BitSet) rows[pivot].clone();
        touched.or(columns[pivot]);
        for (int i = touched.nextSetBit(0); i >= 0; i = touched.nextSetBit(i + 1)) {
            counts[i] = count(i);
        }
        counts[pivot] = Long.MAX_VALUE;
    }

    private static void fill(BitSet[] lines, BitSet touched, int pivot) {
        for (int i = touched.nextSetBit(0); i >= 0; i = touched.nextSetBit(i + 1)) {
            lines[i].or(lines[pivot]);
            lines[i].clear(pivot);
        }
    }

    int pivot(int step) {
        return order[step];
    }

    long cost() {
        return cost;
    }
}
