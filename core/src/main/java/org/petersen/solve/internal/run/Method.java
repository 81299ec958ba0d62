package org.petersen.solve.internal.run;

import org.jspecify.annotations.Nullable;
import org.petersen.solve.internal.linear.Lu;

/**
 * A tableau with its Jacobian and the factors of its matrix. A W-method keeps these over several steps of one length, for as
 * long as the matrix has lately been slow to change.
 */
final class Method {
    static final int LONGEST_LIFE = 8;

    /** Of an entry on the matrix's diagonal, over a life. With more, stiff states need shorter steps. */
    private static final double MOST_CHANGE = 0.01;

    /** Equal steps differ by the rounding of the time. */
    private static final double SAME_LENGTH = 1e-8;

    final Tableau tableau;
    final Linearisation jacobian;
    final Lu lu;

    /** Without it the derivative by the time is left out, as a W-method may. */
    final Memory.@Nullable Evaluator drift;

    private final double[] before;

    /** Of the step for which the factors were made. */
    private double length;

    /** The steps that a Jacobian is to serve, and those that the present one has served. */
    private int life = 1;

    private int age;

    Method(Tableau tableau, Linearisation jacobian, Lu lu, Memory.@Nullable Evaluator drift) {
        this.tableau = tableau;
        this.jacobian = jacobian;
        this.lu = lu;
        this.drift = drift;
        before = new double[jacobian.entries.length];
    }

    boolean takesAnyJacobian() {
        return tableau == Tableau.ROS34PW2 && drift == null;
    }

    /** Whether the factors of the last step serve for the next one too. */
    boolean servesAgain(double h) {
        return Math.abs(h - length) <= SAME_LENGTH * h && ++age < life;
    }

    /** Evaluates the Jacobian at what was last loaded. */
    void linearise(double h) {
        Vectors.copy(jacobian.entries, before);
        jacobian.update();
        age = 0;
        life = staysClose(1 / (tableau.gamma * h)) ? Math.min(life + 1, LONGEST_LIFE) : Math.max(life / 2, 1);
    }

    private boolean staysClose(double shift) {
        for (int row = 0; row < jacobian.sparsity.size(); row++) {
            int diagonal = jacobian.sparsity.diagonal(row);
            double entry = jacobian.entries[diagonal];
            if (Math.abs(entry - before[diagonal]) > MOST_CHANGE * (shift + Math.abs(entry))) {
                return false;
            }
        }
        return true;
    }

    /** False if the matrix is singular. */
    boolean factorise(double h) {
        length = h;
        return lu.factorise(jacobian.entries, 1 / (tableau.gamma * h));
    }

    void note(Notes notes) {
        length = notes.of(length);
        life = notes.of(life);
        age = notes.of(age);

        notes.of(jacobian.entries);
        if (length > 0) {
            factorise(length);
        }
    }
}
