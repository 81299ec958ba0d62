package org.petersen.math.internal;

import java.util.List;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/** Local rewrites that never change the rounding of a finite result. */
public final class Simplifier {
    private Simplifier() {}

    /** A node on arguments that are already simple; a step for {@link Graph#fold}. */
    public static Expr rebuild(Expr node, List<Expr> args) {
        return switch (node.op()) {
            case NUMBER -> Expr.number(node.value());
            case SYMBOL, TIME, CALL -> node.withArgs(args);
            default -> build(node.op(), args.toArray(Expr[]::new));
        };
    }

    public static Expr build(Op op, Expr... args) {
        Expr a = args[0];
        if (op == Op.IF) {
            return a.isNumber() ? args[a.is(0) ? 2 : 1] : args[1].equals(args[2]) ? args[1] : Expr.of(op, args);
        }
        if (args.length == 1) {
            if (a.isNumber()) {
                return Expr.number(Arithmetic.apply(op, a.value()), op == Op.NEG ? a.unit() : "");
            }
            return op == Op.NEG && a.op() == Op.NEG ? a.arg(0) : Expr.of(op, a);
        }
        Expr b = args[1];
        if (a.isNumber() && b.isNumber()) {
            return Expr.number(Arithmetic.apply(op, a.value(), b.value()));
        }
        return switch (op) {
            case ADD -> sum(a, b);
            case SUB -> difference(a, b);
            case MUL -> product(a, b);
            case DIV -> quotient(a, b);
            case POW -> b.is(0) ? Expr.ONE : b.is(1) ? a : Expr.of(op, a, b);
            case MIN, MAX -> a.equals(b) ? a : Expr.of(op, a, b);
            default -> Expr.of(op, a, b);
        };
    }

    private static Expr sum(Expr a, Expr b) {
        if (a.is(0) || b.is(0)) {
            return a.is(0) ? b : a;
        }
        return Signs.isNegated(b) ? difference(a, b.negate()) : Expr.of(Op.ADD, a, b);
    }

    private static Expr difference(Expr a, Expr b) {
        if (a.is(0) || b.is(0)) {
            return b.is(0) ? a : b.negate();
        }
        if (a.equals(b)) {
            return Expr.ZERO;
        }
        return Signs.isNegated(b) ? sum(a, b.negate()) : Expr.of(Op.SUB, a, b);
    }

    private static Expr product(Expr a, Expr b) {
        if (a.is(0) || b.is(0)) {
            return Expr.ZERO;
        }
        if (a.is(1) || b.is(1)) {
            return a.is(1) ? b : a;
        }
        // Signs move outward, where a sum can absorb them.
        if (Signs.isNegated(a) || Signs.isNegated(b)) {
            return (Signs.isNegated(a) ? product(a.negate(), b) : product(a, b.negate())).negate();
        }
        return Expr.of(Op.MUL, a, b);
    }

    private static Expr quotient(Expr a, Expr b) {
        if (a.is(0) || b.is(1)) {
            return a;
        }
        return Signs.isNegated(a) ? quotient(a.negate(), b).negate() : Expr.of(Op.DIV, a, b);
    }
}
