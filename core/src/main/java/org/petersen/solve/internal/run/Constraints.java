package org.petersen.solve.internal.run;

import java.util.Arrays;
import org.petersen.solve.internal.linear.PivotingLu;

/** Solves the constraints for the algebraic variables, by Newton's method with a line search. */
final class Constraints {
    private static final int MOST_ITERATIONS = 200;
    private static final int MOST_HALVINGS = 60;
    private static final double CONVERGED = 1e-12;
    private static final double NOISE = 1e-8;

    /** What to add to the first guess, in turn, if it leads nowhere. */
    private static final double[] NUDGES = {0, 1e-3, 1, -1, 100, -100};

    private final Memory memory;
    private final int states;
    private final Memory.Evaluator rates;
    private final Linearisation jacobian;
    private final PivotingLu lu;
    private final double[] residuals;
    private final double[] correction;
    private final double[] trial;
    private final double[] guess;
    private int culprit;

    Constraints(Memory memory) {
        this.memory = memory;
        states = memory.layout.states();
        rates = memory.bind(memory.equations.rates());
        jacobian = new Linearisation(memory, memory.equations.exact());
        lu = new PivotingLu(jacobian.sparsity);
        for (int state = 0; state < states; state++) {
            lu.fix(state, true);
        }
        residuals = new double[memory.y.length];
        correction = new double[memory.y.length];
        trial = new double[memory.y.length];
        guess = new double[memory.y.length];
    }

    void solve() {
        Vectors.copy(memory.y, guess);
        for (double nudge : NUDGES) {
            for (int i = states; i < guess.length; i++) {
                memory.y[i] = (Double.isFinite(guess[i]) ? guess[i] : 0) + nudge * (1 + 0.1 * (i - states));
            }
            if (converge()) {
                return;
            }
        }
        Vectors.copy(guess, memory.y);
        throw Failures.of(
                memory,
                "the algebraic rules cannot be solved for " + Failures.unknown(memory, culprit)
                        + ": they are singular, or have no solution near that value. Check them, or give a better"
                        + " first value.");
    }

    private boolean converge() {
        double[] y = memory.y;
        culprit = states;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (!evaluate(y, correction)) {
                return false;
            }
            if (norm(correction) == 0) {
                return true;
            }
            jacobian.update();
            if (!lu.factorise(jacobian.entries, 0)) {
                culprit = lu.singularColumn();
                return false;
            }
            lu.solve(correction);
            double change = relativeChange();
            if (!descend()) {
                return change < NOISE || isRounding();
            }
            if (change < CONVERGED) {
                return true;
            }
        }
        return isRounding();
    }

    /** Moves along the correction to a point whose own correction is smaller; a test that no scaling of a rule affects. */
    private boolean descend() {
        double part = 1;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            Vectors.copy(memory.y, trial);
            Vectors.add(trial, part, correction, trial.length);
            if (evaluate(trial, residuals)) {
                lu.solve(residuals);
                if (norm(residuals) < norm(correction)) {
                    Vectors.copy(trial, memory.y);
                    return true;
                }
            }
            part /= 2;
        }
        return false;
    }

    /** Whether the residuals are no more than the rounding of their terms. */
    private boolean isRounding() {
        evaluate(memory.y, residuals);
        Arrays.setAll(trial, i -> Math.abs(memory.y[i]));
        for (int i = states; i < trial.length; i++) {
            if (!(Math.abs(residuals[i]) <= 1e-14 * jacobian.sensitivity(i, trial))) {
                return false;
            }
        }
        return true;
    }

    private boolean evaluate(double[] y, double[] into) {
        memory.load(memory.time, y);
        rates.run(into);
        Arrays.fill(into, 0, states, 0);
        return Vectors.firstNotFinite(into) < 0;
    }

    private double relativeChange() {
        double largest = 0;
        for (int i = states; i < correction.length; i++) {
            double change = Math.abs(correction[i]) / (Math.abs(memory.y[i]) + Double.MIN_NORMAL);
            if (!(change <= largest)) {
                largest = change;
                culprit = i;
            }
        }
        return largest;
    }

    private static double norm(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += Math.abs(value);
        }
        return sum;
    }
}
