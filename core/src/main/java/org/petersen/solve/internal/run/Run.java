package org.petersen.solve.internal.run;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.petersen.SolverException;
import org.petersen.math.Expr;
import org.petersen.solve.Statistics;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.code.Routine;
import org.petersen.solve.internal.equations.Equations;
import org.petersen.system.TimeSeries;

/** Leads a simulation from stop to stop: output times, knots of the inputs, jumps and events. */
public final class Run {
    /** So many steps must cover at least {@link #LEAST_PROGRESS} of an advance, or it would take for ever. */
    private static final int PATIENCE = 500_000;

    private static final double LEAST_PROGRESS = 2e-3;
    private static final int MOST_ROUNDS = 100;

    private final Memory memory;
    private final Scales scales;
    private final Stepper stepper;
    private final Integrator integrator;
    private final Watch timed;
    private final Events events;
    private final Guards guards;
    private final @Nullable Constraints constraints;
    private final IdentityHashMap<Routine, Memory.Evaluator> probes = new IdentityHashMap<>();

    /** Changes from outside take effect together, when the run is next looked at or moved. */
    private boolean disturbed = true;

    /** Whether the guards have seen the present state. */
    private boolean checked;

    private int stepsSinceMark;
    private double markTime;
    private long markEvents;
    private long markJumps;

    public Run(Equations equations, double time, Tolerances tolerances, Map<String, Double> given) {
        new TreeMap<>(given).forEach(equations::settable);
        memory = new Memory(equations, time);
        fillStart(given);
        scales = new Scales(memory.y);
        stepper = new Stepper(memory, scales);
        integrator = new Integrator(memory, stepper, tolerances);
        timed = Watch.timed(memory);
        guards = new Guards(memory);
        constraints = equations.system().constraints().isEmpty() ? null : new Constraints(memory);
        events = new Events(memory, this::reconcile);
        if (constraints != null) {
            startConsistently(given);
        }
    }

    private void fillStart(Map<String, Double> given) {
        memory.load();
        memory.equations.start().fill(memory.values, given);
        System.arraycopy(memory.values, 0, memory.y, 0, memory.y.length);
        memory.parametersChanged();
    }

    /** Start formulas may use algebraic variables, whose constraints may in turn use what those formulas give. */
    private void startConsistently(Map<String, Double> given) {
        Map<String, Double> known = new HashMap<>(given);
        for (int round = 0; ; round++) {
            double[] before = memory.y.clone();
            reconcile();
            int moved = -1;
            for (int i = memory.layout.states(); i < before.length; i++) {
                known.put(memory.layout.unknown(i), memory.y[i]);
                moved = Math.abs(memory.y[i] - before[i]) <= 1e-12 * Math.abs(memory.y[i]) ? moved : i;
            }
            fillStart(known);
            if (moved < 0) {
                break;
            }
            if (round == 10 * MOST_ROUNDS) {
                throw Failures.of(
                        memory,
                        "the start values and the algebraic rule for " + Failures.unknown(memory, moved)
                                + " depend on each other and do not come to agree. Give the start values as numbers.");
            }
        }
        for (int i = 0; i < memory.y.length; i++) {
            scales.reset(i, memory.y[i]);
        }
    }

    /** Brings the switches and the algebraic variables in line with the state. */
    private void reconcile() {
        checked = false;
        memory.holdTables();
        timed.hold();
        if (constraints != null) {
            integrator.sliding.suspend(true);
            constraints.solve();
        }
        integrator.sliding.suspend(false);
        stepper.forget();
    }

    private void catchUp() {
        if (disturbed) {
            memory.inputs.hold(memory.time);
            integrator.audit.forget();
            jump();
            disturbed = false;
        }
    }

    /** Takes in a change that has passed through nothing. */
    private void jump() {
        reconcile();
        events.forgetGaps();
        events.process();
    }

    /** Takes the held inputs from a time, and tells whether one has jumped. */
    private boolean holdInputs(double time) {
        boolean jumped = memory.inputs.hold(time);
        if (jumped) {
            jump();
        }
        return jumped;
    }

    public double time() {
        return memory.time;
    }

