package org.petersen.bsm.internal;

import java.util.Arrays;
import java.util.Map;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.plant.internal.Faults;

/** The states through which a faulty sensor or actuator goes (Rosen et al. 2008), one for each 15 minutes. */
public final class FaultChain {
    public static final int WORKING = 1;
    public static final int DRIFT = 2;
    public static final int SHIFT = 3;
    public static final int FIXED = 4;
    public static final int FAILURE = 5;
    public static final int GAIN = 6;
    public static final int CALIBRATION = 7;

    public static final int STEPS_PER_DAY = 96;

    private static final double ROUNDING = 1e-12;
    /** Lets 15 minutes be written as 0.0104 d. */
    private static final double SHORTEST_IN_STEPS = 0.998;

    private final MarkovChain chain;

    private FaultChain(MarkovChain chain) {
        this.chain = chain;
    }

    /**
     * The chain that spends the given shares of its time in the named states, and works for the rest.
     *
     * @param shares from 0 to 1; by the names of {@link Faults#KINDS}; a state that is not named is never entered
     * @param days the mean duration of each state that has a share
     * @throws InputException if no chain has these shares and durations
     */
    public static FaultChain of(Map<String, Double> shares, Map<String, Double> days) {

        double[] share = new double[CALIBRATION + 1];
        double[] leaving = new double[CALIBRATION + 1];
        for (int state = DRIFT; state <= CALIBRATION; state++) {
            share[state] = share(shares, name(state));
            leaving[state] = share[state] > 0 || days.containsKey(name(state)) ? 1 / steps(days, name(state)) : 1;
        }
        share[WORKING] = 1 - Arrays.stream(share).sum();
        if (share[WORKING] <= ROUNDING) {
            throw new InputException("the shares of the faults sum to " + Numbers.rounded(1 - share[WORKING])
                    + ", which leaves no time for working. Give shares that sum to less than 1, such as 0.05 for 5 %.");
        }
        return new FaultChain(new MarkovChain(transitions(share, leaving)));
    }

    /** Of a step between two states, each from 1 to 7. */
    public double probability(int from, int to) {
        return chain.probability(from - 1, to - 1);
    }

    /** The state, from 1 to 7, in each of so many steps. The first is {@link #WORKING}. */
    public int[] states(int steps, RandomStream random) {
        return Arrays.stream(chain.walk(steps, random)).map(state -> state + 1).toArray();
    }

    /** Drift, shift and a wrong gain end in a calibration, and only a calibration gives a wrong gain. */
    private static double[][] transitions(double[] share, double[] leaving) {
        double[] entries = new double[share.length];
        Arrays.setAll(entries, state -> share[state] * leaving[state]);
        double[][] p = new double[share.length][share.length];
        for (int state = DRIFT; state <= FAILURE; state++) {
            p[WORKING][state] = entries[state] / share[WORKING];
        }
        p[WORKING][CALIBRATION] = routineCalibrations(entries) / share[WORKING];
        for (int state = DRIFT; state <= GAIN; state++) {
            p[state][state == FIXED || state == FAILURE ? WORKING : CALIBRATION] = leaving[state];
        }
        p[CALIBRATION][GAIN] = entries[GAIN] > 0 ? entries[GAIN] / share[CALIBRATION] : 0;
        p[CALIBRATION][WORKING] = Math.max(0, leaving[CALIBRATION] - p[CALIBRATION][GAIN]);
        double failing = Arrays.stream(p[WORKING]).sum();
        if (failing > 1 + ROUNDING) {
            throw new InputException(
                    "the faults come so often that working would last "
                            + Numbers.rounded(15 / failing, 3)
                            + " minutes on average, which is less than one step of 15. Give smaller shares or longer durations.");
        }
        double[][] rows = new double[CALIBRATION][];
        for (int state = WORKING; state <= CALIBRATION; state++) {
            p[state][state] = Math.max(0, 1 - Arrays.stream(p[state]).sum());
            rows[state - 1] = Arrays.copyOfRange(p[state], WORKING, share.length);
        }
        return rows;
    }

    private static double routineCalibrations(double[] entries) {
        double repairs = entries[DRIFT] + entries[SHIFT] + entries[GAIN];
        if (entries[CALIBRATION] < repairs * (1 - ROUNDING)) {
            throw new InputException("each drift, shift and wrong gain ends in a calibration. They come "
                    + Numbers.rounded(repairs * STEPS_PER_DAY, 4) + " times a day, but calibrations only "
                    + Numbers.rounded(entries[CALIBRATION] * STEPS_PER_DAY, 4)
                    + " times. Give 'calibration' a larger share or a shorter duration.");
        }
        return Math.max(0, entries[CALIBRATION] - repairs);
    }

    private static double share(Map<String, Double> shares, String name) {
        double share = shares.getOrDefault(name, 0.0);
        if (!(share >= 0 && share <= 1)) {
            throw new InputException("the share of '" + name + "' is " + Numbers.rounded(share)
                    + ". Give a share of the time from 0 to 1, such as 0.05 for 5 %.");
        }
        return share;
    }

    private static double steps(Map<String, Double> days, String name) {
        Double duration = days.get(name);
        if (duration == null) {
            throw new InputException(
                    "'" + name + "' has a share of the time, but no mean duration. Give one, in days.");
        }
        if (!Double.isFinite(duration) || duration * STEPS_PER_DAY < SHORTEST_IN_STEPS) {
            throw new InputException("the mean duration of '" + name + "' is " + Numbers.rounded(duration)
                    + " d. Give at least one step of 15 minutes, which is 0.0104 d.");
        }
        return Math.max(1, duration * STEPS_PER_DAY);
    }

    private static String name(int state) {
        return Faults.KINDS.get(state - DRIFT);
    }
}
