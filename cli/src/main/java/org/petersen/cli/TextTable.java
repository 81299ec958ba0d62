package org.petersen.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.petersen.internal.Numbers;

/** Aligned columns for people. Numbers are rounded, and stand to the right. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final Set<Integer> numeric = new HashSet<>();

    TextTable row(List<?> cells) {
        List<String> texts = new ArrayList<>();
        for (Object cell : cells) {
            if (cell instanceof Double || cell instanceof BigDecimal) {
                numeric.add(texts.size());
            }
            texts.add(cell instanceof Double number ? rounded(number) : cell.toString());
        }
        rows.add(texts);
        return this;
    }

    /** A cell with so many decimals, for a column of numbers on one scale. */
    static Object fixed(double value, int decimals) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP) : value;
    }

    /** Five significant digits, with their trailing zeros where the number was rounded: 1.6500, but 4000. */
    private static String rounded(double value) {
        String text = Numbers.rounded(value, 5);
        if (!Double.isFinite(value)
                || text.contains("e")
                || Math.abs(Double.parseDouble(text) - value) <= 1e-9 * Math.abs(value)) {
            return text;
        }
        BigDecimal decimal = new BigDecimal(text);
        return decimal.setScale(decimal.scale() + Math.max(0, 5 - decimal.precision()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    /** Prints after an empty line, if there is a row besides so many of headings. */
    void printUnlessEmpty(PrintWriter out, int headings) {
        if (rows.size() > headings) {
            out.println();
            print(out);
        }
    }

    void print(PrintWriter out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(numeric.contains(i) ? padding + row.get(i) : row.get(i) + padding)
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
