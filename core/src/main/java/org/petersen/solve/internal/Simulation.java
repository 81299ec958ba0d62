package org.petersen.solve.internal;

import java.util.List;
import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.solve.Statistics;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.equations.Equations;
import org.petersen.solve.internal.run.Run;
import org.petersen.system.TimeSeries;

/**
 * One run of a compiled system, for one thread. What it shows at a time is the state after that time's events.
 *
 * <p>Its methods throw an {@link org.petersen.InputException} for an unknown id or a violated fatal guard, and a {@link
 * org.petersen.SolverException} where the equations cannot be solved.
 */
public final class Simulation {
    private final Equations equations;
    private final Run run;

    Simulation(Equations equations, double time, Tolerances tolerances, Map<String, Double> values) {
        this.equations = equations;
        run = new Run(equations, finite(time), tolerances, values);
    }

    public double time() {
        return run.time();
    }

    /** Runs to exactly that time, which must not be in the past. */
    public void advanceTo(double time) {
        if (finite(time) < time()) {
            throw new IllegalArgumentException("cannot go back from " + time() + " to " + time);
        }
        run.advanceTo(time);
    }

    /** Moves to the state in which a long run would end if the clock and the inputs stood still. */
    public void settle() {
        run.settle();
    }

    /**
     * Has the inputs that the columns are named after follow the series, on this simulation's clock. For them it replaces
     * any earlier series; other inputs keep theirs.
     */
    public void drive(TimeSeries series) {
        run.drive(series, false);
    }

    /** Like {@link #drive}, but each row's values hold until the next row. At the time of a row they are the new ones. */
    public void hold(TimeSeries series) {
        run.drive(series, true);
    }

    /** All that this run is now. */
    public Snapshot save() {
        return new Snapshot(equations, run.save());
    }

    /**
     * Becomes what a run of the same compiled system was when it was saved, also after a failure. The same calls then give the
     * same results, bit for bit.
     */
    public void restore(Snapshot snapshot) {
        run.restore(snapshot.notesFor(equations));
    }

    /** Sets the clock and keeps the state. A delayed event stays as far ahead as it was. */
    public void resetClock(double time) {
        run.resetClock(finite(time));
    }

    /** Sets a parameter, a state or an input. An input then no longer follows its series. */
    public void set(String id, double value) {
        run.set(id, value);
    }

    /** The value of any variable. For many values, or often, {@link #read} is faster. */
    public double value(String id) {
        return run.value(Expr.symbol(equations.variable(id).id()));
    }

    /** Writes the values of a probe's formulas to the start of an array. */
    public void read(Probe probe, double[] into) {
        if (into.length < probe.size()) {
            throw new IllegalArgumentException(probe.size() + " values do not fit in an array of " + into.length);
        }
        run.read(probe.routineFor(equations), into);
    }

    /** The guards that were violated and are not fatal: each once, with the first time. */
    public List<String> warnings() {
        return run.warnings();
    }

    public Statistics statistics() {
        return run.statistics();
    }

    private static double finite(double time) {
        if (!Double.isFinite(time)) {
            throw new IllegalArgumentException("the time is " + time);
        }
        return time;
    }
}
