package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Algebra;
import org.petersen.math.internal.Graph;
import org.petersen.math.internal.Signs;
import org.petersen.math.internal.Simplifier;

/** Builds formulas for people to read: fractions stay fractions, signs move outward, and sums start with a plus. */
final class Legible {
    private Legible() {}

    /** The shorter of the normal form and the formula's own grouping. */
    static Expr of(Expr formula) {
        Expr tidy = Algebra.tidy(Graph.fold(formula, Legible::rebuild));
        List<Expr> plus = new ArrayList<>();
        List<Expr> minus = new ArrayList<>();
        collect(Graph.fold(tidy, Legible::rebuild), plus, minus);
        if (plus.size() + minus.size() < 2) {
            return tidy;
        }
        Expr sum = plus.isEmpty() ? Signs.negated(minus.remove(0)) : plus.remove(0);
        for (Expr term : plus) {
            sum = Expr.of(Op.ADD, sum, term);
        }
        for (Expr term : minus) {
            sum = Expr.of(Op.SUB, sum, term);
        }
        return sum;
    }

    private static Expr rebuild(Expr node, List<Expr> args) {
        if (args.size() != 2 || !Set.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV).contains(node.op())) {
            return Simplifier.rebuild(node, args);
        }
        Expr a = args.get(0);
        Expr b = args.get(1);
        if ((node.op() == Op.MUL || node.op() == Op.DIV) && (Signs.isNegated(a) || Signs.isNegated(b))) {
            return rebuild(node, Signs.isNegated(a) ? List.of(a.negate(), b) : List.of(a, b.negate()))
                    .negate();
        }
        // Folding two numbers would round them, and the algebra would no longer be exact.
        boolean rounds = a.isNumber() && b.isNumber() && !a.is(0) && !b.is(0) && !b.is(1);
        return rounds ? node.withArgs(args) : Simplifier.rebuild(node, args);
    }

    private static void collect(Expr sum, List<Expr> plus, List<Expr> minus) {
        if (sum.op() == Op.ADD || sum.op() == Op.SUB) {
            collect(sum.arg(0), plus, minus);
            collect(sum.op() == Op.SUB ? sum.arg(1).negate() : sum.arg(1), plus, minus);
        } else if (Signs.isNegated(sum)) {
            collect(sum.negate(), minus, plus);
        } else {
            plus.add(sum);
        }
    }
}
