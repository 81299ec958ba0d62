package org.petersen.solve.internal.equations;

import static org.petersen.math.internal.Simplifier.build;

import java.util.List;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/**
 * Formulas for the least and the greatest value of another formula: interval arithmetic, done symbolically so that it
 * can be compiled. A range may be too wide but never too narrow; a bound that is not a number says nothing.
 */
record Range(Expr low, Expr high) {
    private static final Range ANY =
            new Range(Expr.number(Double.NEGATIVE_INFINITY), Expr.number(Double.POSITIVE_INFINITY));

    /** The range of an operation, given those of its arguments. */
    static Range of(Expr node, List<Range> args) {
        if (args.stream().allMatch(Range::isPoint)) {
            Expr point = node.withArgs(args.stream().map(Range::low).toList());
            return new Range(point, point);
        }
        return switch (args.size()) {
            case 1 -> of(node.op(), args.get(0));
            case 2 -> of(node.op(), args.get(0), args.get(1));
            default -> choice(args.get(0).truth(), args.get(1), args.get(2));
        };
    }

    private static Range of(Op op, Range a) {
        return switch (op) {
            case NEG, ACOS -> new Range(build(op, a.high), build(op, a.low));
            case ABS -> a.magnitude();
            case COSH -> a.magnitude().rising(op);
            case NOT -> a.truth().opposite();
            case SIN -> a.wave(op, Math.PI / 2);
            case COS -> a.wave(op, 0);
            case TAN -> select(a.passes(Math.PI / 2, Math.PI), ANY, a.rising(op));
            case FACTORIAL -> select(build(Op.GE, a.low, Expr.number(0.5)), a.rising(op), ANY);
            default -> a.rising(op);
        };
    }

    private static Range of(Op op, Range a, Range b) {
        return switch (op) {
            case ADD, MIN, MAX -> new Range(build(op, a.low, b.low), build(op, a.high, b.high));
            case SUB -> new Range(a.low.minus(b.high), a.high.minus(b.low));
            case MUL -> corners(op, a, b);
            case DIV, QUOTIENT -> select(b.truth().low, corners(op, a, b), ANY);
            case POW -> power(a, b);
            case REM -> remainder(a, b);
            case LT -> new Range(build(Op.LT, a.high, b.low), not(build(Op.GE, a.low, b.high)));
            case LE -> new Range(build(Op.LE, a.high, b.low), not(build(Op.GT, a.low, b.high)));
            case GT -> of(Op.LT, b, a);
            case GE -> of(Op.LE, b, a);
            case EQ -> of(Op.MIN, of(Op.LE, a, b), of(Op.LE, b, a));
            case NE -> of(Op.EQ, a, b).opposite();
            case AND -> of(Op.MIN, a.truth(), b.truth());
            case OR -> of(Op.MAX, a.truth(), b.truth());
            case XOR -> of(Op.NE, a.truth(), b.truth());
            default -> ANY;
        };
    }

    private static Range corners(Op op, Range a, Range b) {
        Range first = between(build(op, a.low, b.low), build(op, a.low, b.high));
        return first.with(between(build(op, a.high, b.low), build(op, a.high, b.high)));
    }

    private static Range power(Range base, Range exponent) {
        Range corners = corners(Op.POW, base, exponent);
        Range acrossZero = corners.with(corners(Op.POW, new Range(Expr.ZERO, Expr.ZERO), exponent));
        Range otherwise = select(build(Op.GE, exponent.low, Expr.ZERO), acrossZero, ANY);
        Expr monotonic = exponent.isPoint() ? base.truth().low : build(Op.GT, base.low, Expr.ZERO);
        return select(monotonic, corners, exponent.isPoint() ? otherwise : ANY);
    }

    private static Range remainder(Range a, Range b) {
        Range quotient = of(Op.QUOTIENT, a, b);
        return select(build(Op.EQ, quotient.low, quotient.high), corners(Op.REM, a, b), ANY);
    }

    private static Range choice(Range condition, Range then, Range otherwise) {
        return select(condition.low, then, select(condition.high, then.with(otherwise), otherwise));
    }

    private static Range select(Expr condition, Range then, Range otherwise) {
        return new Range(
                Expr.choose(condition, then.low, otherwise.low), Expr.choose(condition, then.high, otherwise.high));
    }

    private static Range between(Expr a, Expr b) {
        return new Range(a.min(b), a.max(b));
    }

    private static Expr not(Expr condition) {
        return build(Op.NOT, condition);
    }

    private boolean isPoint() {
        return low.equals(high);
    }

    private Range with(Range other) {
        return new Range(low.min(other.low), high.max(other.high));
    }

    private Range rising(Op op) {
        return new Range(build(op, low), build(op, high));
    }

    private Range magnitude() {
        return new Range(low.max(high.negate()).max(Expr.ZERO), high.max(low.negate()));
    }

    /** From "surely not zero" to "perhaps not zero". */
    private Range truth() {
        return new Range(
                build(Op.OR, build(Op.GT, low, Expr.ZERO), build(Op.LT, high, Expr.ZERO)), build(Op.OR, low, high));
    }

    private Range opposite() {
        return new Range(not(high), not(low));
    }

    private Range wave(Op op, double crest) {
        Range ends = between(build(op, low), build(op, high));
        return new Range(
                Expr.choose(passes(crest + Math.PI, 2 * Math.PI), Expr.number(-1), ends.low),
                Expr.choose(passes(crest, 2 * Math.PI), Expr.ONE, ends.high));
    }

    /** Whether it holds the point, give or take whole periods. */
    private Expr passes(double point, double period) {
        Expr from = low.minus(Expr.number(point)).over(Expr.number(period));
        Expr to = high.minus(Expr.number(point)).over(Expr.number(period));
        return not(build(Op.GT, build(Op.CEIL, from), to));
    }
}
