package org.petersen.tests.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.petersen.math.Expr;

/**
 * Reads presentation MathML as a person would: by what is visible. An {@code mrow} groups nothing, so a missing bracket
 * changes the result.
 */
final class PrintedFormula {
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("−", "-"),
            Map.entry("·", "*"),
            Map.entry("×", "*"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("=", "=="),
            Map.entry("≠", "!="),
            Map.entry("∧", "&&"),
            Map.entry("∨", "||"),
            Map.entry("¬", "!"),
            Map.entry("\u2061", ""));

    private PrintedFormula() {}

    /** The formula in a table cell, where a blank is 0. */
    static Expr in(XdmNode cell) {
        return cell.select(Steps.child("span"))
                .findFirst()
                .map(PrintedFormula::of)
                .orElse(Expr.ZERO);
    }

    /** A formula that may be set as several lines. */
    static Expr of(XdmNode span) {
        return Expr.parse(
                span.select(Steps.child("math")).map(PrintedFormula::text).collect(Collectors.joining(" ")));
    }

    private static String text(XdmNode node) {
        List<XdmNode> children = node.select(Steps.child("*")).asListOfNodes();
        if (node.getNodeName().getLocalName().equals("a")) {
            return node.attribute("href").substring("#q-".length());
        }
        List<String> parts = children.stream().map(PrintedFormula::text).toList();
        String joined = String.join(" ", parts);
        return switch (node.getNodeName().getLocalName()) {
            case "mo" -> SIGNS.getOrDefault(node.getStringValue(), node.getStringValue());
            case "mn", "mi" -> children.isEmpty() ? node.getStringValue() : joined;
            case "mtext" -> "";
            case "mfrac" -> "((" + parts.get(0) + ")/(" + parts.get(1) + "))";
            case "msup" -> parts.get(0) + "^(" + parts.get(1) + ")";
            case "msub" -> parts.get(0) + parts.get(1);
            case "msqrt" -> "sqrt(" + joined + ")";
            case "mtable" -> cases(children);
            case "mrow" -> joined.startsWith("| ") ? "abs(" + parts.get(1) + ")" : joined;
            case "math", "mtr", "mtd" -> joined;
            default -> throw new IllegalArgumentException("cannot read " + node);
        };
    }

    private static String cases(List<XdmNode> rows) {
        List<String> open = new ArrayList<>();
        for (XdmNode row : rows) {
            List<String> cells =
                    row.select(Steps.child("mtd")).map(PrintedFormula::text).toList();
            open.add(cells.get(1).isBlank() ? cells.get(0) : "if(" + cells.get(1) + ", " + cells.get(0) + ", ");
        }
        return String.join("", open) + ")".repeat(rows.size() - 1);
    }
}
