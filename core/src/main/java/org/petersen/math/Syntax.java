package org.petersen.math;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The infix notation that the parser and the printer share. */
final class Syntax {
    static final int PREFIX = 6;
    static final int ATOM = 8;

    /** A sign stands ahead of any shorter one that it begins with. */
    static final List<Infix> INFIX = List.of(
            new Infix(Op.OR, "||", 1),
            new Infix(Op.AND, "&&", 2),
            new Infix(Op.LE, "<=", 3),
            new Infix(Op.GE, ">=", 3),
            new Infix(Op.EQ, "==", 3),
            new Infix(Op.NE, "!=", 3),
            new Infix(Op.LT, "<", 3),
            new Infix(Op.GT, ">", 3),
            new Infix(Op.ADD, "+", 4),
            new Infix(Op.SUB, "-", 4),
            new Infix(Op.POW, "^", 7),
            new Infix(Op.POW, "**", 7),
            new Infix(Op.MUL, "*", 5),
            new Infix(Op.DIV, "/", 5));

    static final Map<String, Expr> CONSTANTS = Map.of(
            "time", Expr.TIME, "Infinity", Expr.number(Double.POSITIVE_INFINITY), "NaN", Expr.number(Double.NaN));

    static final Map<String, Op> FUNCTIONS = Arrays.stream(Op.values())
            .filter(op ->
                    op.arity() > 0 && op != Op.NEG && op != Op.NOT && infix(op).isEmpty())
            .collect(Collectors.toUnmodifiableMap(Syntax::functionName, op -> op));

    private Syntax() {}

    record Infix(Op op, String sign, int binding) {}

    static Optional<Infix> infix(Op op) {
        return INFIX.stream().filter(infix -> infix.op() == op).findFirst();
    }

    static String functionName(Op op) {
        return op.name().toLowerCase(Locale.ROOT);
    }
}
