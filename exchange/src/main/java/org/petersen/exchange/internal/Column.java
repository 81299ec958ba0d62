package org.petersen.exchange.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;

/** One column of a table: numbers, and the text of the cells that hold none. */
public final class Column {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*[(\\[](.*)[)\\]]");

    private final String header;
    private final String name;
    private final String unit;
    private final Map<Integer, String> texts = new HashMap<>();
    private double[] values = new double[64];
    private int rows;

    Column(String header, String unitBelow) {
        Matcher match = WITH_UNIT.matcher(header);
        boolean split = match.matches();
        this.header = header;
        this.name = split ? match.group(1) : header;
        this.unit = split ? match.group(2) : unitBelow;
    }

    void add(double value, String cell) {
        if (rows == values.length) {
            values = Arrays.copyOf(values, 2 * rows);
        }
        if (Double.isNaN(value)) {
            texts.put(rows, cell);
        }
        values[rows++] = value;
    }

    /** The same cells under another name, with the unit in the header wherever it stood before. */
    Column renamed(String other) {
        Column column = new Column(
                other.equals(name) && !header.equals(name) ? header : other + (unit.isEmpty() ? "" : " (" + unit + ")"),
                "");
        column.texts.putAll(texts);
        column.values = values;
        column.rows = rows;
        return column;
    }

    public String header() {
        return header;
    }

    /** The header without its unit. */
    public String name() {
        return name;
    }

    /** As stated in the header or under it; else empty. */
    public String unit() {
        return unit;
    }

    /** NaN where the cell holds no number. */
    public double value(int row) {
        return values[row];
    }

    /** A cell as it is passed on: a number at full precision, or its text. */
    public String text(int row) {
        return Double.isNaN(values[row]) ? Ordered.get(texts, row) : Numbers.exact(values[row]);
    }

    /** Whether it holds nothing but zeros and empty cells. */
    public boolean isBlank() {
        return IntStream.range(0, rows).allMatch(row -> values[row] == 0 || "".equals(texts.get(row)));
    }
}
