package org.petersen.math.internal;

import org.petersen.math.Expr;
import org.petersen.math.Op;

/** Moves the sign of a coefficient in and out of its formula, so that it looks as published: -1/Y_H, not -(1/Y_H). */
public final class Signs {
    private Signs() {}

    public static Expr negated(Expr formula) {
        return formula.op() == Op.MUL || formula.op() == Op.DIV
                ? Expr.of(formula.op(), negated(formula.arg(0)), formula.arg(1))
                : formula.negate();
    }

    /** Whether the whole of it stands under a minus sign. */
    public static boolean isNegated(Expr formula) {
        return formula.op() == Op.NEG || (formula.isNumber() && formula.value() < 0);
    }

    /** Whether a product starts with a minus sign. */
    public static boolean isNegative(Expr formula) {
        return switch (formula.op()) {
            case NUMBER -> formula.value() < 0;
            case MUL, DIV -> isNegative(formula.arg(0));
            default -> formula.op() == Op.NEG;
        };
    }
}
