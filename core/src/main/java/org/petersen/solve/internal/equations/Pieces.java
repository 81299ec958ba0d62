package org.petersen.solve.internal.equations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/** A choice among formulas by the time alone, as the formula that holds from each of a rising row of times on. */
final class Pieces {
    private static final Set<Op> COMPARING = EnumSet.range(Op.LT, Op.NE);
    private static final Set<Op> LOGIC = EnumSet.of(Op.AND, Op.OR, Op.NOT);

    /** The first is minus infinity. */
    final double[] starts;

    final Expr[] formulas;

    private final Map<Expr, BitSet> truths = new HashMap<>();

    private record Branch(Expr formula, BitSet spans) {}

    /** The choices are those that {@link #choices} finds under the root. */
    Pieces(Expr root, Set<Expr> choices) {
        starts = starts(choices.stream().map(choice -> choice.arg(0)).toList());
        formulas = new Expr[starts.length];
        Deque<Branch> pending = new ArrayDeque<>(List.of(new Branch(root, spans(0, starts.length))));
        while (!pending.isEmpty()) {
            Branch branch = pending.pop();
            Expr node = branch.formula;
            if (!choices.contains(node)) {
                branch.spans.stream().forEach(span -> formulas[span] = node);
            } else if (!branch.spans.isEmpty()) {
                BitSet then = truth(node.arg(0));
                then.and(branch.spans);
                branch.spans.andNot(then);
                pending.push(new Branch(node.arg(2), branch.spans));
                pending.push(new Branch(node.arg(1), then));
            }
        }
    }

    /** The tests of the time that lead from a formula to its pieces. None if it does not begin with one. */
    static Set<Expr> choices(Expr root) {
        Set<Expr> choices = new HashSet<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Expr node = pending.pop();
            if (node.op() == Op.IF && testsTime(node.arg(0)) && choices.add(node)) {
                pending.push(node.arg(1));
                pending.push(node.arg(2));
            }
        }
        return choices;
    }

    private static boolean testsTime(Expr test) {
        if (COMPARING.contains(test.op())) {
            return test.args().contains(Expr.TIME)
                    && test.args().stream().anyMatch(side -> side.isNumber() && Double.isFinite(side.value()));
        }
        return LOGIC.contains(test.op()) && test.args().stream().allMatch(Pieces::testsTime);
    }

    /** A test such as {@code time <= 2} changes at the number next after 2. */
    private static double[] starts(List<Expr> tests) {
        DoubleStream changes = Graph.nodes(tests).stream()
                .filter(node -> COMPARING.contains(node.op()))
                .flatMapToDouble(test -> {
                    double at = threshold(test);
                    return DoubleStream.of(at, Math.nextUp(at))
                            .filter(time -> holds(test, time) != holds(test, Math.nextDown(time)));
                });
        return DoubleStream.concat(DoubleStream.of(Double.NEGATIVE_INFINITY), changes)
                .sorted()
                .distinct()
                .toArray();
    }

    private static double threshold(Expr test) {
        return test.arg(test.arg(0).isNumber() ? 0 : 1).value();
    }

    private static boolean holds(Expr test, double time) {
        return test.evaluate(Map.of("time", time)) != 0;
    }

    /** The spans in which a test holds, as a set that the caller may change. */
    private BitSet truth(Expr test) {
        if (COMPARING.contains(test.op())) {
            return (BitSet) truths.computeIfAbsent(test, this::comparison).clone();
        }
        List<BitSet> parts = new ArrayList<>();
        test.args().forEach(part -> parts.add(truth(part)));
        BitSet result = parts.get(0);
        switch (test.op()) {
            case AND -> result.and(parts.get(1));
            case OR -> result.or(parts.get(1));
            default -> result.flip(0, starts.length);
        }
        return result;
    }

    private BitSet comparison(Expr test) {
        double at = threshold(test);
        int on = firstFrom(at);
        int after = firstFrom(Math.nextUp(at));
        BitSet spans = new BitSet();
        spans.set(0, on, holds(test, Math.nextDown(at)));
        spans.set(on, after, holds(test, at));
        spans.set(after, starts.length, holds(test, Math.nextUp(at)));
        return spans;
    }

    private int firstFrom(double time) {
        int found = Arrays.binarySearch(starts, time);
        return found >= 0 ? found : -found - 1;
    }

    private static BitSet spans(int from, int to) {
        BitSet spans = new BitSet();
        spans.set(from, to);
        return spans;
    }
}
