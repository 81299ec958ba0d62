package org.petersen.exchange.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.exchange.internal.DelimitedText.Row;
import org.petersen.internal.UserFiles;

/** A table in which any cell may be empty or text, and stays as it was typed. Its header is known by its words. */
public final class Records {
    private static final Pattern COMMENT = Pattern.compile("#+(\\s.*)?", Pattern.DOTALL);

    private final String source;
    private final Decimals decimals;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows;
    private final List<String> warnings = new ArrayList<>();

    private Records(String source, char delimiter, List<Row> all, Predicate<String> isHeading) {
        this.source = source;
        this.decimals = new Decimals(source, delimiter);
        int top = header(all, isHeading);
        cells(all.get(top)).forEach(cell -> columns.add(new Column(cell, "")));
        rows = new ArrayList<>(all.subList(top + 1, all.size()));
        rows.removeIf(row -> COMMENT.matcher(row.cell(0)).matches());
        all.subList(0, top).stream()
                .filter(row -> hasNumber(row) && !row.cell(0).startsWith("#"))
                .forEach(row -> warnings.add(place(row) + ": it stands above the header, and is not read."));
        for (Row row : rows) {
            if (row.cells().size() > columns.size()) {
                throw new InputException(place(row) + ": it has " + row.cells().size() + " cells, but the header has "
                        + columns.size() + ". Check its separators and decimal signs.");
            }
        }
    }

    /** The header is the first row without numbers in which a column has a name that is a heading. */
    public static Records read(Path file, Predicate<String> isHeading) {
        DelimitedText text = new DelimitedText(UserFiles.read(file), file.toString());
        List<Row> rows = new ArrayList<>();
        text.forEach(rows::add);
        if (text.delimiter() == ' ' && isOneColumn(rows)) {
            rows.replaceAll(row -> new Row(row.line(), List.of(String.join(" ", row.cells()))));
        }
        return new Records(file.toString(), text.delimiter(), rows, isHeading);
    }

    /** Then the blanks in its header separate nothing. */
    private static boolean isOneColumn(List<Row> rows) {
        return rows.stream()
                .filter(row -> !row.cell(0).startsWith("#"))
                .dropWhile(row -> !Decimals.isNumber(row.cell(0)))
                .map(row -> row.cells().size() == 1)
                .reduce(Boolean::logicalAnd)
                .orElse(false);
    }

    /** Without a known heading it is the last row above the numbers, so that the caller can say what is wrong with it. */
    private int header(List<Row> all, Predicate<String> isHeading) {
        for (int i = 0; i < all.size(); i++) {
            if (!hasNumber(all.get(i))
                    && cells(all.get(i)).stream().anyMatch(cell -> isHeading.test(new Column(cell, "").name()))) {
                return i;
            }
        }
        long words = all.stream().takeWhile(row -> !hasNumber(row)).count();
        if (words == 0) {
            throw new InputException(source + ": it has no header. Add a first row that names the columns.");
        }
        return words == all.size() ? 0 : (int) words - 1;
    }

    private static List<String> cells(Row header) {
        List<String> cells = new ArrayList<>(header.cells());
        cells.set(0, cells.get(0).replaceFirst("^[#%]\\s*(?=\\S)", ""));
        return cells;
    }

    private static boolean hasNumber(Row row) {
        return row.cells().stream().anyMatch(Decimals::isNumber);
    }

    public String source() {
        return source;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public int columns() {
        return columns.size();
    }

    public String header(int column) {
        return columns.get(column).header();
    }

    /** The header without its unit. */
    public String name(int column) {
        return columns.get(column).name();
    }

    public int rows() {
        return rows.size();
    }

    public String place(int row) {
        return place(rows.get(row));
    }

    private String place(Row row) {
        return source + ", line " + row.line();
    }

    public String text(int row, int column) {
        return rows.get(row).cell(column);
    }

    public boolean isNumber(int row, int column) {
        return Decimals.isNumber(text(row, column));
    }

    /** NaN for an empty cell. After the last number, call {@link #requireUnambiguous}. */
    public double number(int row, int column) {
        return number(row, column, text(row, column));
    }

    /** The same for a percentage, which may have its sign. */
    public double percent(int row, int column) {
        return number(row, column, text(row, column).replaceAll("^±\\s*|\\s*%$", ""));
    }

    private double number(int row, int column, String text) {
        double value = decimals.read(text, rows.get(row).line());
        if (Double.isNaN(value) && !text.isEmpty()) {
            throw new InputException(place(row) + ", column '" + header(column) + "': '" + text
                    + "' is not a number. Give one, or leave the cell empty.");
        }
        return value;
    }

    public void requireUnambiguous() {
        decimals.requireUnambiguous();
    }

    /**
     * Refuses units other than those expected, be they in the header or in a row under it, and takes that row out.
     *
     * @param expected for each column its unit, if it is one of numbers
     */
    public void takeUnits(List<Optional<String>> expected) {
        int[] numeric = IntStream.range(0, columns())
                .filter(column -> expected.get(column).isPresent())
                .toArray();
        List<String> below = IntStream.of(numeric)
                .mapToObj(column -> rows.isEmpty() ? "" : text(0, column))
                .toList();
        boolean units = below.stream().anyMatch(Records::looksLikeUnit)
                && below.stream().noneMatch(Decimals::isNumber);
        for (int i = 0; i < numeric.length; i++) {
            String unit = expected.get(numeric[i]).orElseThrow();
            requireUnit(
                    source + ": column '" + name(numeric[i]) + "'",
                    columns.get(numeric[i]).unit(),
                    unit);
            requireUnit(source + ": column '" + name(numeric[i]) + "'", units ? below.get(i) : "", unit);
        }
        if (units) {
            rows.remove(0);
        }
    }

    private static boolean looksLikeUnit(String cell) {
        return cell.matches("(?i)[(\\[].+[)\\]]|(?!#?n/a$).*(\\p{L}.*/|/\\s*\\p{L}).*|m[23²³]?|d(-1|ays?)?|(°|deg ?)C");
    }

    public static void requireUnit(String subject, String stated, String expected) {
        if (!UnitSpellings.agree(stated, expected)) {
            throw new InputException(subject + " is in '" + stated + "', but must be in " + expected
                    + ". Convert it, and state that unit or none.");
        }
    }
}
