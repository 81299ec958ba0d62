package org.petersen.solve.internal.run;

import java.util.Arrays;

/**
 * Lets go of moving switches that cannot be held: one that is thrown straight back because the state slides along it, or
 * all when a held one leaves a formula without a value. Error control alone then sees to them, until they come to rest.
 */
final class Sliding {
    private static final int STEPS_TO_REST = 10;
    private static final long MOST_FLIPS = 200_000;

    private final Memory memory;
    private final Watch watch;
    private final int[] freeFor;
    private final long[] flippedAt;
    private final long[] flips;
    private final double[] last;
    private long step;
    private boolean anyFree;

    Sliding(Memory memory, Watch watch) {
        this.memory = memory;
        this.watch = watch;
        int size = memory.equations.moving().held();
        freeFor = new int[size];
        flippedAt = new long[size];
        flips = new long[size];
        last = new double[size];
        Arrays.fill(flippedAt, -STEPS_TO_REST);
    }

    boolean anyFree() {
        return anyFree;
    }

    void freeAll() {
        for (int i = 0; i < freeFor.length; i++) {
            freeFor[i] = STEPS_TO_REST;
            watch.setFree(i, true);
            anyFree = true;
        }
        watch.hold();
    }

    /** Frees all switches or none, for a search in which jumps are not located. */
    void suspend(boolean suspended) {
        for (int i = 0; i < freeFor.length; i++) {
            watch.setFree(i, suspended || freeFor[i] > 0);
        }
        watch.hold();
    }

    /**
     * To be called after each step.
     *
     * @param crossed whether it ended where a switch changes
     * @param atOnce whether that was at its very start
     */
    void stepped(boolean crossed, boolean atOnce) {
        step++;
        if (!crossed && !anyFree) {
            return;
        }
        for (int i = 0; i < last.length; i++) {
            last[i] = watch.held(i);
        }
        watch.hold();
        anyFree = false;
        for (int i = 0; i < last.length; i++) {
            if (watch.held(i) != last[i]) {
                flipped(i, atOnce);
            } else if (freeFor[i] > 0) {
                freeFor[i]--;
            }
            anyFree |= freeFor[i] > 0;
        }
        suspend(false);
    }

    private void flipped(int i, boolean atOnce) {
        if (freeFor[i] > 0 || (atOnce && step - flippedAt[i] <= 2)) {
            freeFor[i] = STEPS_TO_REST;
        }
        flips[i] = step - flippedAt[i] <= 2 * STEPS_TO_REST && (freeFor[i] > 0 || atOnce) ? flips[i] + 1 : flips[i] / 2;
        flippedAt[i] = step;
        if (flips[i] > MOST_FLIPS) {
            throw Failures.chatter(memory, memory.equations.moving().formula(i));
        }
    }

    void note(Notes notes) {
        step = notes.of(step);
        anyFree = notes.of(anyFree);
        notes.of(freeFor);
        notes.of(flippedAt);
        notes.of(flips);
    }
}
