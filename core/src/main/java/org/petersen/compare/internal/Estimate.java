package org.petersen.compare.internal;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Arithmetic;

/** A computed number with a bound on its round-off, so that cancellation is never taken for a difference. */
record Estimate(double value, double error) {
    private static final double TOLERANCE = 1e-9;

    /** Spreadsheets keep 15 digits. */
    private static final double ROUND_OFF = 1e-14;

    /** What comes of a branch whose condition round-off could decide either way. */
    private static final Estimate DOUBTFUL = new Estimate(Double.NaN, Double.POSITIVE_INFINITY);

    static Estimate of(double value) {
        return new Estimate(value, ROUND_OFF * Math.abs(value));
    }

    /** Whether it says anything: it is finite, and no branch was taken on a doubtful condition. */
    boolean usable() {
        return Double.isFinite(value) && Double.isFinite(error);
    }

    boolean agrees(Estimate other) {
        double allowed = TOLERANCE * Math.abs(value) + error + other.error + Double.MIN_NORMAL;
        return usable() && other.usable() && Math.abs(value - other.value) <= allowed;
    }

    Estimate times(Estimate other) {
        return apply(Op.MUL, this, other);
    }

    Estimate over(Estimate other) {
        return apply(Op.DIV, this, other);
    }

    /** A step for {@link Graph#fold}. A symbol that comes here has no value. */
    static Estimate apply(Expr node, List<Estimate> args) {
        // A comparison would turn a doubtful value into a certain 0.
        if (node.op() != Op.IF && args.contains(DOUBTFUL)) {
            return DOUBTFUL;
        }
        return switch (node.op()) {
            case NUMBER -> of(node.value());
            case SYMBOL, TIME -> of(Double.NaN);
            case CALL -> standIn(node.name(), args);
            case IF -> args.get(0).error == 0 ? args.get(args.get(0).value != 0 ? 1 : 2) : DOUBTFUL;
            default -> args.size() == 1 ? apply(node.op(), args.get(0)) : apply(node.op(), args.get(0), args.get(1));
        };
    }

    private static Estimate apply(Op op, Estimate x) {
        double value = Arithmetic.apply(op, x.value);
        return result(op, value, spread(x, value, moved -> Arithmetic.apply(op, moved)));
    }

    private static Estimate apply(Op op, Estimate a, Estimate b) {
        double value = Arithmetic.apply(op, a.value, b.value);
        // A whole exponent is exact, and no other would do for a negative base.
        boolean exact = op == Op.POW && b.value == Math.rint(b.value);
        double error = spread(a, value, moved -> Arithmetic.apply(op, moved, b.value))
                + (exact ? 0 : spread(b, value, moved -> Arithmetic.apply(op, a.value, moved)));
        return result(op, value, error);
    }

    private static Estimate result(Op op, double value, double error) {
        boolean truth = op.compareTo(Op.LT) >= 0 && op.compareTo(Op.NOT) <= 0;
        return new Estimate(value, truth ? error : error + Math.ulp(1.0) * Math.abs(value));
    }

    private static double spread(Estimate x, double value, DoubleUnaryOperator function) {
        if (x.error == 0 || Double.isInfinite(x.value)) {
            return 0;
        }
        return Math.max(
                Math.abs(function.applyAsDouble(x.value + x.error) - value),
                Math.abs(function.applyAsDouble(x.value - x.error) - value));
    }

    /** A function that is defined elsewhere equals only itself, on the same arguments. */
    private static Estimate standIn(String name, List<Estimate> args) {
        Random weights = new Random(name.hashCode());
        Estimate sum = of(1 + weights.nextDouble());
        for (Estimate arg : args) {
            sum = apply(Op.ADD, sum, apply(Op.ASINH, arg.times(of(1 + weights.nextDouble()))));
        }
        return sum;
    }
}
