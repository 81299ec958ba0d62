package org.petersen.solve.internal.run;

import java.util.HashMap;
import org.petersen.math.Expr;
import org.petersen.solve.internal.code.Routine;
import org.petersen.solve.internal.equations.Equations;
import org.petersen.solve.internal.equations.Layout;

/** The present state of a run, and the array of values that compiled code reads. */
final class Memory {
    final Equations equations;
    final Layout layout;

    /** The unknowns at {@link #time}. */
    final double[] y;

    /** Parameters and held switches live here. The unknowns, the time and driven inputs are those last loaded. */
    final double[] values;

    final Inputs inputs;
    double time;

    /** While a steady state is sought, {@link #time} runs on but the formulas see this time. Otherwise NaN. */
    private double stoppedAt = Double.NaN;

    private long parameterChanges;

    Memory(Equations equations, double time) {
        this.equations = equations;
        this.time = time;
        layout = equations.layout();
        y = new double[layout.unknowns()];
        values = new double[layout.size()];
        inputs = new Inputs(values);
        equations.tables().load(time, values);
    }

    /** Looks up the pieces that hold from now on. */
    void holdTables() {
        if (equations.tables().load(time, values)) {
            parametersChanged();
        }
    }

    void load() {
        load(time, y);
    }

    void load(double at, double[] unknowns) {
        System.arraycopy(unknowns, 0, values, 0, y.length);
        loadTime(at);
    }

    void loadTime(double at) {
        double clock = isStopped() ? stoppedAt : at;
        values[y.length] = clock;
        inputs.load(clock);
    }

    void set(int slot, double value) {
        if (slot < y.length) {
            y[slot] = value;
        } else {
            values[slot] = value;
            parameterChanges += layout.isInput(slot) ? 0 : 1;
        }
    }

    void parametersChanged() {
        parameterChanges++;
    }

    void stopClock() {
        stoppedAt = time;
        time = 0;
    }

    void startClock() {
        time = stoppedAt;
        stoppedAt = Double.NaN;
    }

    boolean isStopped() {
        return !Double.isNaN(stoppedAt);
    }

    /** The value of a formula at what was last loaded. */
    double evaluate(Expr formula) {
        return layout.evaluate(equations.expand(formula), values, new HashMap<>());
    }

    void note(Notes notes) {
        time = notes.of(time);
        notes.of(y);
        notes.of(values);
        inputs.note(notes);
    }

    Evaluator bind(Routine routine) {
        return new Evaluator(routine);
    }

    /** A routine with this run's constants. */
    final class Evaluator {
        private final Routine routine;
        private final double[] work;
        private long setUpAt = -1;

        private Evaluator(Routine routine) {
            this.routine = routine;
            work = routine.newWork();
        }

        /** Works on what was last loaded. */
        void run(double[] results) {
            if (setUpAt != parameterChanges) {
                routine.setUp(values, work);
                setUpAt = parameterChanges;
            }
            routine.run(values, results, work);
        }
    }
}
