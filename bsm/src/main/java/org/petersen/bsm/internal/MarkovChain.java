package org.petersen.bsm.internal;

import java.util.Arrays;

/** A chain of states, numbered from 0, in which each step depends only on the state before. */
public final class MarkovChain {
    private static final double ROUNDING = 1e-9;

    private final double[][] transitions;

    /** Row i holds the probabilities of the steps from state i, which sum to 1. */
    public MarkovChain(double[][] transitions) {
        this.transitions = Arrays.stream(transitions).map(double[]::clone).toArray(double[][]::new);
        for (double[] row : this.transitions) {
            if (row.length != transitions.length
                    || !Arrays.stream(row).allMatch(p -> p >= 0)
                    || Math.abs(Arrays.stream(row).sum() - 1) > ROUNDING) {
                throw new IllegalArgumentException(
                        Arrays.toString(row) + " is not a row of " + transitions.length + " probabilities");
            }
        }
    }

    public double probability(int from, int to) {
        return transitions[from][to];
    }

    /** The first state whose cumulative probability exceeds one uniform draw. */
    public int next(int state, RandomStream random) {
        double[] row = transitions[state];
        double draw = random.uniform();
        double cumulative = 0;
        int next = state;
        for (int to = 0; to < row.length && cumulative <= draw; to++) {
            if (row[to] > 0) {
                cumulative += row[to];
                next = to;
            }
        }
        return next;
    }

    /** The state in each of so many steps. The first is state 0, and takes no draw. */
    public int[] walk(int steps, RandomStream random) {
        int[] states = new int[steps];
        for (int k = 1; k < steps; k++) {
            states[k] = next(states[k - 1], random);
        }
        return states;
    }
}
