package org.petersen.bsm.influent.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.petersen.InputException;
import org.petersen.bsm.internal.MarkovChain;
import org.petersen.bsm.internal.RandomStream;
import org.petersen.internal.Numbers;

/** The discharges of one toxicant: a Markov chain of none, inhibitory and toxic, with one step for each sample. */
final class Discharges {
    static final List<String> LEVELS = List.of("inhibitory", "toxic");

    private final Fraction toxicant;
    private final MarkovChain chain;
    private final RandomStream random;
    /** In g/d, by state. */
    private final double[] loads = new double[1 + LEVELS.size()];

    private int state;

    Discharges(Fraction toxicant, Parameters parameters) {
        this.toxicant = toxicant;
        random = RandomStream.of(parameters.whole("seed"), toxicant.id());
        double[] shares = LEVELS.stream()
                .mapToDouble(level -> share(toxicant, level, parameters))
                .toArray();
        double end = 24 / (Series.PER_DAY * parameters.get("dischargeDuration"));
        double discharging = shares[0] + shares[1];
        if (discharging * (1 + end) > 1) {
            throw new InputException("the shares of time with a discharge of " + toxicant.id() + " add up to "
                    + Numbers.rounded(discharging) + ". A pause follows each discharge, so set them to at most "
                    + Numbers.rounded(1 / (1 + end), 3) + " together.");
        }
        double[] begin = Arrays.stream(shares)
                .map(share -> share * end / (1 - discharging))
                .toArray();
        chain = new MarkovChain(new double[][] {
            {Math.max(0, 1 - begin[0] - begin[1]), begin[0], begin[1]}, {end, 1 - end, 0}, {end, 0, 1 - end}
        });
        for (int i = 0; i < shares.length; i++) {
            loads[1 + i] = shares[i] > 0 ? 1000 * parameters.get(toxicant.key(LEVELS.get(i) + "Load")) : 0;
        }
    }

    /** Those that are discharged at all. */
    static List<Fraction> toxicants(Parameters parameters) {
        return Fraction.of(Fraction.Pool.DISCHARGE).stream()
                .filter(toxicant -> LEVELS.stream()
                                .mapToDouble(level -> share(toxicant, level, parameters))
                                .sum()
                        > 0)
                .toList();
    }

    static Optional<String> caution(Parameters parameters) {
        List<String> ids = toxicants(parameters).stream().map(Fraction::id).toList();
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of("assumption: the frequency and load of the discharges of " + String.join(" and ", ids)
                        + ", and the constants of their effect, are not the benchmark's, which publishes none.");
    }

    Fraction toxicant() {
        return toxicant;
    }

    /** The load in the next 15 minutes, in g/d. */
    double next() {
        double load = loads[state];
        state = chain.next(state, random);
        return load;
    }

    /** Neither a share nor a load has a default, so each needs the other. */
    private static double share(Fraction toxicant, String level, Parameters parameters) {
        String share = toxicant.key(level + "Share");
        String load = toxicant.key(level + "Load");
        if (parameters.get(share) > 0 && !parameters.has(load)) {
            throw missing(share, load, "in kg/d while a discharge lasts");
        }
        if (parameters.get(load) > 0 && !parameters.has(share)) {
            throw missing(load, share, "as the share of time with such a discharge");
        }
        return parameters.has(share) ? parameters.get(share) : 0;
    }

    private static InputException missing(String given, String needed, String meaning) {
        return new InputException("the influent generator has '" + given + "' but no '" + needed
                + "'. The benchmark publishes no value for it: give your own, " + meaning + ".");
    }
}
