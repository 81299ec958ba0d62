package org.petersen.sbml.internal.mathml;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/** What each of MathML's operators means in the operations of {@link Expr}. */
final class Operators {
    private static final Map<String, Op> DIRECT = Arrays.stream(Op.values())
            .filter(op -> op.arity() > 0 && op != Op.NEG && op != Op.IF)
            .collect(Collectors.toUnmodifiableMap(MathMl::element, op -> op));
    private static final Map<String, String> RECIPROCALS =
            Map.of("sec", "cos", "csc", "sin", "cot", "tan", "sech", "cosh", "csch", "sinh", "coth", "tanh");

    private Operators() {}

    static boolean exists(String name) {
        return DIRECT.containsKey(name)
                || RECIPROCALS.containsKey(name.replaceFirst("^arc", ""))
                || name.equals("implies");
    }

    static Expr apply(String name, List<Expr> args) {
        Op op = DIRECT.get(name);
        if (op == null) {
            return derived(name, args);
        }
        return switch (op) {
            case ADD, OR, XOR -> chain(op, args).orElse(Expr.ZERO);
            case MUL, AND -> chain(op, args).orElse(Expr.ONE);
            case MIN, MAX -> chain(op, args).orElseThrow(() -> new InputException("<" + name + "> needs an argument."));
            case LT, LE, GT, GE, EQ -> relation(op, args);
            case SUB -> args.size() == 1 ? Expr.of(Op.NEG, args.get(0)) : Expr.of(op, exactly(2, name, args));
            default -> Expr.of(op, exactly(op.arity(), name, args));
        };
    }

    static Expr root(Expr degree, Expr of) {
        return degree.is(2) ? Expr.of(Op.SQRT, of) : Expr.of(Op.POW, of, reciprocal(degree));
    }

    static Expr log(Expr base, Expr of) {
        return base.is(10) ? Expr.of(Op.LOG10, of) : Expr.of(Op.DIV, Expr.of(Op.LN, of), Expr.of(Op.LN, base));
    }

    /** Values and their conditions in turn, and at the end perhaps a value for all other cases. */
    static Expr piecewise(List<Expr> parts) {
        Expr result = parts.size() % 2 == 1 ? parts.get(parts.size() - 1) : Expr.number(Double.NaN);
        for (int i = parts.size() / 2 - 1; i >= 0; i--) {
            result = Expr.of(Op.IF, parts.get(2 * i + 1), parts.get(2 * i), result);
        }
        return result;
    }

    static Expr[] exactly(int count, String name, List<Expr> args) {
        if (args.size() != count) {
            throw new InputException("<" + name + "> takes " + count + (count == 1 ? " argument" : " arguments")
                    + ", not " + args.size() + ".");
        }
        return args.toArray(Expr[]::new);
    }

    private static Expr derived(String name, List<Expr> args) {
        if (name.equals("implies")) {
            Expr[] both = exactly(2, name, args);
            return Expr.of(Op.OR, Expr.of(Op.NOT, both[0]), both[1]);
        }
        Expr x = exactly(1, name, args)[0];
        return name.startsWith("arc")
                ? apply("arc" + Ordered.get(RECIPROCALS, name.substring(3)), List.of(reciprocal(x)))
                : reciprocal(apply(Ordered.get(RECIPROCALS, name), args));
    }

    private static Expr reciprocal(Expr x) {
        return Expr.of(Op.DIV, Expr.ONE, x);
    }

    private static Optional<Expr> chain(Op op, List<Expr> args) {
        return args.stream().reduce((a, b) -> Expr.of(op, a, b));
    }

    private static Expr relation(Op op, List<Expr> args) {
        if (args.size() < 2) {
            throw new InputException("<" + MathMl.element(op) + "> needs two or more arguments.");
        }
        return apply(
                "and",
                IntStream.range(1, args.size())
                        .mapToObj(i -> Expr.of(op, args.get(i - 1), args.get(i)))
                        .toList());
    }
}
