package org.petersen.solve.internal.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Where a square matrix J has entries, the diagonal among them, and a good order in which to eliminate its columns. The
 * entries are numbered row by row. Immutable.
 */
public final class Sparsity {
    private final int[] rowStart;
    private final int[] rows;
    private final int[] columns;
    private final int[] diagonal;
    private final int[][] byColumn;
    private final int differential;
    private final Elimination elimination;

    /**
     * @param pattern the columns of each row
     * @param differential how many rows, the first ones, have a 1 on the diagonal of the mass matrix M; the rest have 0
     */
    public Sparsity(List<BitSet> pattern, int differential) {
        int size = pattern.size();
        int entries = pattern.stream().mapToInt(BitSet::cardinality).sum();
        this.differential = differential;
        rowStart = new int[size + 1];
        rows = new int[entries];
        columns = new int[entries];
        diagonal = new int[size];
        int[] counts = new int[size];
        int entry = 0;
        for (int row = 0; row < size; row++) {
            BitSet set = pattern.get(row);
            for (int column = set.nextSetBit(0); column >= 0; column = set.nextSetBit(column + 1)) {
                if (column == row) {
                    diagonal[row] = entry;
                }
                counts[column]++;
                rows[entry] = row;
                columns[entry++] = column;
            }
            rowStart[row + 1] = entry;
        }
        byColumn = new int[size][];
        Arrays.setAll(byColumn, column -> new int[counts[column]]);
        while (--entry >= 0) {
            byColumn[columns[entry]][--counts[columns[entry]]] = entry;
        }
        elimination = new Elimination(pattern);
    }

    public int size() {
        return diagonal.length;
    }

    public int entries() {
        return columns.length;
    }

    /** The first entry of a row; the row ends where the next one starts. */
    public int start(int row) {
        return rowStart[row];
    }

    public int row(int entry) {
        return rows[entry];
    }

    public int column(int entry) {
        return columns[entry];
    }

    /** The multiplications that a factorisation takes. */
    public long cost() {
        return elimination.cost();
    }

    public int diagonal(int row) {
        return diagonal[row];
    }

    int[] entriesOf(int column) {
        return byColumn[column];
    }

    boolean isDifferential(int row) {
        return row < differential;
    }

    Elimination elimination() {
        return elimination;
    }
}
