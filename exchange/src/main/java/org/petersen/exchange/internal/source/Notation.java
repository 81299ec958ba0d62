package org.petersen.exchange.internal.source;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/** Writes operations in a language. Numbers and truth values are kept apart, since each language mixes them in its own way. */
final class Notation {
    private static final int LOGIC = 1;
    private static final int COMPARISON = 2;
    private static final int SUM = 3;
    private static final int PRODUCT = 4;
    private static final int POWER = 5;
    private static final int ATOM = 6;

    private static final Set<Op> TRUTHS = EnumSet.range(Op.LT, Op.NOT);
    private static final Map<Op, String> ORDERS = Map.of(Op.LT, "<", Op.LE, "<=", Op.GT, ">", Op.GE, ">=", Op.EQ, "==");

    /** A formula as code. Its size counts the operations, and its depth bounds that of its brackets. */
    record Text(String code, int binding, boolean truth, int size, int depth) {
        static Text atom(String code, boolean truth) {
            return new Text(code, ATOM, truth, 0, 0);
        }

        private String bound(int needed) {
            return binding >= needed ? code : "(" + code + ")";
        }

        private String afterSign(int needed) {
            return code.startsWith("-") ? "(" + code + ")" : bound(needed);
        }
    }

    private final Language language;

    Notation(Language language) {
        this.language = language;
    }

    static boolean isTruth(Expr node) {
        return TRUTHS.contains(node.op());
    }

    Text write(Expr node, List<Text> args) {
        if (node.isNumber()) {
            return new Text(language.number(node.value()), node.value() < 0 ? PRODUCT : ATOM, false, 0, 0);
        }
        Text text = operation(node, args);
        int size = args.stream().mapToInt(Text::size).sum() + 1;
        // A chain such as a + b + c nests nothing.
        int depth = args.stream()
                .mapToInt(arg -> arg.depth + (arg.binding == text.binding && text.code.startsWith(arg.code) ? 0 : 1))
                .max()
                .orElse(0);
        return new Text(text.code, text.binding, isTruth(node), size, depth);
    }

    private Text operation(Expr node, List<Text> args) {
        Text a = args.get(0);
        Text b = args.get(args.size() > 1 ? 1 : 0);
        return switch (node.op()) {
            case ADD -> infix(a, "+", b, SUM);
            case SUB -> infix(a, "-", b, SUM);
            case MUL -> infix(a, "*", b, PRODUCT);
            case DIV -> infix(a, "/", b, PRODUCT);
            case NEG -> code("-" + number(a).afterSign(PRODUCT), PRODUCT);
            case POW ->
                language.powerSign(node)
                        .map(sign ->
                                code(number(a).bound(ATOM) + sign + number(b).bound(ATOM), POWER))
                        .orElseGet(() -> call(node, args));
            case LT, LE, GT, GE, EQ -> comparison(a, Ordered.get(ORDERS, node.op()), b);
            case NE -> comparison(a, language.sign(Op.NE), b);
            case AND, OR ->
                code(
                        truth(a).bound(COMPARISON) + " " + language.sign(node.op()) + " " + truth(b).bound(COMPARISON),
                        LOGIC);
            case XOR ->
                code(truth(a).bound(ATOM) + " " + language.sign(Op.NE) + " " + truth(b).bound(ATOM), COMPARISON);
            case NOT -> code(language.sign(Op.NOT) + truth(a).bound(ATOM), LOGIC);
            case IF -> code(language.choice(truth(a).code, number(b).code, number(args.get(2)).code), ATOM);
            default -> call(node, args);
        };
    }

    private Text infix(Text a, String sign, Text b, int binding) {
        return code(number(a).bound(binding) + " " + sign + " " + number(b).afterSign(binding + 1), binding);
    }

    private Text comparison(Text a, String sign, Text b) {
        return code(number(a).code + " " + sign + " " + number(b).code, COMPARISON);
    }

    private Text call(Expr node, List<Text> args) {
        String list = args.stream().map(arg -> number(arg).code).collect(Collectors.joining(", "));
        return code(language.function(node.op()) + "(" + list + ")", ATOM);
    }

    Text number(Text text) {
        return text.truth ? code(language.numberOf(text.code), ATOM) : text;
    }

    private Text truth(Text text) {
        return text.truth ? text : code(text.code + " " + language.sign(Op.NE) + " " + language.number(0), COMPARISON);
    }

    private static Text code(String code, int binding) {
        return new Text(code, binding, false, 0, 0);
    }
}
