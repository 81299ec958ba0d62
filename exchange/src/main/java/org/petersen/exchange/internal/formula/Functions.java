package org.petersen.exchange.internal.formula;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/** The functions of formulas, under the names that people and spreadsheets give them. */
final class Functions {
    private static final Set<Op> NAMED = Stream.concat(
                    EnumSet.range(Op.MIN, Op.ATANH).stream(), Stream.of(Op.XOR, Op.IF))
            .collect(Collectors.toUnmodifiableSet());
    private static final Map<String, Op> OTHER_NAMES = Map.of(
            "pow",
            Op.POW,
            "power",
            Op.POW,
            "ifelse",
            Op.IF,
            "and",
            Op.AND,
            "or",
            Op.OR,
            "not",
            Op.NOT,
            "fact",
            Op.FACTORIAL,
            "sum",
            Op.ADD,
            "product",
            Op.MUL,
            "lg",
            Op.LOG10);
    private static final Set<Op> ANY_NUMBER = Set.of(Op.MIN, Op.MAX, Op.AND, Op.OR, Op.ADD, Op.MUL);

    private Functions() {}

    static Optional<Op> find(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return NAMED.stream()
                .filter(op -> op.name().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> Optional.ofNullable(OTHER_NAMES.get(lower)));
    }

    static Expr apply(Op op, List<Expr> args) {
        if (ANY_NUMBER.contains(op) && !args.isEmpty()) {
            return args.stream().reduce((a, b) -> Expr.of(op, a, b)).orElseThrow();
        }
        if (args.size() != op.arity()) {
            throw new InputException(op.name().toLowerCase(Locale.ROOT) + " takes " + op.arity()
                    + (op.arity() == 1 ? " argument" : " arguments") + ", not " + args.size());
        }
        return Expr.of(op, args.toArray(Expr[]::new));
    }

    /** The logarithm to the base that is the second argument. */
    static Expr logarithm(List<Expr> args) {
        return Expr.of(Op.DIV, Expr.of(Op.LN, args.get(0)), apply(Op.LN, args.subList(1, args.size())));
    }

    static Expr negated(Expr operand) {
        return operand.isNumber() && operand.value() > 0
                ? Expr.number(-operand.value(), operand.unit())
                : Expr.of(Op.NEG, operand);
    }
}
