package org.petersen.math.internal;

import java.util.List;
import java.util.Map;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.CombinatoricsUtils;
import org.hipparchus.util.FastMath;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/** What each operation means in numbers. Generated code must agree with it. */
public final class Arithmetic {
    private Arithmetic() {}

    public static double evaluate(Expr node, List<Double> args, Map<String, Double> values) {
        return switch (node.op()) {
            case NUMBER -> node.value();
            case SYMBOL, TIME -> {
                Double value = values.get(node.toString());
                if (value == null) {
                    throw new InputException("'" + node + "' has no value.");
                }
                yield value;
            }
            case CALL -> throw new InputException("the function '" + node.name() + "' is not defined.");
            case IF -> args.get(0) != 0 ? args.get(1) : args.get(2);
            default -> args.size() == 1 ? apply(node.op(), args.get(0)) : apply(node.op(), args.get(0), args.get(1));
        };
    }

    public static double apply(Op op, double x) {
        return switch (op) {
            case NEG -> -x;
            case ABS -> Math.abs(x);
            case FLOOR -> Math.floor(x);
            case CEIL -> Math.ceil(x);
            case FACTORIAL -> factorial(x);
            case SQRT -> Math.sqrt(x);
            case EXP -> Math.exp(x);
            case LN -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
            case SINH -> Math.sinh(x);
            case COSH -> Math.cosh(x);
            case TANH -> Math.tanh(x);
            case ASINH -> FastMath.asinh(x);
            case ACOSH -> FastMath.acosh(x);
            case ATANH -> FastMath.atanh(x);
            case NOT -> truth(x == 0);
            default -> throw new IllegalArgumentException(op + " does not take one argument");
        };
    }

    public static double apply(Op op, double a, double b) {
        return switch (op) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case POW -> Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case REM -> a % b;
            case QUOTIENT -> Math.rint((a - a % b) / b);
            case LT -> truth(a < b);
            case LE -> truth(a <= b);
            case GT -> truth(a > b);
            case GE -> truth(a >= b);
            case EQ -> truth(a == b);
            case NE -> truth(a != b);
            case AND -> truth(a != 0 && b != 0);
            case OR -> truth(a != 0 || b != 0);
            case XOR -> truth((a != 0) != (b != 0));
            default -> throw new IllegalArgumentException(op + " does not take two arguments");
        };
    }

    private static double factorial(double x) {
        if (x > 100) {
            // The library's gamma function overflows early, and then gives NaN.
            return x > 171 ? Double.POSITIVE_INFINITY : Math.exp(Gamma.logGamma(x + 1));
        }
        return x >= 0 && x <= 20 && x == Math.rint(x)
                ? (double) CombinatoricsUtils.factorial((int) x)
                : Gamma.gamma(x + 1);
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
