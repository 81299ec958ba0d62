package org.petersen.solve.internal.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.petersen.solve.Tolerances;

/** Takes single Rosenbrock steps from a run's present state. */
final class Stepper {

    /** The unknowns at the end of the last attempt. */
    final double[] end;

    private final Memory memory;
    private final Scales scales;
    private final Memory.Evaluator rates;
    private final int size;
    private final int states;
    private final double[] startRates;
    private final double[] endRates;
    private final double[] drift;
    private final double[] error;
    private final double[] zeros;
    private final double[][] stages;
    private boolean ratesKnown;
    private @Nullable Method linearised;

    /** Whether the last attempt was a W-method's, and whether its matrix may serve the next, as it was taken. */
    private boolean loose;

    private boolean mayKeep;
    private long sinceJump;

    Stepper(Memory memory, Scales scales) {
        this.memory = memory;
        this.scales = scales;
        rates = memory.bind(memory.equations.rates());
        size = memory.y.length;
        states = memory.layout.states();
        end = new double[size];
        startRates = new double[size];
        endRates = new double[size];
        drift = new double[size];
        error = new double[size];
        zeros = new double[size];
        stages = new double[Tableau.RODAS4.weights.length][size];
    }

    /** To be called when the state or the equations have changed from outside. */
    void forget() {
        // What frequent jumps, as of noise, do to the matrix has been seen. A rare one may do anything.
        mayKeep &= sinceJump <= Method.LONGEST_LIFE;
        sinceJump = 0;
        ratesKnown = false;
        linearised = null;
    }

    /** The rates at the present state, which must be finite. */
    double[] rates() {
        if (!ratesKnown) {
            memory.load();
            rates.run(startRates);
            Failures.requireFinite(memory, startRates);
            ratesKnown = true;
        }
        return startRates;
    }

    /** Takes a step without moving to its end. False if the matrix is singular. */
    boolean attempt(Method method, double to) {
        return attempt(method, to, false);
    }

    /** Takes a step again that failed, and throws if a rate in it is not finite. False if the matrix is singular. */
    boolean examine(Method method, double to) {
        if (!attempt(method, to, true)) {
            return false;
        }
        endIsUsable(to);
        Failures.requireFinite(memory, endRates);
        return true;
    }

    private boolean attempt(Method method, double to, boolean strict) {
        Tableau tableau = method.tableau;
        double h = to - memory.time;
        rates();
        if (!prepare(method, to)) {
            return false;
        }
        Vectors.copy(startRates, stages[0]);
        for (int i = 0; i < tableau.weights.length; i++) {
            double[] stage = stages[i];
            if (i > 0) {
                memory.loadTime(memory.time + tableau.times[i] * h);
                Vectors.combine(memory.values, memory.y, 1, tableau.a[i], stages, size);
                rates.run(stage);
                if (strict) {
                    Failures.requireFinite(memory, stage);
                }
                Vectors.combine(stage, stage, 1 / h, tableau.c[i], stages, states);
            }
            if (method.drift != null) {
                Vectors.add(stage, tableau.drifts[i] * h, drift, size);
            }
            method.lu.solve(stage);
        }
        Vectors.combine(end, memory.y, 1, tableau.weights, stages, size);
        Vectors.combine(error, zeros, 1, tableau.errors, stages, size);
        return true;
    }

    /** False if the matrix is singular. */
    private boolean prepare(Method method, double to) {
        loose = method.takesAnyJacobian();
        boolean kept = mayKeep && loose && method.servesAgain(to - memory.time);
        mayKeep = false;
        if (kept) {
            return true;
        }
        if (linearised != method) {
            linearise(method, to);
        }
        return method.factorise(to - memory.time);
    }

    private void linearise(Method method, double to) {
        memory.load();
        method.linearise(to - memory.time);
        if (method.drift != null) {
            memory.inputs.loadSlopes(memory.time, to);
            method.drift.run(drift);
            Vectors.zeroWhereNotFinite(drift);
        }
        linearised = method;
    }

    /** The root mean square of the last attempt's errors, each over what is allowed. */
    double error(Tolerances tolerances) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double part = error[i] / allowed(i, tolerances);
            sum += part * part;
        }
        return Math.sqrt(sum / size);
    }

    /** The same measure for the distance from the end of the last attempt to another point. */
    double distance(double[] other, Tolerances tolerances) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double part = (end[i] - other[i]) / allowed(i, tolerances);
            sum += part * part;
        }
        return Math.sqrt(sum / size);
    }

    /**
     * When all is still 0, the first rounding error of a rate that sets in fails even the shortest step. That error is a
     * last digit of the rate times a last digit of the time, which shows what size to measure it against.
     */
    boolean guessScale(Tolerances tolerances) {
        int worst = worst(tolerances);
        return scales.guess(worst, Math.abs(error[worst]) / (Math.ulp(1.0) * Math.ulp(1.0)));
    }

    /** The unknown with the largest error in the last attempt. */
    int worst(Tolerances tolerances) {
        int worst = 0;
        for (int i = 1; i < size; i++) {
            double part = Math.abs(error[i]) / allowed(i, tolerances);
            worst = Double.compare(part, Math.abs(error[worst]) / allowed(worst, tolerances)) > 0 ? i : worst;
        }
        return worst;
    }

    private double allowed(int i, Tolerances tolerances) {
        return tolerances.relative() * 0.5 * (Math.abs(memory.y[i]) + Math.abs(end[i]))
                + tolerances.absolute() * scales.of(i);
    }

    /** Whether the next step can start at the end of the last attempt. */
    boolean endIsUsable(double to) {
        memory.load(to, end);
        rates.run(endRates);
        return Vectors.firstNotFinite(endRates) < 0 && Vectors.firstNotFinite(end) < 0;
    }

    /** Moves to the end of the last attempt, after {@link #endIsUsable}. */
    void accept(double to) {
        memory.time = to;
        Vectors.copy(end, memory.y);
        Vectors.copy(endRates, startRates);
        scales.include(end);
        mayKeep = loose;
        sinceJump++;
        linearised = null;
    }

    /**
     * The {@code bend} in the parabola {@code y + s (end - y) + s (s - 1) bend} through the last attempt. It comes from the
     * slope at the start, passed through the step's matrix, as the slope of a stiff state is mostly noise.
     */
    void bend(Method method, double to, double[] bend) {
        double h = to - memory.time;
        double shift = 1 / (method.tableau.gamma * h);
        for (int i = 0; i < states; i++) {
            bend[i] = shift * (end[i] - memory.y[i] - h * startRates[i]);
        }
        Arrays.fill(bend, states, size, 0);
        method.lu.solve(bend);
    }

    void note(Notes notes) {
        ratesKnown = notes.of(ratesKnown);
        mayKeep = notes.of(mayKeep);
        sinceJump = notes.of(sinceJump);
        notes.of(startRates);
        linearised = null;
    }
}
