package org.petersen.solve.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.petersen.SolverException;
import org.petersen.internal.Numbers;
import org.petersen.solve.internal.equations.EventCode;
import org.petersen.system.Event;

/** Triggers events and carries them out, by the rules of SBML Level 3. */
final class Events {
    private static final int LONGEST_CASCADE = 100_000;
    private static final int LONGEST_CHATTER = 1000;
    private static final long SEED = 1;
    private static final long SEED_STRIDE = 0x9e3779b97f4a7c15L;

    /** An event that has been triggered. */
    private static final class Pending {
        final int event;
        final double[] values;
        final double due;

        Pending(int event, double due, double[] values) {
            this.event = event;
            this.due = due;
            this.values = values;
        }
    }

    private final Memory memory;
    private final EventCode code;
    private final Runnable afterAssignment;
    private final Memory.Evaluator triggerCode;
    private final Memory.Evaluator detailCode;
    private final double[] triggers;
    private final double[] details;
    private final boolean[] wasTrue;
    private final List<Pending> pending = new ArrayList<>();
    private long draws;
    private long executed;
    private double lastTime = Double.NaN;
    private int lastEvent;
    private int chatter;

    Events(Memory memory, Runnable afterAssignment) {
        this.memory = memory;
        this.afterAssignment = afterAssignment;
        code = memory.equations.events();
        triggerCode = memory.bind(code.triggers());
        detailCode = memory.bind(code.details());
        triggers = new double[code.triggers().size()];
        details = new double[code.details().size()];
        wasTrue = new boolean[code.events().size()];
        for (int i = 0; i < wasTrue.length; i++) {
            wasTrue[i] = code.events().get(i).initiallyTrue();
        }
    }

    long executed() {
        return executed;
    }

    /** When the next delayed event is due. */
    double nextTime() {
        double next = Watch.NEVER;
        for (int i = 0; i < pending.size(); i++) {
            next = Math.min(next, pending.get(i).due);
        }
        return next;
    }

    /** Times that differ only by the rounding of a sum are the same. */
    boolean isDue(double time) {
        return time <= memory.time + 4 * Math.ulp(memory.time);
    }

    void shift(double by) {
        pending.replaceAll(old -> new Pending(old.event, old.due + by, old.values));
    }

    /** To be called when the state has been moved from outside, so that it has passed through nothing. */
    void forgetGaps() {
        for (int gap = 0; gap < code.gaps(); gap++) {
            memory.values[code.gapSlot(gap)] = 0;
        }
    }

    /** Carries out all that is due now, and all that this sets off. True if there was anything. */
    boolean process() {
        if (wasTrue.length == 0) {
            return false;
        }
        int count = 0;
        checkTriggers();
        forgetGaps();
        for (Pending next = choose(); next != null; next = choose()) {
            if (++count > LONGEST_CASCADE) {
                throw failure(next.event, "is set off again and again while no time passes. Break the cascade.");
            }
            execute(next);
            checkTriggers();
        }
        if (code.gaps() > 0) {
            checkTriggers();
        }
        for (int gap = 0; gap < code.gaps(); gap++) {
            memory.values[code.gapSlot(gap)] = Math.signum(triggers[wasTrue.length + gap]);
        }
        if (count > 0) {
            refuseChatter();
        }
        return count > 0;
    }

    private void checkTriggers() {
        memory.load();
        triggerCode.run(triggers);
        detailCode.run(details);
        for (int i = 0; i < wasTrue.length; i++) {
            int event = i;
            boolean isTrue = triggers[i] != 0;
            if (isTrue && !wasTrue[i]) {
                schedule(i);
            } else if (!isTrue && wasTrue[i] && !code.events().get(i).persistent()) {
                pending.removeIf(waiting -> waiting.event == event);
            }
            wasTrue[i] = isTrue;
        }
    }

    private void schedule(int event) {
        double delay = details[code.delay(event)];
        if (!(delay >= 0)) {
            throw failure(event, "has a delay of " + Numbers.rounded(delay) + ". A delay must be 0 or more.");
        }
        pending.add(new Pending(event, memory.time + delay, values(event)));
    }

    private double[] values(int event) {
        int first = code.firstValue(event);
        return Arrays.copyOfRange(
                details, first, first + code.events().get(event).assignments().size());
    }

    /** The due event of the highest priority, by lot among equals. Those without a priority come last, in turn. */
    private @Nullable Pending choose() {
        Pending best = null;
        double highest = Double.NEGATIVE_INFINITY;
        int equals = 0;
        for (Pending candidate : pending) {
            if (!isDue(candidate.due)) {
                continue;
            }
            double priority = details[code.priority(candidate.event)];
            if (Double.isNaN(priority)) {
                throw failure(candidate.event, "has a priority that is not a number. Check its formula.");
            }
            if (best == null || priority > highest) {
                best = candidate;
                highest = priority;
                equals = 1;
            } else if (priority == highest
                    && code.events().get(candidate.event).priority().isPresent()
                    && draw(++equals) == 0) {
                best = candidate;
            }
        }
        return best;
    }

    /** A generator's state cannot be saved, so each draw has its own. */
    private int draw(int bound) {
        return new SplittableRandom(SEED + SEED_STRIDE * draws++).nextInt(bound);
    }

    private void execute(Pending due) {
        pending.remove(due);
        Event event = code.events().get(due.event);
        double[] values = event.valuesFromTriggerTime() ? due.values : values(due.event);
        int next = 0;
        for (String target : event.assignments().keySet()) {
            memory.set(memory.layout.slot(target), values[next++]);
        }
        executed++;
        lastEvent = due.event;
        afterAssignment.run();
    }

    private void refuseChatter() {
        chatter = Math.abs(memory.time - lastTime) <= 1e-12 * Math.abs(memory.time) ? chatter + 1 : 0;
        lastTime = memory.time;
        if (chatter > LONGEST_CHATTER) {
            throw endless();
        }
    }

    /** Blames the last event for a run that gets nowhere. */
    SolverException endless() {
        return failure(lastEvent, "recurs without end, so that the run gets nowhere. Give its trigger a dead band.");
    }

    private SolverException failure(int event, String cause) {
        return Failures.of(memory, "event '" + code.events().get(event).id() + "' " + cause);
    }

    void note(Notes notes) {
        executed = notes.of(executed);
        draws = notes.of(draws);
        lastTime = notes.of(lastTime);
        lastEvent = notes.of(lastEvent);
        chatter = notes.of(chatter);
        notes.of(wasTrue);
        notes.of(pending);
    }
}
