package org.petersen.math.internal;

import static org.petersen.math.Expr.ONE;
import static org.petersen.math.Expr.ZERO;
import static org.petersen.math.internal.Simplifier.build;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/** Symbolic differentiation, forward through the graph, so that shared nodes share their derivatives too. */
public final class Derivatives {
    private static final Expr STEP = Expr.number(0x1p-17);

    private Derivatives() {}

    /** For each root, its derivatives by those of the variables (symbols, or the time) on which it depends. */
    public static List<Map<Expr, Expr>> gradients(List<Expr> roots, Set<Expr> variables) {
        Map<Expr, Map<Expr, Expr>> known = new HashMap<>();
        variables.forEach(variable -> known.put(variable, Map.of(variable, ONE)));
        return roots.stream()
                .map(root -> Graph.fold(root, known, Derivatives::gradient))
                .toList();
    }

    private static Map<Expr, Expr> gradient(Expr node, List<Map<Expr, Expr>> args) {
        Map<Expr, Expr> gradient = new LinkedHashMap<>();
        for (Map<Expr, Expr> arg : args) {
            for (Expr variable : arg.keySet()) {
                gradient.computeIfAbsent(
                        variable,
                        v -> chain(
                                node,
                                args.stream().map(g -> g.getOrDefault(v, ZERO)).toList()));
            }
        }
        gradient.values().removeIf(derivative -> derivative.is(0));
        return gradient;
    }

    /** The derivative of an operation, given the derivatives {@code d} of its arguments. */
    public static Expr chain(Expr node, List<Expr> d) {
        Expr a = node.arg(0);
        Expr da = d.get(0);
        return switch (node.op()) {
            case ADD -> da.plus(d.get(1));
            case SUB -> da.minus(d.get(1));
            case MUL -> da.times(node.arg(1)).plus(a.times(d.get(1)));
            case DIV -> da.minus(node.times(d.get(1))).over(node.arg(1));
            case POW -> power(node, da, d.get(1));
            case NEG -> da.negate();
            case MIN -> Expr.choose(build(Op.LE, a, node.arg(1)), da, d.get(1));
            case MAX -> Expr.choose(build(Op.GE, a, node.arg(1)), da, d.get(1));
            case REM -> da.minus(build(Op.QUOTIENT, a, node.arg(1)).times(d.get(1)));
            case IF -> Expr.choose(a, d.get(1), d.get(2));
            case CALL -> throw new InputException("the function '" + node.name() + "' is not defined.");
            default -> slope(node, a).times(da);
        };
    }

    private static Expr power(Expr node, Expr dBase, Expr dExponent) {
        Expr base = node.arg(0);
        Expr exponent = node.arg(1);
        Expr byBase = exponent.times(build(Op.POW, base, exponent.minus(ONE)));
        // 0^x is flat in x, though its logarithm is not finite.
        Expr byExponent = Expr.choose(build(Op.EQ, base, ZERO), ZERO, node.times(build(Op.LN, base)));
        return byBase.times(dBase).plus(byExponent.times(dExponent));
    }

    private static Expr slope(Expr node, Expr x) {
        return switch (node.op()) {
            case ABS -> Expr.choose(build(Op.GE, x, ZERO), ONE, ONE.negate());
            case SQRT -> Expr.number(0.5).over(node);
            case EXP -> node;
            case LN -> ONE.over(x);
            case LOG10 -> Expr.number(1 / Math.log(10)).over(x);
            case SIN -> build(Op.COS, x);
            case COS -> build(Op.SIN, x).negate();
            case TAN -> ONE.plus(node.times(node));
            case ASIN -> ONE.over(build(Op.SQRT, ONE.minus(x.times(x))));
            case ACOS -> ONE.over(build(Op.SQRT, ONE.minus(x.times(x)))).negate();
            case ATAN -> ONE.over(ONE.plus(x.times(x)));
            case SINH -> build(Op.COSH, x);
            case COSH -> build(Op.SINH, x);
            case TANH -> ONE.minus(node.times(node));
            case ASINH -> ONE.over(build(Op.SQRT, x.times(x).plus(ONE)));
            case ACOSH -> ONE.over(build(Op.SQRT, x.times(x).minus(ONE)));
            case ATANH -> ONE.over(ONE.minus(x.times(x)));
            // Between whole numbers it is the gamma function, whose slope has no closed form in these operations.
            case FACTORIAL ->
                build(Op.FACTORIAL, x.plus(STEP))
                        .minus(build(Op.FACTORIAL, x.minus(STEP)))
                        .over(STEP.times(2));
            default -> ZERO; // Tests and roundings are flat between their jumps.
        };
    }
}
