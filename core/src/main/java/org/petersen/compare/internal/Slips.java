package org.petersen.compare.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/** Says how two formulas that differ are related, where one slip explains it. */
final class Slips {
    private static final Set<Op> BRANCHES = Set.of(Op.MIN, Op.MAX, Op.IF);

    private final Frame frame;
    private final Identity identity;

    Slips(Frame frame, Identity identity) {
        this.frame = frame;
        this.identity = identity;
    }

    /** A slip of names, which may have been made in several formulas at once. */
    Optional<String> ofNames(Expr a, Expr b) {
        List<String> onlyFirst = only(a, b);
        List<String> onlySecond = only(b, a);
        if (onlyFirst.size() > 1 || onlySecond.size() > 1) {
            return Optional.empty();
        }
        for (String x : constantsFirst(onlyFirst.isEmpty() ? a.symbols() : onlyFirst)) {
            for (String y : onlySecond.isEmpty() ? b.symbols() : onlySecond) {
                Optional<String> slip = x.equals(y) ? Optional.empty() : slip(a, b, x, y);
                if (slip.isPresent()) {
                    return slip;
                }
            }
        }
        return Optional.empty();
    }

    /** Two switches that swap their constants also swap their components, but the first is the likelier slip. */
    private List<String> constantsFirst(Collection<String> names) {
        return names.stream().sorted(Comparator.comparing(frame::isState)).toList();
    }

    private Optional<String> slip(Expr a, Expr b, String x, String y) {
        String own = frame.spelling(frame.first(), x);
        String theirs = frame.spelling(frame.second(), y);
        if (b.symbols().contains(x) && a.symbols().contains(y)) {
            boolean swapped =
                    x.compareTo(y) < 0 && identity.holds(a.substitute(Map.of(x, Expr.symbol(y), y, Expr.symbol(x))), b);
            return swapped
                    ? Optional.of(own + " and " + frame.spelling(frame.first(), y) + " have changed places")
                    : Optional.empty();
        }
        return identity.holds(a.substitute(Map.of(x, Expr.symbol(y))), b)
                        || identity.holds(a, b.substitute(Map.of(y, Expr.symbol(x))))
                ? Optional.of("B has " + theirs + " where A has " + own)
                : Optional.empty();
    }

    /** A constant factor, or else what only one depends on and whether a branch may be at fault; perhaps empty. */
    String ofShape(Expr a, Expr b) {
        List<Point> probes = new Draws(frame).probes();
        double factor = probes.get(0).of(b).value() / probes.get(0).of(a).value();
        if (Double.isFinite(factor) && factor != 0 && identity.holds(a.times(factor), b)) {
            return Estimate.of(factor).agrees(Estimate.of(-1))
                    ? "the sign is reversed"
                    : "B's is " + Numbers.rounded(factor, Math.abs(factor - 1) < 1e-4 ? 10 : 6) + " times A's";
        }
        Optional<String> branch = Optional.of(
                        "they agree over part of the range only, as where one has a min, max or if")
                .filter(text -> identity.holdsInPart(a, b)
                        && Graph.nodes(List.of(a, b)).stream()
                                .anyMatch(node -> BRANCHES.contains(node.op())
                                        && !(node.arg(0).op() == Op.SYMBOL
                                                && node.arg(1).is(0))));
        return Stream.of(dependence(frame.first(), only(a, b)), dependence(frame.second(), only(b, a)), branch)
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", and "));
    }

    private Optional<String> dependence(Side side, List<String> names) {
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("only " + Differences.letter(side.equals(frame.first())) + "'s depends on "
                        + Names.listed(names.stream()
                                .map(name -> frame.spelling(side, name))
                                .toList()));
    }

    private static List<String> only(Expr formula, Expr other) {
        Set<String> theirs = other.symbols();
        return formula.symbols().stream().filter(name -> !theirs.contains(name)).toList();
    }
}
