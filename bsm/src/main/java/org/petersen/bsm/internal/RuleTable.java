package org.petersen.bsm.internal;

import java.util.Arrays;
import java.util.List;

/** Mamdani inference on two inputs: a rule is as strong as its weaker input, and an output as its strongest rule. */
public final class RuleTable {
    /** In a row, a column that has no rule. */
    static final int NONE = -1;

    private final Row[] rows;
    private final FuzzySet[] columns;
    private final Centroid centroid;

    RuleTable(List<Row> rows, List<FuzzySet> columns, Centroid centroid) {
        this.rows = rows.toArray(Row[]::new);
        this.columns = columns.toArray(FuzzySet[]::new);
        this.centroid = centroid;
    }

    /** The rules on one set of the first input: an output for each column, or a single one whatever the column. */
    static final class Row {
        private final FuzzySet set;
        private final boolean negated;
        private final int[] outputs;

        Row(FuzzySet set, boolean negated, int[] outputs) {
            this.set = set;
            this.negated = negated;
            this.outputs = outputs.clone();
        }
    }

    /** The result for each pair of samples. */
    public double[] infer(double[] rowInput, double[] columnInput) {
        double[] results = new double[rowInput.length];
        double[] strengths = new double[centroid.size()];
        for (int k = 0; k < results.length; k++) {
            results[k] = infer(rowInput[k], columnInput[k], strengths);
        }
        return results;
    }

    private double infer(double x, double y, double[] strengths) {
        if (Double.isNaN(x) || Double.isNaN(y)) {
            return Double.NaN;
        }
        Arrays.fill(strengths, 0);
        for (Row row : rows) {
            double inRow = row.negated ? 1 - row.set.membership(x) : row.set.membership(x);
            for (int column = 0; inRow > 0 && column < row.outputs.length; column++) {
                int output = row.outputs[column];
                double inColumn = row.outputs.length == 1 ? 1 : columns[column].membership(y);
                if (output != NONE && inColumn > strengths[output] && inRow > strengths[output]) {
                    strengths[output] = Math.min(inRow, inColumn);
                }
            }
        }
        return centroid.of(strengths);
    }
}
