package org.petersen.exchange.internal.sheet;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of cells, with its edges. Rows and columns count from 0. */
public record Range(int top, int left, int bottom, int right) {
    private static final String CORNER = "\\$?([A-Za-z]{1,3})\\$?([1-9]\\d{0,6})";
    private static final Pattern CORNERS = Pattern.compile(CORNER + "(?::" + CORNER + ")?");

    /** Reads {@code B3:P12}, or one cell. */
    public static Optional<Range> parse(String text) {
        Matcher match = CORNERS.matcher(text.strip());
        if (!match.matches()) {
            return Optional.empty();
        }
        Range first = corner(match, 1);
        return Optional.of(match.group(3) == null ? first : first.with(corner(match, 3)));
    }

    private static Range corner(Matcher match, int group) {
        int column = match.group(group).toUpperCase(Locale.ROOT).chars().reduce(0, (n, c) -> 26 * n + c - 'A' + 1) - 1;
        int row = Integer.parseInt(match.group(group + 1)) - 1;
        return new Range(row, column, row, column);
    }

    /** The smallest that holds some cells, of which there must be one. */
    public static Range around(Collection<Cell> cells) {
        return cells.stream()
                .map(cell -> new Range(cell.row(), cell.column(), cell.row(), cell.column()))
                .reduce(Range::with)
                .orElseThrow();
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private Range with(Range other) {
        return new Range(
                Math.min(top, other.top),
                Math.min(left, other.left),
                Math.max(bottom, other.bottom),
                Math.max(right, other.right));
    }

    public boolean contains(Cell cell) {
        return cell.row() >= top && cell.row() <= bottom && cell.column() >= left && cell.column() <= right;
    }

    public boolean overlaps(Range other) {
        return top <= other.bottom && other.top <= bottom && left <= other.right && other.left <= right;
    }

    @Override
    public String toString() {
        String first = letters(left) + (top + 1);
        return top == bottom && left == right ? first : first + ":" + letters(right) + (bottom + 1);
    }
}
