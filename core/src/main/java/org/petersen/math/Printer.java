package org.petersen.math;

import java.util.List;
import java.util.stream.Collectors;
import org.petersen.internal.Numbers;
import org.petersen.math.internal.Graph;

/** Writes infix formulas, with the brackets that make them read back as the same tree. */
final class Printer {
    private Printer() {}

    private record Text(String text, int binding) {
        String bound(int needed) {
            return binding >= needed ? text : "(" + text + ")";
        }

        /** {@code a - -b} would read back correctly, but people misread it. */
        String afterSign(int needed) {
            return text.startsWith("-") ? "(" + text + ")" : bound(needed);
        }
    }

    static String print(Expr formula) {
        return Graph.fold(formula, Printer::text).text();
    }

    private static Text text(Expr node, List<Text> args) {
        return switch (node.op()) {
            case NUMBER -> new Text(Numbers.exact(node.value()), node.value() < 0 ? Syntax.PREFIX : Syntax.ATOM);
            case SYMBOL -> new Text(node.name(), Syntax.ATOM);
            case TIME -> new Text("time", Syntax.ATOM);
            case CALL -> call(node.name(), args);
            case NEG -> new Text("-" + args.get(0).afterSign(Syntax.PREFIX), Syntax.PREFIX);
            case NOT -> new Text("!" + args.get(0).afterSign(Syntax.PREFIX), Syntax.PREFIX);
            default ->
                Syntax.infix(node.op())
                        .map(infix -> operation(infix, args.get(0), args.get(1)))
                        .orElseGet(() -> call(Syntax.functionName(node.op()), args));
        };
    }

    private static Text operation(Syntax.Infix infix, Text left, Text right) {
        int binding = infix.binding();
        String sign = binding >= Syntax.PREFIX - 1 ? infix.sign() : " " + infix.sign() + " ";
        String first = left.bound(infix.op() == Op.POW ? binding + 1 : binding);
        return new Text(first + sign + right.afterSign(binding + 1), binding);
    }

    private static Text call(String name, List<Text> args) {
        return new Text(args.stream().map(Text::text).collect(Collectors.joining(", ", name + "(", ")")), Syntax.ATOM);
    }
}
