package org.petersen.solve.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.petersen.SolverException;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.linear.PivotingLu;

/**
 * Pseudo-transient continuation: follows the equations, with the clock stopped, over ever longer spans, until Newton's
 * method finds a stable root close by. As the way is followed under error control, it is the root that a run ends in.
 */
final class SteadyState {
    /** Where a batch reactor ends depends on the way, so that is followed closely for as long as it comes cheaply. */
    private static final Tolerances CLOSE = new Tolerances(1e-10, 1e-13);

    private static final int CLOSE_STEPS = 10_000;
    private static final double CLOSE_REACH = 1e-7;
    private static final Tolerances LOOSE = new Tolerances(1e-3, 1e-7);
    private static final double LOOSE_REACH = 0.02;
    private static final int MOST_STEPS = 60_000;
    private static final int STEPS_BETWEEN_TRIES = 50;
    private static final double LONGEST = 1e40;

    /** So many attempts for each accepted step are the sign of a kink. */
    private static final double RATTLING = 1.3;

    private static final int MOST_LEAPS = 50;
    private static final double LEAP_REACH = 0.2;

    /** Of a larger system, only the states that vanish are tested for growth. */
    private static final int LARGEST_TESTED_WHOLE = 80;

    /** Enough e-foldings for a disturbance the size of rounding to show. */
    private static final double FOLDINGS = 50;

    private final Memory memory;
    private final Scales scales;
    private final Stepper stepper;
    private final Method method;
    private final Newton newton;
    private final StepSize size = new StepSize();
    private int steps;
    private double @Nullable [] suspect;

    SteadyState(Memory memory, Scales scales, Stepper stepper) {
        this.memory = memory;
        this.scales = scales;
        this.stepper = stepper;
        Linearisation jacobian = new Linearisation(memory, memory.equations.exact());
        method = new Method(Tableau.RODAS4, jacobian, new PivotingLu(jacobian.sparsity), null);
        newton = new Newton(memory, scales, jacobian);
    }

    /** The clock must be stopped. */
    void find() {
        for (double horizon = 1e-3; horizon < LONGEST; horizon = Math.max(horizon, 3 * memory.time)) {
            int before = steps;
            double from = memory.time;
            for (int i = 0; i < STEPS_BETWEEN_TRIES && memory.time < horizon; i++) {
                step(horizon);
            }
            if (steps - before > RATTLING * STEPS_BETWEEN_TRIES && !isClose() && suspect == null) {
                leap(Math.abs(memory.time - from));
            }
            boolean found = newton.converges(1000 * memory.time, isClose() ? CLOSE_REACH : LOOSE_REACH);
            stepper.forget();
            if (found && isStable()) {
                Vectors.copy(newton.root, memory.y);
                return;
            }
        }
        throw restless();
    }

    /**
     * On a kink, linearised steps rattle from side to side and stay short. Implicit Euler steps that are solved in full do not, so
     * these take over for as long as they change no state by much.
     */
    private void leap(double first) {
        double length = first;
        for (int i = 0; i < MOST_LEAPS && length >= first / 16 && length < 10 * memory.time; i++) {
            steps++;
            if (newton.leaps(length, LEAP_REACH)) {
                Vectors.copy(newton.root, memory.y);
                scales.include(memory.y);
                memory.time += length;
                length *= 2;
            } else {
                length /= 3;
            }
        }
    }

    private boolean isClose() {
        return steps < CLOSE_STEPS && memory.equations.system().stiffCouplings().isEmpty();
    }

    /**
     * Long steps damp what should grow. So where the Jacobian shows growth, the run goes on in short ones. If it stays all
     * the same, the root is exact, or on a kink whose other side holds it.
     */
    private boolean isStable() {
        if (suspect != null && newton.isNear(suspect, CLOSE_REACH)) {
            return true;
        }
        int states = memory.layout.states();
        List<Integer> tested = IntStream.range(0, states)
                .filter(i -> states <= LARGEST_TESTED_WHOLE || newton.vanishes(i))
                .filter(i -> newton.moving[i] || memory.y[i] != 0)
                .boxed()
                .toList();
        Optional<Growth> growth = Growth.of(method.jacobian, tested);
        if (growth.isEmpty()) {
            return true;
        }
        suspect = newton.root.clone();
        memory.time = 0;
        double until = (FOLDINGS + smallness(tested)) / growth.get().rate();
        for (int i = 0; i < MOST_STEPS / 6 && memory.time < until; i++) {
            step(memory.time + 0.5 / growth.get().speed());
        }
        return false;
    }

    /** The e-foldings that the smallest of some states needs to reach 1. */
    private double smallness(List<Integer> states) {
        return states.stream()
                .filter(i -> memory.y[i] != 0)
                .mapToDouble(i -> -Math.log(Math.abs(memory.y[i])))
                .reduce(0, Math::max);
    }

    private void step(double stop) {
        double from = memory.time;
        while (true) {
            if (++steps > MOST_STEPS) {
                throw restless();
            }
            Tolerances tolerances = isClose() ? CLOSE : LOOSE;
            double to = size.end(from, stop);
            double error = stepper.attempt(method, to) ? stepper.error(tolerances) : Double.NaN;
            if (error <= 1 && stepper.endIsUsable(to)) {
                size.accepted(to - from, error, method.tableau.order);
                stepper.accept(to);
                return;
            }
            size.rejected(to - from, error > 1 ? error : Double.NaN, method.tableau.order);
            if (to - from <= 1.5 * StepSize.least(from)) {
                restartClock(to, tolerances);
                from = 0;
            }
        }
    }

    /** Nothing depends on this clock, and near 0 it can show shorter steps. */
    private void restartClock(double to, Tolerances tolerances) {
        if (!stepper.examine(method, to)) {
            throw Failures.singular(memory, method.lu.singularColumn());
        }
        if (memory.time == 0) {
            throw Failures.collapse(memory, stepper.worst(tolerances));
        }
        memory.time = 0;
    }

    private SolverException restless() {
        return Failures.of(
                memory,
                Failures.unknown(memory, newton.restless())
                        + " keeps changing. Check whether it oscillates or grows without bound, by a run in time.");
    }
}