    public void advanceTo(double target) {
        catchUp();
        if (!checked) {
            guards.check();
        }
        double leastProgress = LEAST_PROGRESS * (target - memory.time);
        mark();
        while (memory.time < target) {
            double piece = memory.equations.tables().nextStart(memory.time);
            double limit = memory.inputs.nextStop(memory.time, Math.min(Math.min(target, piece), events.nextTime()));
            // A knot that is no stop of its own counts from the start of the span, if it is near that.
            if (holdInputs(memory.time + (limit - memory.time) / 2)) {
                limit = Math.min(limit, events.nextTime());
            }
            double jump = Math.min(piece, timed.firstChange(memory.time, limit));
            double stop = Math.min(limit, jump);
            boolean crossed = false;
            while (memory.time < stop && !crossed) {
                checked = false;
                crossed = integrator.step(stop);
                if (crossed || memory.time == jump || events.isDue(events.nextTime())) {
                    reconcile();
                    events.process();
                    crossed = true;
                }
                if (memory.time == limit) {
                    holdInputs(limit);
                }
                guards.check();
                checked = true;
                requireProgress(leastProgress);
            }
        }
    }

    private void mark() {
        stepsSinceMark = 0;
        markTime = memory.time;
        markEvents = events.executed();
        markJumps = timed.changes();
    }

    private void requireProgress(double least) {
        if (++stepsSinceMark < PATIENCE) {
            return;
        }
        if (memory.time - markTime < least) {
            if (events.executed() - markEvents > PATIENCE / 10) {
                throw events.endless();
            }
            throw timed.changes() - markJumps > PATIENCE / 10 || memory.y.length == 0
                    ? Failures.of(
                            memory,
                            "a formula of the time jumps so often that the run gets nowhere. Make it smooth, or shorten the run.")
                    : Failures.collapse(memory, integrator.worst());
        }
        mark();
    }

    public void settle() {
        catchUp();
        WarmUp.start(memory);
        for (int round = 0; memory.y.length > 0; round++) {
            findSteadyState();
            events.forgetGaps();
            if (!events.process()) {
                break;
            }
            if (round == MOST_ROUNDS) {
                throw events.endless();
            }
        }
        guards.checkSteady();
    }

    /** If it fails, the state is as before, and a fatal guard that is violated is given as the cause. */
    private void findSteadyState() {
        double[] start = memory.y.clone();
        memory.stopClock();
        integrator.sliding.suspend(true);
        try {
            new SteadyState(memory, scales, stepper).find();
        } catch (SolverException e) {
            double[] last = memory.y.clone();
            try {
                Vectors.copy(start, memory.y);
                guards.checkFatal();
                Vectors.copy(last, memory.y);
                guards.checkFatal();
            } finally {
                Vectors.copy(start, memory.y);
            }
            throw e;
        } finally {
            memory.startClock();
            reconcile();
        }
    }

    public void drive(TimeSeries series, boolean held) {
        memory.inputs.add(new Series(memory.equations, series, held));
        disturbed = true;
    }

    public void resetClock(double time) {
        events.shift(time - memory.time);
        memory.time = time;
        disturbed = true;
    }

    public void set(String id, double value) {
        int slot = memory.equations.settable(id, value);
        boolean released = memory.inputs.release(slot);
        if (!released && slot > memory.y.length && Double.compare(memory.values[slot], value) == 0) {
            return;
        }
        memory.set(slot, value);
        if (slot < memory.y.length) {
            scales.reset(slot, value);
        }
        disturbed = true;
    }

    public double value(Expr formula) {
        catchUp();
        memory.load();
        return memory.evaluate(formula);
    }

    public void read(Routine probe, double[] into) {
        catchUp();
        Memory.Evaluator evaluator = probes.get(probe);
        if (evaluator == null) {
            evaluator = memory.bind(probe);
            probes.put(probe, evaluator);
        }
        memory.load();
        evaluator.run(into);
    }

    public List<String> warnings() {
        return guards.warnings();
    }

    public Statistics statistics() {
        return integrator.statistics(events.executed());
    }

    public Notes save() {
        Notes notes = new Notes(memory.values.length + 5 * memory.y.length + 200);
        note(notes);
        return notes;
    }

    public void restore(Notes saved) {
        note(new Notes(saved));
        memory.parametersChanged();
    }

    private void note(Notes notes) {
        disturbed = notes.of(disturbed);
        checked = notes.of(checked);
        memory.note(notes);
        scales.note(notes);
        stepper.note(notes);
        integrator.note(notes);
        timed.note(notes);
        events.note(notes);
        guards.note(notes);
    }
}
