package org.petersen.math;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.Numbers;
import org.petersen.math.internal.Signs;

/** Writes infix formulas, with the brackets that make them read back as the same tree. It does not recurse. */
final class Printer {
    private final StringBuilder text = new StringBuilder();
    /** What is still to be written, from left to right: formulas, and the signs between them. */
    private final Deque<Object> pending = new ArrayDeque<>();

    private Printer() {}

    static String print(Expr formula) {
        Printer printer = new Printer();
        printer.pending.push(formula);
        while (!printer.pending.isEmpty()) {
            printer.step();
        }
        return printer.text.toString();
    }

    private void step() {
        Object next = pending.pop();
        if (next instanceof Expr node) {
            List<Object> parts = parts(node);
            for (int i = parts.size() - 1; i >= 0; i--) {
                pending.push(parts.get(i));
            }
        } else if (text.append(next).length() > Limits.FORMULA_CHARACTERS) {
            throw new InputException("written out, the formula '" + text.substring(0, 40) + "...' has more than "
                    + Limits.FORMULA_CHARACTERS + " characters. Give its repeated parts names of their own.");
        }
    }

    private static List<Object> parts(Expr node) {
        List<Object> parts = new ArrayList<>();
        switch (node.op()) {
            case NUMBER -> parts.add(Numbers.exact(node.value()));
            case SYMBOL -> parts.add(node.name());
            case TIME -> parts.add("time");
            case NEG, NOT -> {
                parts.add(node.op() == Op.NEG ? "-" : "!");
                afterSign(node.arg(0), Syntax.PREFIX, parts);
            }
            default ->
                Syntax.infix(node.op())
                        .ifPresentOrElse(infix -> operation(infix, node, parts), () -> call(node, parts));
        }
        return parts;
    }

    private static void operation(Syntax.Infix infix, Expr node, List<Object> parts) {
        operand(node.arg(0), bracketsFirst(infix, node), parts);
        parts.add(infix.binding() >= Syntax.PREFIX - 1 ? infix.sign() : " " + infix.sign() + " ");
        afterSign(node.arg(1), infix.binding() + 1, parts);
    }

    private static void call(Expr node, List<Object> parts) {
        parts.add((node.op() == Op.CALL ? node.name() : Syntax.functionName(node.op())) + "(");
        for (Expr arg : node.args()) {
            if (parts.size() > 1) {
                parts.add(", ");
            }
            parts.add(arg);
        }
        parts.add(")");
    }

    /** {@code a - -b} would read back correctly, but people misread it. */
    private static void afterSign(Expr operand, int needed, List<Object> parts) {
        operand(operand, binding(operand) < needed || startsWithMinus(operand), parts);
    }

    private static void operand(Expr operand, boolean bracketed, List<Object> parts) {
        parts.addAll(bracketed ? List.of("(", operand, ")") : List.of(operand));
    }

    private static boolean bracketsFirst(Syntax.Infix infix, Expr node) {
        return binding(node.arg(0)) < infix.binding() + (infix.op() == Op.POW ? 1 : 0);
    }

    private static boolean startsWithMinus(Expr formula) {
        Expr first = formula;
        for (Optional<Syntax.Infix> infix = Syntax.infix(first.op());
                infix.isPresent() && !bracketsFirst(infix.get(), first);
                infix = Syntax.infix(first.op())) {
            first = first.arg(0);
        }
        return Signs.isNegated(first);
    }

    private static int binding(Expr node) {
        return switch (node.op()) {
            case NUMBER -> node.value() < 0 ? Syntax.PREFIX : Syntax.ATOM;
            case NEG, NOT -> Syntax.PREFIX;
            default -> Syntax.infix(node.op()).map(Syntax.Infix::binding).orElse(Syntax.ATOM);
        };
    }
}
