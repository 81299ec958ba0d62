package org.petersen.solve.internal.run;

import org.jspecify.annotations.Nullable;
import org.petersen.solve.internal.equations.Switches;

/**
 * Holds switches still, and finds the first time at which one of them changes. It halves a span for as long as the range of
 * a switch over it leaves that open, so it also finds a change that is undone a moment later.
 */
final class Watch {
    static final double NEVER = Double.POSITIVE_INFINITY;

    private static final int DEEPEST = 64;
    private static final int MOST_CREDIT = 4000;

    private final Memory memory;
    private final Switches switches;
    private final Course course;
    private final Memory.Evaluator values;

    private final double[] held;
    private final double[] found;
    private final double[] bounds;
    private final boolean[] free;
    private final int allowance;

    /** Halvings to spare. Ranges can stay open for ever, as for x &lt; y where the two move as one. */
    private int credit = MOST_CREDIT;

    private long changes;

    private Memory.@Nullable Evaluator ranges;

    private Watch(Memory memory, Switches switches, Course course, int allowance) {
        this.memory = memory;
        this.switches = switches;
        this.course = course;
        this.allowance = allowance;
        values = memory.bind(switches.values());

        held = new double[switches.size()];
        found = new double[switches.size()];
        bounds = new double[2 * switches.size()];
        free = new boolean[switches.size()];
    }

    /** For the switches that can be searched ahead of the steps. */
    static Watch timed(Memory memory) {
        return new Watch(memory, memory.equations.timed(), new Course(memory, memory.y), MOST_CREDIT);
    }

    /** For those that are searched along each step. */
    static Watch moving(Memory memory, Course course) {
        return new Watch(memory, memory.equations.moving(), course, 4);
    }

    boolean isEmpty() {
        return held.length == 0;
    }

    /** Holds the switches that are not free at their values for the present state. */
    void hold() {
        memory.load();
        values.run(found);
        boolean changed = false;
        for (int i = 0; i < held.length; i++) {
            changed |= differs(i);
            held[i] = found[i];
        }
        for (int i = 0; i < switches.held(); i++) {
            memory.values[switches.heldSlot(i)] = free[i] ? Double.NaN : held[i];
        }
        changes += changed ? 1 : 0;
    }

    /** How often {@link #hold} has found a change. */
    long changes() {
        return changes;
    }

    /** Has the rates work out a switch themselves, and stops watching it; or undoes that. Takes effect at {@link #hold}. */
    void setFree(int index, boolean isFree) {
        free[index] = isFree;
    }

    double held(int index) {
        return held[index];
    }

    /** The first time after {@code from}, and up to {@code to}, at which a switch is not as it is held. */
    double firstChange(double from, double to) {
        if (isEmpty()) {
            return NEVER;
        }
        credit = Math.min(MOST_CREDIT, credit + allowance);
        return search(from, to, 0);
    }

    private double search(double from, double to, int depth) {
        if (!mayChange(from, to)) {
            return NEVER;
        }
        double middle = from + (to - from) / 2;
        if (middle <= from || middle >= to || depth >= DEEPEST || credit <= 0) {
            return hasChanged(to) ? bisect(from, to) : NEVER;
        }
        credit--;
        double first = search(from, middle, depth + 1);
        first = first < NEVER ? first : search(middle, to, depth + 1);
        credit += first < NEVER ? 1 : 0;
        return first;
    }

    /** A time at which a switch changes, given that one has changed by {@code to}. */
    double bisect(double from, double to) {
        double before = from;
        double after = to;
        for (double t = from + (to - from) / 2; t > before && t < after; t = before + (after - before) / 2) {
            if (hasChanged(t)) {
                after = t;
            } else {
                before = t;
            }
        }
        return after;
    }

    boolean hasChanged(double time) {
        memory.loadTime(time);
        for (int leaf = 0; leaf < switches.leaves(); leaf++) {
            memory.values[switches.leafSlot(leaf)] = leafAt(leaf, time);
        }
        values.run(found);
        for (int i = 0; i < held.length; i++) {
            if (!free[i] && differs(i)) {
                return true;
            }
        }
        return false;
    }

    private boolean differs(int i) {
        return found[i] != held[i] && !(Double.isNaN(found[i]) && Double.isNaN(held[i]));
    }

    private boolean mayChange(double from, double to) {
        loadBounds(from, to);
        if (ranges == null) {
            ranges = memory.bind(switches.ranges());
        }
        ranges.run(bounds);
        for (int i = 0; i < held.length; i++) {
            if (!free[i] && (bounds[2 * i] != held[i] || bounds[2 * i + 1] != held[i])) {
                return true;
            }
        }
        return false;
    }

    /** Inputs are straight lines here, since steps end on their knots. */
    private void loadBounds(double from, double to) {
        double[] slots = memory.values;
        memory.loadTime(from);
        for (int leaf = 0; leaf < switches.leaves(); leaf++) {
            slots[switches.boundSlot(leaf)] = leafAt(leaf, from);
        }
        memory.loadTime(to);
        for (int leaf = 0; leaf < switches.leaves(); leaf++) {
            int slot = switches.leafSlot(leaf);
            int bound = switches.boundSlot(leaf);
            double first = slots[bound];
            double last = leafAt(leaf, to);
            double turn = slot < memory.y.length ? course.turningValue(slot, from, to) : first;
            slots[bound] = Math.min(Math.min(first, last), turn);
            slots[bound + 1] = Math.max(Math.max(first, last), turn);
        }
    }

    private double leafAt(int leaf, double time) {
        int slot = switches.leafSlot(leaf);
        return slot < memory.y.length ? course.value(slot, time) : memory.values[slot];
    }

    void note(Notes notes) {
        credit = notes.of(credit);
        changes = notes.of(changes);
        notes.of(held);
        notes.of(free);
    }
}
