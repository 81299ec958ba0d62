package org.petersen.compare.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.math.Expr;
import org.petersen.model.Process;

/**
 * A process in the variables of a frame, at its model's own temperature, to be recognised in the other model.
 *
 * @param cells the coefficients that are not zero, of the components that both models have
 * @param rate {@code ?} if there is none
 */
record Fingerprint(Process process, Map<String, Expr> cells, Expr rate, Set<String> rateVariables, Set<String> words) {
    /** For the likeness of two rows, more than any evidence short of identity can add up to. */
    private static final double IDENTICAL = 10;

    static Fingerprint of(Frame frame, Side side, Process process) {
        Map<String, Expr> cells = frame.coefficients(side, process);
        cells.keySet().removeIf(name -> !frame.isShared(name));
        Expr rate = process.rate()
                .map(formula -> frame.atOwnTemperature(side, frame.expand(side, formula)))
                .orElse(Process.UNKNOWN);
        Set<String> variables = rate.symbols().stream().filter(frame::isShared).collect(Collectors.toSet());
        return new Fingerprint(
                process, cells, rate, variables, Words.of(process.name().isEmpty() ? process.id() : process.name()));
    }

    Expr cell(String component) {
        return cells.getOrDefault(component, Expr.ZERO);
    }

    /** 0 if they are not the same process, however changed. */
    double likeness(Fingerprint other, List<Point> probes) {
        Set<String> own = support(other);
        Set<String> theirs = other.support(this);
        double overlap = Words.overlap(own, theirs);
        double naming = Words.overlap(words, other.words);
        // A running number says nothing about a process.
        boolean named = naming == 1 && !String.join("", words).matches("\\p{L}?\\d*");
        if (overlap == 0 && !named) {
            return 0;
        }
        Optional<String> pivot = pivot(other, probes);
        boolean sameRate = ratesAgree(other, pivot, probes);
        if (overlap < 0.5 && !named && !sameRate) {
            return 0;
        }
        double known = Math.max(1, known(other).size());
        double scaled = agreeing(other, pivot, probes) / known;
        double identity = overlap == 1 && scaled == 1 && sameRate ? IDENTICAL : 0;
        return identity
                + 2 * overlap
                + scaled
                + agreeing(other, Optional.empty(), probes) / known / 2
                + (sameRate ? 1.5 : 0)
                + Words.overlap(rateVariables, other.rateVariables)
                + naming
                + (process.id().equals(other.process.id()) ? 0.25 : 0);
    }

    /** The component whose two coefficients give the factor between the rows; empty if no factor explains more than 1. */
    Optional<String> pivot(Fingerprint other, List<Point> probes) {
        Optional<String> best = Optional.empty();
        int most = explained(other, best, probes);
        List<String> known = known(other);
        for (String component : most > known.size() ? List.<String>of() : known) {
            int count = explained(other, Optional.of(component), probes);
            if (count > Math.max(most, 1)) {
                most = count;
                best = Optional.of(component);
            }
        }
        return best;
    }

    private int explained(Fingerprint other, Optional<String> pivot, List<Point> probes) {
        return agreeing(other, pivot, probes) + (ratesAgree(other, pivot, probes) ? 1 : 0);
    }

    private int agreeing(Fingerprint other, Optional<String> pivot, List<Point> probes) {
        return (int) known(other).stream()
                .filter(id -> probes.stream()
                        .allMatch(at ->
                                at.of(cell(id)).times(factor(other, pivot, at)).agrees(at.of(other.cell(id)))))
                .count();
    }

    private boolean ratesAgree(Fingerprint other, Optional<String> pivot, List<Point> probes) {
        return probes.stream()
                .allMatch(at -> at.of(rate).agrees(at.of(other.rate).times(factor(other, pivot, at))));
    }

    private Estimate factor(Fingerprint other, Optional<String> pivot, Point at) {
        return pivot.map(id -> at.of(other.cell(id)).over(at.of(cell(id)))).orElse(Estimate.of(1));
    }

    private List<String> known(Fingerprint other) {
        return cells.keySet().stream()
                .filter(id -> other.cells.containsKey(id)
                        && !cell(id).equals(Process.UNKNOWN)
                        && !other.cell(id).equals(Process.UNKNOWN))
                .toList();
    }

    /** A {@code ?} may turn out to be zero. */
    private Set<String> support(Fingerprint other) {
        return cells.keySet().stream()
                .filter(id -> other.cells.containsKey(id) || !cell(id).equals(Process.UNKNOWN))
                .collect(Collectors.toSet());
    }
}
