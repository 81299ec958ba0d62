package org.petersen.bsm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.petersen.InputException;
import org.petersen.bsm.internal.sweep.Outline;
import org.petersen.internal.Numbers;
import org.petersen.solve.Statistics;
import org.petersen.solve.internal.Probe;
import org.petersen.solve.internal.Simulation;
import org.petersen.solve.internal.Snapshot;

/**
 * A run of a plant's protocol that a program leads step by step, for a controller that is written as code.
 *
 * <pre>{@code
 * Trial trial = Benchmark.of(plant).start();
 * while (!trial.finished()) {
 *     trial.set("tank5.kla", trial.read("tank5.S_NH") > 2 ? 240 : 60);
 *     trial.advance(1.0 / 96);
 * }
 * double eqi = trial.finish().criterion("EQI");
 * }</pre>
 *
 * Times are in days, and negative during the run-in. A trial belongs to one thread.
 */
public final class Trial {
    private final Session session;
    private final Simulation simulation;
    private final Timetable timetable;
    private final Recording recording;
    private final Consumer<Simulation> startOfRun;
    private final DoubleConsumer progress;
    private final Map<String, Probe> probes = new HashMap<>();
    private final Steering steering;
    private long nanoseconds;

    private boolean runningIn = true;
    /** The sample that is due next. It is taken as the run leaves its time, and so sees the handles that were set there. */
    private int next;

    private Rows recorded = Rows.NONE;

    Trial(
            Session session,
            Timetable timetable,
            Recording recording,
            Consumer<Simulation> startOfRun,
            DoubleConsumer progress) {
        this.session = session;
        this.simulation = session.simulation;
        this.timetable = timetable;
        this.recording = recording;
        this.startOfRun = startOfRun;
        this.progress = progress;
        steering = new Steering(session.plant, timetable);
        if (timetable.runIn() > 0) {
            session.startClock();
        }
        runIn(0);
    }

    record Finished(double from, double to, double seconds, long steps, long rejected) implements Result.Run {}

    /** A moment of a trial, with all that was evaluated up to it. */
    public static final class State {
        private final Trial owner;
        private final Snapshot simulation;
        private final Window.Samples samples;
        private final boolean runningIn;
        private final int next;
        private final Rows recorded;
        private final Map<String, Steering.Course> courses;

        private State(Trial trial) {
            owner = trial;
            simulation = trial.simulation.save();
            samples = trial.session.window.save();
            runningIn = trial.runningIn;
            next = trial.next;
            recorded = trial.recorded;
            courses = trial.steering.save();
        }
    }

    /** The present time, which is negative during the run-in. */
    public double time() {
        return simulation.time() - (runningIn ? timetable.runIn() : 0);
    }

    /** The time at which the run ends. */
    public double end() {
        return timetable.days();
    }

    /** Whether the time has reached the {@link #end}. {@link #finish} then gives the result. */
    public boolean finished() {
        return time() >= end();
    }

    /** The present value of a sensor or of any other plant variable, such as {@code tank5.S_NH}. */
    public double read(String id) {
        double[] value = new double[1];
        simulation.read(probes.computeIfAbsent(id, key -> session.probe(List.of(key))), value);
        return value[0];
    }

    /**
     * Sets a handle, which keeps the value until it is set again. A handle is a variable of the plant, or a setting of a
     * unit or block, that the plant gives as a number. Sizes and the influent are none.
     *
     * @throws InputException if it is no handle, or if the value is out of its range
     */
    public void set(String id, double value) {
        steering.set(id, value, time(), runningIn ? time() : timetable.time(next));
        simulation.set(id, value);
    }

    /** Runs on for so many days, or to the end if that comes first. */
    public void advance(double days) {
        advanceTo(time() + days);
    }

    /** Runs to a time, or to the end if that comes first. */
    public void advanceTo(double time) {
        if (!(time >= time() - 1e-6 * timetable.interval())) {
            throw new InputException("a trial cannot go from day " + Numbers.exact(time()) + " to day "
                    + Numbers.exact(time) + ". To go back, restore a state that was saved.");
        }

        double target = Math.min(time, end());
        if (runningIn) {
            runIn(timetable.snapped(target) >= 0 ? timetable.runIn() : timetable.snapped(target + timetable.runIn()));
        }
        if (!runningIn) {
            run(timetable.snapped(target));
        }
    }

    /** The run-in has a clock of its own, which starts at 0. */
    private void runIn(double clock) {
        for (; timetable.time(next) < clock; next++) {
            moveTo(timetable.time(next));
        }
        moveTo(clock);
        if (clock >= timetable.runIn()) {
            runningIn = false;
            next = 0;
            simulation.resetClock(0);
            startOfRun.accept(simulation);
            session.startClock();
        }
    }

    private void run(double target) {
        while (timetable.time(next) < target) {
            moveTo(timetable.time(next));
            sample();
        }
        moveTo(target);
    }

    private void moveTo(double clock) {
        if (clock > simulation.time()) {
            long started = System.nanoTime();
            simulation.advanceTo(clock);
            nanoseconds += System.nanoTime() - started;
            progress.accept((time() + timetable.runIn()) / (end() + timetable.runIn()));
        }
    }

    private void sample() {
        recorded = recording.take(recorded);
        if (next++ >= timetable.first()) {
            session.sample();
        }
    }

    Outline outline() {
        return session.outline();
    }

    /** This moment, for {@link #restore}. */
    public State save() {
        return new State(this);
    }

    /** Goes to a state that this trial saved, as often as wanted. What happened since then is not evaluated. */
    @SuppressWarnings("ReferenceEquality")
    public void restore(State state) {
        if (state.owner != this) {
            throw new InputException("this state was saved by another trial. Restore it there.");
        }
        simulation.restore(state.simulation);
        session.window.restore(state.samples);
        runningIn = state.runningIn;
        next = state.next;
        recorded = state.recorded;
        steering.restore(state.courses);
    }

    /** Runs to the end with the handles as they are, and evaluates the run. */
    public Result finish() {
        advanceTo(end());
        if (next == timetable.end()) {
            sample();
        }
        Statistics effort = simulation.statistics();
        return session.result(
                recording.series(recorded),
                new Session.Remarks(steering.notes(), steering.warnings(), probes.keySet()),
                Optional.of(
                        new Finished(timetable.from(), end(), nanoseconds / 1e9, effort.steps(), effort.rejected())));
    }
}
