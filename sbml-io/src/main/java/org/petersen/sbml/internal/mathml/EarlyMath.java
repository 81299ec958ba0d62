package org.petersen.sbml.internal.mathml;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/** Restates a formula for SBML before Level 3 Version 2, which has fewer operators and keeps truth apart from numbers. */
final class EarlyMath {
    static final Set<Op> LOGIC = Ordered.copyOf(List.of(Op.AND, Op.OR, Op.XOR, Op.NOT));

    private static final Set<Op> RELATIONS = EnumSet.of(Op.LT, Op.LE, Op.GT, Op.GE, Op.EQ, Op.NE);

    private EarlyMath() {}

    static Expr of(Expr formula, boolean truth) {
        Expr restated = Graph.fold(formula, EarlyMath::restate);
        return truth ? asTruth(restated) : asNumber(restated);
    }

    private static Expr restate(Expr node, List<Expr> parts) {
        if (node.op() == Op.CALL && node.name().equals(MathMl.RATE_OF)) {
            throw new InputException("rateOf exists only in Level 3 Version 2. Write that version.");
        }
        List<Expr> args = new ArrayList<>();
        for (Expr part : parts) {
            args.add(
                    LOGIC.contains(node.op()) || (node.op() == Op.IF && args.isEmpty())
                            ? asTruth(part)
                            : asNumber(part));
        }
        return switch (node.op()) {
            case MIN, MAX ->
                Expr.of(
                        Op.IF,
                        Expr.of(node.op() == Op.MIN ? Op.GT : Op.LT, args.get(0), args.get(1)),
                        args.get(1),
                        args.get(0));
            case QUOTIENT -> quotient(args);
            case REM -> Expr.of(Op.SUB, args.get(0), Expr.of(Op.MUL, args.get(1), quotient(args)));
            default -> node.withArgs(args);
        };
    }

    private static Expr quotient(List<Expr> args) {
        Expr ratio = Expr.of(Op.DIV, args.get(0), args.get(1));
        return Expr.of(Op.IF, Expr.of(Op.LT, ratio, Expr.ZERO), Expr.of(Op.CEIL, ratio), Expr.of(Op.FLOOR, ratio));
    }

    private static boolean isTruth(Expr formula) {
        return LOGIC.contains(formula.op()) || RELATIONS.contains(formula.op());
    }

    private static Expr asTruth(Expr formula) {
        if (formula.isNumber()) {
            return formula.is(0) ? Expr.ZERO : Expr.ONE;
        }
        return isTruth(formula) ? formula : Expr.of(Op.NE, formula, Expr.ZERO);
    }

    private static Expr asNumber(Expr formula) {
        return isTruth(formula) ? Expr.of(Op.IF, formula, Expr.ONE, Expr.ZERO) : formula;
    }
}
