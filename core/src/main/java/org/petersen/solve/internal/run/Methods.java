package org.petersen.solve.internal.run;

import org.jspecify.annotations.Nullable;
import org.petersen.solve.internal.equations.Equations;
import org.petersen.solve.internal.equations.Jacobian;

/**
 * Chooses between cheap steps on the pruned Jacobian and dear ones on the exact one. While many steps lie between stops, it
 * tries the other method now and then, and keeps the one that covers more time for its cost.
 */
final class Methods {
    private static final int WINDOW = 1000;
    private static final int TRIAL = 60;
    private static final int SHORTEST_STAY = 4;
    private static final int CROWDED = 40;
    private static final double COST_OF_EXACT = 10;

    private final Memory memory;
    private @Nullable Method pruned;
    private @Nullable Method exact;
    private boolean usingExact;
    private boolean onTrial;
    private int attempts;
    private int stops;
    private double covered;
    private double paceToBeat;
    private long patience = 1;
    private long waited;

    /** The attempts to make on the exact Jacobian before going back, if that is fewer than a window; else 0. */
    private int stay;

    private int nextStay = SHORTEST_STAY;

    Methods(Memory memory) {
        this.memory = memory;
        usingExact = !memory.equations.canPrune();
    }

    Method current() {
        Equations equations = memory.equations;
        if (usingExact) {
            if (exact == null) {
                exact = method(Tableau.RODAS4, equations.exact(), memory.bind(equations.drift()));
            }
            return exact;
        }
        return pruned();
    }

    private Method pruned() {
        if (pruned == null) {
            pruned = method(Tableau.ROS34PW2, memory.equations.pruned(), null);
        }
        return pruned;
    }

    private Method method(Tableau tableau, Jacobian jacobian, Memory.@Nullable Evaluator drift) {
        return new Method(tableau, new Linearisation(memory, jacobian), jacobian.newLu(), drift);
    }

    boolean isExact() {
        return usingExact;
    }

    /**
     * Changes to the exact Jacobian at once. False if that is in use already. The cause is mostly a kink that is soon passed, so
     * the stay is short at first, and longer each time that it is needed again within a window.
     */
    boolean fallBack() {
        if (usingExact) {
            return false;
        }
        usingExact = true;
        stay = nextStay < WINDOW ? nextStay : 0;
        nextStay = Math.min(4 * nextStay, WINDOW);
        patience *= onTrial ? 2 : 1;
        onTrial = false;
        newWindow();
        return true;
    }

    /** Counts an attempt that moved the clock by so much, and perhaps reached a stop. */
    void count(double progress, boolean stopped) {
        covered += progress;
        stops += stopped ? 1 : 0;
        attempts++;
        if (attempts == stay) {
            stay = 0;
            usingExact = false;
            newWindow();
        } else if (attempts >= (onTrial ? TRIAL : WINDOW) && memory.equations.canPrune()) {
            nextStay = usingExact ? nextStay : SHORTEST_STAY;
            review();
            newWindow();
        }
    }

    private void review() {
        double pace = covered / attempts / (usingExact ? COST_OF_EXACT : 1);
        if (onTrial) {
            onTrial = false;
            boolean better = pace > paceToBeat;
            usingExact = better == usingExact;
            patience = better ? 1 : 2 * patience;
        } else if ((usingExact || attempts > CROWDED * stops) && ++waited >= patience) {
            waited = 0;
            onTrial = true;
            paceToBeat = pace;
            usingExact = !usingExact;
        }
    }

    private void newWindow() {
        attempts = 0;
        stops = 0;
        covered = 0;
    }

    void note(Notes notes) {
        usingExact = notes.of(usingExact);
        onTrial = notes.of(onTrial);
        attempts = notes.of(attempts);
        stops = notes.of(stops);
        covered = notes.of(covered);
        paceToBeat = notes.of(paceToBeat);
        patience = notes.of(patience);
        waited = notes.of(waited);
        stay = notes.of(stay);
        nextStay = notes.of(nextStay);
        if (memory.equations.canPrune()) {
            pruned().note(notes);
        }
    }
}
