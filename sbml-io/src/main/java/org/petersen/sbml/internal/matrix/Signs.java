package org.petersen.sbml.internal.matrix;

import org.petersen.math.Expr;
import org.petersen.math.Op;

/** Moves the sign of a coefficient in and out of its formula, so that it looks as published: -1/Y_H, not -(1/Y_H). */
final class Signs {
    private Signs() {}

    static Expr negated(Expr formula) {
        return switch (formula.op()) {
            case NUMBER, NEG -> formula.negate();
            case MUL, DIV -> Expr.of(formula.op(), negated(formula.arg(0)), formula.arg(1));
            default -> Expr.of(Op.NEG, formula);
        };
    }

    /** Whether a product starts with a minus sign. */
    static boolean isNegative(Expr formula) {
        return switch (formula.op()) {
            case NUMBER -> formula.value() < 0;
            case MUL, DIV -> isNegative(formula.arg(0));
            default -> formula.op() == Op.NEG;
        };
    }
}
