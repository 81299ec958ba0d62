package org.petersen.solve.internal.run;

import org.petersen.solve.internal.equations.Jacobian;
import org.petersen.solve.internal.linear.Sparsity;

/** The values of a Jacobian in one run. */
final class Linearisation {
    final Sparsity sparsity;

    /** With a spare cell for {@link Lu#factorise}. */
    final double[] entries;

    private final Memory.Evaluator evaluator;

    Linearisation(Memory memory, Jacobian jacobian) {
        sparsity = jacobian.sparsity();
        entries = new double[sparsity.entries() + 1];
        evaluator = memory.bind(jacobian.entries());
    }

    /** Evaluates it at what was last loaded. */
    void update() {
        evaluator.run(entries);
        Vectors.zeroWhereNotFinite(entries);
    }

    /** How far a rate would move if each unknown moved by its size. */
    double sensitivity(int row, double[] sizes) {
        double sum = 0;
        for (int entry = sparsity.start(row); entry < sparsity.start(row + 1); entry++) {
            sum += Math.abs(entries[entry]) * sizes[sparsity.column(entry)];
        }
        return sum;
    }
}
