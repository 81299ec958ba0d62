package org.petersen.solve.internal.run;

import org.petersen.solve.Statistics;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.equations.Equations;

/** Takes steps under error control, and ends one early where a moving switch changes. */
final class Integrator {
    /** This near to an end of a step, as a part of it, the parabola through the step is as good as a step. */
    private static final double NEAR_END = 1e-6;

    private static final int MOST_CUTS = 8;
    private static final int MOST_FORCED = 100;

    final Watch watch;
    final Sliding sliding;
    final Audit audit;

    private final Memory memory;
    private final Stepper stepper;
    private final Methods methods;
    private final Course course;
    private final StepSize size = new StepSize();

    /** A plant's own switches are thresholds, and searching inside each step for them would take a third of the time. */
    private final boolean endsSuffice;

    private Tolerances tolerances;
    private long steps;
    private long rejected;
    private long exactSteps;
    private int forced;

    Integrator(Memory memory, Stepper stepper, Tolerances tolerances) {
        this.memory = memory;
        this.stepper = stepper;
        this.tolerances = tolerances;
        methods = new Methods(memory);
        audit = new Audit(memory, stepper);
        course = new Course(memory, stepper.end);
        watch = Watch.moving(memory, course);
        sliding = new Sliding(memory, watch);
        Equations equations = memory.equations;
        endsSuffice = equations.canPrune()
                && equations.system().events().isEmpty()
                && !equations.moving().hasWindows();
    }

    /** Takes one step toward a stop. True if it ended where a switch changes. */
    boolean step(double stop) {
        double from = memory.time;
        if (stop - from < StepSize.least(0)) {
            memory.time = stop;
            return false;
        }
        double limit = stop;
        for (int cuts = 0; ; cuts++) {
            double to = attempt(limit);
            double change = firstChange(to);
            double part = course.part(change);
            if (change == Watch.NEVER || part < NEAR_END || part > 1 - NEAR_END || cuts == MOST_CUTS) {
                finish(to, change, stop);
                sliding.stepped(change < Watch.NEVER, part < NEAR_END);
                return change < Watch.NEVER;
            }
            rejected++;
            limit = change;
        }
    }

    private double firstChange(double to) {
        course.endsAt(to);
        if (watch.isEmpty() || (endsSuffice && !watch.hasChanged(to))) {
            return Watch.NEVER;
        }
        if (memory.y.length > 0) {
            stepper.bend(methods.current(), to, course.bend);
        }
        return endsSuffice ? watch.bisect(memory.time, to) : watch.firstChange(memory.time, to);
    }

    private void finish(double to, double change, double stop) {
        double end = Math.min(to, change);
        if (end < to) {
            course.cutAt(end);
        }
        steps++;
        exactSteps += methods.isExact() ? 1 : 0;
        methods.count(end - memory.time, end == stop);
        stepper.accept(end);
        if (change < Watch.NEVER) {
            stepper.forget();
        }
    }

    /** Shortens a step until its error is small enough, and returns its end. */
    private double attempt(double limit) {
        double from = memory.time;
        while (memory.y.length > 0) {
            Method method = methods.current();
            double to = size.end(from, limit);
            double error = stepper.attempt(method, to) ? stepper.error(tolerances) : Double.NaN;
            boolean shortest = to - from <= 1.5 * StepSize.least(from);
            // A free switch makes an error in proportion to the step, which even the shortest may not bring down
            // enough.
            boolean force = error > 1 && shortest && sliding.anyFree() && ++forced <= MOST_FORCED;
            if (error <= 1 && !methods.isExact() && !audit.passes(to, tolerances)) {
                rejected++;
                methods.fallBack();
            } else if ((error <= 1 || force) && stepper.endIsUsable(to)) {
                forced = shortest ? forced : 0;
                size.accepted(to - from, Math.min(error, 1), method.tableau.order);
                return to;
            } else {
                reject(method, to, error > 1 ? error : Double.NaN, shortest);
            }
        }
        return limit;
    }

    private void reject(Method method, double to, double error, boolean shortest) {
        rejected++;
        size.rejected(to - memory.time, error, method.tableau.order);
        if (Double.isNaN(error)) {
            sliding.freeAll();
        }
        if (!shortest) {
            methods.count(0, false);
        } else if ((error > 1 && stepper.guessScale(tolerances)) || methods.fallBack()) {
            size.forget();
        } else if (stepper.examine(method, to)) {
            throw Failures.collapse(memory, worst());
        } else {
            throw Failures.singular(memory, method.lu.singularColumn());
        }
    }

    /** The unknown that holds the steps back. */
    int worst() {
        return stepper.worst(tolerances);
    }

    Statistics statistics(long events) {
        return new Statistics(steps, rejected, exactSteps, events);
    }

    void note(Notes notes) {
        steps = notes.of(steps);
        rejected = notes.of(rejected);
        exactSteps = notes.of(exactSteps);
        forced = notes.of(forced);
        watch.note(notes);
        sliding.note(notes);
        audit.note(notes);
        methods.note(notes);
        size.note(notes);
        tolerances = notes.shared(tolerances);
    }
}
