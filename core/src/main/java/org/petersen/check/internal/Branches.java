package org.petersen.check.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.Derived;
import org.petersen.model.Interface;

/** The two sides of each min, max and if in an interface's assignments, and which of them samples have reached. */
final class Branches {
    /** A side that wins by no more than this share of the terms may have won by round-off. */
    private static final double TIE = 1e-12;

    private final List<Branch> all = new ArrayList<>();
    private final Set<Branch> reached = new HashSet<>();
    private final Map<Branch, Approach> nearest = new HashMap<>();

    /**
     * One side of a choice.
     *
     * @param within the side of an if in which the choice stands, and without which it is not made
     */
    record Branch(String assignment, Expr choice, boolean first, Optional<Branch> within) {
        /** Above 0 where the branch is taken, and else the nearer to 0 the nearer it is to that. */
        double margin(Values values) {
            double outer = within.map(branch -> branch.margin(values)).orElse(1.0);
            if (outer <= 0) {
                return outer - 2;
            }
            double lead = switch (choice.op()) {
                case MIN -> excess(choice.arg(1), choice.arg(0), values);
                case MAX -> excess(choice.arg(0), choice.arg(1), values);
                default -> truth(choice.arg(0), values);
            };
            return Double.isNaN(lead) ? -1 : (first ? lead : -lead) - TIE;
        }

        @Override
        public String toString() {
            return choice.op() == Op.IF
                    ? "in " + assignment + ", that " + choice.arg(0) + (first ? " holds" : " does not hold")
                    : "in " + assignment + ", that " + choice.arg(first ? 0 : 1) + " is "
                            + (choice.op() == Op.MIN ? "below " : "above ") + choice.arg(first ? 1 : 0);
        }
    }

    private record Approach(double margin, Map<String, Double> sample) {}

    Branches(Interface link) {
        for (Derived assignment : link.assignments()) {
            collect(assignment.id(), assignment.formula(), Optional.empty());
        }
    }

    private void collect(String assignment, Expr formula, Optional<Branch> within) {
        Set<Expr> seen = new HashSet<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(formula));
        while (!pending.isEmpty()) {
            Expr node = pending.remove();
            if (!seen.add(node)) {
                continue;
            }
            pending.addAll(node.op() == Op.IF ? node.args().subList(0, 1) : node.args());
            if (node.op() == Op.IF || node.op() == Op.MIN || node.op() == Op.MAX) {
                for (boolean first : List.of(true, false)) {
                    Branch branch = new Branch(assignment, node, first, within);
                    all.add(branch);
                    if (node.op() == Op.IF) {
                        collect(assignment, node.arg(first ? 1 : 2), Optional.of(branch));
                    }
                }
            }
        }
    }

    /** From -1 to 1. */
    private static double excess(Expr a, Expr b, Values values) {
        double difference = values.of(a).value() - values.of(b).value();
        return difference == 0
                ? 0
                : difference / (values.of(a).scale() + values.of(b).scale());
    }

    /** Positive if the condition holds and negative if not, and for a comparison the larger the clearer that is. */
    private static double truth(Expr condition, Values values) {
        double clearness = switch (condition.op()) {
            case LT, LE, GT, GE, EQ, NE -> Math.abs(excess(condition.arg(0), condition.arg(1), values));
            default -> 1;
        };
        return (values.of(condition).value() != 0 ? 1 : -1) * Math.max(clearness, 2 * TIE);
    }

    /** Says whether the sample is the first to reach some branch. Only a random one may be the start of a search. */
    boolean visit(Sample sample) {
        int before = reached.size();
        for (Branch branch : missed()) {
            double margin = branch.margin(sample.values());
            if (margin > 0) {
                reached.add(branch);
            } else if (sample.kind() != Sample.Kind.REAL) {
                nearest.merge(branch, new Approach(margin, sample.given()), (a, b) -> b.margin > a.margin ? b : a);
            }
        }
        return reached.size() > before;
    }

    int size() {
        return all.size();
    }

    List<Branch> missed() {
        return all.stream().filter(branch -> !reached.contains(branch)).toList();
    }

    /** A sample that reaches a branch that none has yet, looked for from the one that came nearest. */
    Optional<Sample> search(Branch branch, Sampler sampler) {
        return Optional.ofNullable(nearest.get(branch))
                .filter(approach -> !reached.contains(branch))
                .flatMap(approach -> sampler.climb(approach.sample, branch::margin));
    }
}
