package org.petersen.solve.internal.run;

import java.util.Arrays;
import org.petersen.solve.internal.linear.PivotingLu;
import org.petersen.solve.internal.linear.Sparsity;

/** Finishes the search for a steady state, from a state that is near one. */
final class Newton {
    private static final int MOST_ITERATIONS = 40;
    private static final double CONVERGED = 1e-10;
    private static final double LEAP_CONVERGED = 1e-6;
    private static final double RESIDUAL = 1e-11;

    /** The part of its scale below which an unknown's error is taken as absolute. */
    private static final double FLOOR = 1e-4;

    /** The last iterate. */
    final double[] root;

    /** Whether anything moves an unknown there. The others are left out, and so keep their exact values. */
    final boolean[] moving;

    private final Memory memory;
    private final Scales scales;
    private final Memory.Evaluator rates;
    private final Linearisation jacobian;
    private final PivotingLu lu;
    private final double[] correction;
    private final double[] sizes;
    private int restless;

    Newton(Memory memory, Scales scales, Linearisation jacobian) {
        this.memory = memory;
        this.scales = scales;
        this.jacobian = jacobian;
        rates = memory.bind(memory.equations.rates());
        lu = new PivotingLu(jacobian.sparsity);
        root = new double[memory.y.length];
        correction = new double[root.length];
        sizes = new double[root.length];
        moving = new boolean[root.length];
    }

    /**
     * Whether there is a root within a relative distance of the present state. Each iteration is an implicit Euler step of a
     * great length: unlike Newton's own, it exists where conservation laws make the Jacobian singular, and keeps them.
     */
    boolean converges(double length, double reach) {
        Vectors.copy(memory.y, root);
        double change = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            linearise();
            if (change < CONVERGED && isBalanced()) {
                return true;
            }
            change = correct(length);
            if (Double.isNaN(change) || !isNear(memory.y, reach)) {
                return false;
            }
        }
        return false;
    }

    /** Solves one implicit Euler step from the present state. False if that fails, or goes beyond a relative distance. */
    boolean leaps(double length, double reach) {
        Vectors.copy(memory.y, root);
        for (int iteration = 0; iteration < MOST_ITERATIONS / 2; iteration++) {
            linearise();
            for (int i = 0; i < memory.layout.states(); i++) {
                correction[i] -= (root[i] - memory.y[i]) / length;
            }
            double change = correct(length);
            if (!(change >= LEAP_CONVERGED)) {
                return change >= 0 && isNear(memory.y, reach);
            }
        }
        return false;
    }

    private void linearise() {
        memory.load(memory.time, root);
        rates.run(correction);
        jacobian.update();
        Arrays.setAll(sizes, i -> Math.abs(root[i]) + FLOOR * scales.of(i));
    }

    /** Returns the largest relative change, or NaN if the matrix is singular. */
    private double correct(double length) {
        findMoving();
        if (!lu.factorise(jacobian.entries, 1 / length)) {
            restless = lu.singularColumn();
            return Double.NaN;
        }
        lu.solve(correction);
        Vectors.add(root, 1, correction, root.length);
        return change();
    }

    /** Whether each rate is as nothing beside its terms. A slow drift makes small corrections too, but fails this. */
    private boolean isBalanced() {
        for (int i = 0; i < root.length; i++) {
            if (!(Math.abs(correction[i]) <= RESIDUAL * jacobian.sensitivity(i, sizes))) {
                restless = i;
                return false;
            }
        }
        return true;
    }

    private void findMoving() {
        Sparsity sparsity = jacobian.sparsity;
        for (int i = 0; i < root.length; i++) {
            moving[i] = correction[i] != 0;
        }
        for (boolean spreading = true; spreading; ) {
            spreading = false;
            for (int entry = 0; entry < sparsity.entries(); entry++) {
                if (!moving[sparsity.row(entry)] && moving[sparsity.column(entry)] && jacobian.entries[entry] != 0) {
                    moving[sparsity.row(entry)] = true;
                    spreading = true;
                }
            }
        }
        for (int i = 0; i < root.length; i++) {
            lu.fix(i, !moving[i]);
        }
    }

    private double change() {
        double largest = 0;
        for (int i = 0; i < root.length; i++) {
            double change = Math.abs(correction[i]) / sizes[i];
            if (change > largest) {
                largest = change;
                restless = i;
            }
        }
        return largest;
    }

    boolean isNear(double[] other, double reach) {
        for (int i = 0; i < root.length; i++) {
            if (!(Math.abs(root[i] - other[i]) <= reach * (Math.abs(other[i]) + FLOOR * scales.of(i)))) {
                return false;
            }
        }
        return true;
    }

    /** Whether an unknown is 0 at the root, as far as can be told. */
    boolean vanishes(int unknown) {
        return Math.abs(root[unknown]) < CONVERGED * scales.of(unknown);
    }

    /** The unknown that was furthest from rest. */
    int restless() {
        return restless;
    }
}
