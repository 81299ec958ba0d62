package org.petersen.plant.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.math.internal.Simplifier;

/** Solves equations {@code x = f(x, y, ...)} symbolically, where they are linear apart from a few minima and maxima. */
final class Elimination {
    /** Each kink doubles the size of the solution. */
    private static final int MOST_KINKS = 3;

    private Elimination() {}

    /** The target as a formula without the unknowns, which are the keys of the equations. */
    static Optional<Expr> solve(Map<Expr, Expr> equations, Expr target) {
        return solve(equations, target, MOST_KINKS);
    }

    private static Optional<Expr> solve(Map<Expr, Expr> equations, Expr target, int kinksLeft) {
        Optional<Expr> nonlinear = firstNonlinear(equations);
        if (nonlinear.isEmpty()) {
            return solveLinear(equations, target);
        }
        Expr kink = nonlinear.get();
        if (kinksLeft == 0 || (kink.op() != Op.MIN && kink.op() != Op.MAX)) {
            return Optional.empty();
        }
        // Solve for either side, and take the first where its own solution bears it out.
        Map<Expr, Expr> first = replace(equations, kink, kink.arg(0));
        Optional<Expr> gap = solve(first, kink.arg(0).minus(kink.arg(1)), kinksLeft - 1);
        Optional<Expr> ifFirst = solve(first, target, kinksLeft - 1);
        Optional<Expr> ifSecond = solve(replace(equations, kink, kink.arg(1)), target, kinksLeft - 1);
        if (gap.isEmpty() || ifFirst.isEmpty() || ifSecond.isEmpty()) {
            return Optional.empty();
        }
        Expr holds = Simplifier.build(kink.op() == Op.MAX ? Op.GE : Op.LE, gap.get(), Expr.ZERO);
        return Optional.of(Expr.choose(holds, ifFirst.get(), ifSecond.get()));
    }

    private static Optional<Expr> firstNonlinear(Map<Expr, Expr> equations) {
        Set<Expr> dependent = new HashSet<>(equations.keySet());
        for (Expr node : Graph.nodes(equations.values())) {
            long dependentArgs =
                    node.args().stream().filter(dependent::contains).count();
            if (dependentArgs == 0) {
                continue;
            }
            boolean linear = switch (node.op()) {
                case ADD, SUB, NEG -> true;
                case MUL -> dependentArgs == 1;
                case DIV -> !dependent.contains(node.arg(1));
                case IF -> !dependent.contains(node.arg(0));
                default -> false;
            };
            if (!linear) {
                return Optional.of(node);
            }
            dependent.add(node);
        }
        return Optional.empty();
    }

    private static Optional<Expr> solveLinear(Map<Expr, Expr> equations, Expr target) {
        Map<Expr, Expr> left = new LinkedHashMap<>(equations);
        Expr result = target;
        for (Expr unknown : equations.keySet()) {
            Expr formula = Objects.requireNonNull(left.remove(unknown));
            Expr pivot = Expr.ONE.minus(formula.derivative(unknown.name()));
            if (pivot.is(0)) {
                return Optional.empty();
            }
            Expr solved = replace(formula, unknown, Expr.ZERO).over(pivot);
            left = replace(left, unknown, solved);
            result = replace(result, unknown, solved);
        }
        return Optional.of(result);
    }

    private static Map<Expr, Expr> replace(Map<Expr, Expr> equations, Expr node, Expr by) {
        Map<Expr, Expr> replaced = new LinkedHashMap<>();
        equations.forEach((unknown, formula) -> replaced.put(unknown, replace(formula, node, by)));
        return replaced;
    }

    private static Expr replace(Expr formula, Expr node, Expr by) {
        return Graph.fold(formula, new HashMap<>(Map.of(node, by)), Simplifier::rebuild);
    }
}
