package org.petersen.solve.internal.run;

import org.jspecify.annotations.Nullable;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.linear.PivotingLu;

/**
 * Repeats some steps of the pruned method with the exact Jacobian. If the pruning cuts a fast exchange between two states,
 * both look fast and at rest: what they do together is then lost, and the method's own estimate does not show it.
 */
final class Audit {
    private static final int STEPS_BETWEEN = 2000;

    private static final int CHANGES_IN_A_ROW = 10;

    /** In units of the tolerance, and of the exact method's own error. */
    private static final double LARGEST_DIFFERENCE = 3;

    private final Memory memory;
    private final Stepper stepper;
    private final double[] claimed;
    private @Nullable Method exact;
    private double longestPassed;
    private int unchecked;
    private double covered;
    private double coveredAtCheck;
    private int credit = CHANGES_IN_A_ROW * STEPS_BETWEEN;

    Audit(Memory memory, Stepper stepper) {
        this.memory = memory;
        this.stepper = stepper;
        claimed = new double[memory.y.length];
    }

    /** Has the next step checked, as the equations have changed; unless they change all the time, as under control. */
    void forget() {
        if (longestPassed > 0 && credit >= STEPS_BETWEEN) {
            credit -= STEPS_BETWEEN;
            longestPassed = 0;
        }
    }

    /** Whether the last attempt can be trusted. It is checked if it is much the longest so far, and now and then. */
    boolean passes(double to, Tolerances tolerances) {
        double length = to - memory.time;
        covered += length;
        credit = Math.min(credit + 1, CHANGES_IN_A_ROW * STEPS_BETWEEN);
        if (length <= 2 * longestPassed && covered <= 1.25 * coveredAtCheck && ++unchecked < STEPS_BETWEEN) {
            return true;
        }
        if (exact == null) {
            Linearisation jacobian = new Linearisation(memory, memory.equations.exact());
            Memory.Evaluator drift = memory.bind(memory.equations.drift());
            exact = new Method(Tableau.RODAS4, jacobian, new PivotingLu(jacobian.sparsity), drift);
        }
        Vectors.copy(stepper.end, claimed);
        boolean passed = !stepper.attempt(exact, to)
                || !(stepper.distance(claimed, tolerances) > LARGEST_DIFFERENCE * (1 + stepper.error(tolerances)));
        Vectors.copy(claimed, stepper.end);
        unchecked = 0;
        coveredAtCheck = covered;
        longestPassed = passed ? Math.max(longestPassed, length) : 0;
        return passed;
    }

    void note(Notes notes) {
        longestPassed = notes.of(longestPassed);
        unchecked = notes.of(unchecked);
        covered = notes.of(covered);
        coveredAtCheck = notes.of(coveredAtCheck);
        credit = notes.of(credit);
    }
}
