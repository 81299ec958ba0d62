package org.petersen.exchange.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.DelimitedText.Row;
import org.petersen.internal.Names;
import org.petersen.internal.UserFiles;

/** A table in which any cell may be empty or text, and stays as it was typed. Its header is known by its words. */
public final class Records {
    private static final int SEARCHED_ROWS = 200;
    /** What only draws a line, or fences the table in. */
    private static final Pattern RULE = Pattern.compile("[-=:]*|```\\w*");

    private static final Pattern COMMENT = Pattern.compile("#+(\\s.*)?", Pattern.DOTALL);

    private static final Pattern WITH_UNIT = Pattern.compile("([^(\\[]+)[(\\[](.*)[)\\]]");

    private final String source;
    private final char delimiter;
    private final Decimals decimals;
    private final List<String> columns;
    private final List<Row> rows;
    private final List<String> warnings = new ArrayList<>();

    private Records(String source, char delimiter, List<Row> all, Predicate<String> isHeading) {
        this.source = source;
        this.delimiter = delimiter;
        this.decimals = new Decimals(source, delimiter);
        int top = header(all, isHeading);
        columns = cells(all.get(top));
        rows = new ArrayList<>(all.subList(top + 1, all.size()));
        rows.removeIf(this::isComment);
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
        rows.removeIf(row -> row.cells().stream().allMatch(RULE.asMatchPredicate()));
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

    /** Without a known heading it is the widest row above the numbers, so that the caller can say what is wrong with it. */
    private int header(List<Row> all, Predicate<String> isHeading) {
        int[] headed = IntStream.range(0, Math.min(all.size(), SEARCHED_ROWS))
                .filter(i -> !hasNumber(all.get(i))
                        && cells(all.get(i)).stream().map(Records::name).anyMatch(isHeading))
                .toArray();
        Stream<Integer> widest = IntStream.range(0, all.size())
                .takeWhile(i -> !hasNumber(all.get(i)))
                .boxed()
                .max(Comparator.comparingInt(i -> all.get(i).cells().size()))
                .stream();
        // A comment may mention a heading, or be the header.
        return Stream.of(
                        IntStream.of(headed).filter(i -> !isComment(all.get(i))).boxed(),
                        IntStream.of(headed).boxed().sorted(Comparator.reverseOrder()),
                        widest)
                .flatMap(found -> found)
                .findFirst()
                .orElseThrow(() ->
                        new InputException(source + ": it has no header. Add a first row that names the columns."));
    }

    private List<String> cells(Row header) {
        List<String> cells = new ArrayList<>(header.cells());
        if (delimiter == ' ' && cells.get(0).matches("[#%]+")) {
            cells.remove(0);
        } else {
            cells.set(0, cells.get(0).replaceFirst("^[#%]\\s*(?=\\S)", ""));
        }
        return cells;
    }

    /** A label such as "# 3" starts a row with numbers, and that row is no comment. */
    private boolean isComment(Row row) {
        return COMMENT.matcher(row.cell(0)).matches() && (delimiter == ' ' || !hasNumber(row));
    }

    private static String name(String header) {
        Matcher match = WITH_UNIT.matcher(header);
        return match.matches() ? match.group(1).strip() : header;
    }

    private String unit(int column) {
        Matcher match = WITH_UNIT.matcher(header(column));
        return match.matches() ? match.group(2) : "";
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
        return columns.get(column);
    }

    /** The header without its unit. */
    public String name(int column) {
        return name(header(column));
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
            requireUnit(source + ": column '" + name(numeric[i]) + "'", unit(numeric[i]), unit);
            requireUnit(source + ": column '" + name(numeric[i]) + "'", units ? below.get(i) : "", unit);
        }
        if (units) {
            rows.remove(0);
        }
    }

    private static boolean looksLikeUnit(String cell) {
        return cell.matches("(?i)[(\\[].+[)\\]]|(?!#?n/a$).*(\\p{L}.*/|/\\s*\\p{L}).*|m[23²³]?|d(-1|ays?)?|(°|deg ?)C");
    }

    private static String spelling(String unit) {
        return Names.bare(unit).replaceFirst("days?", "d").replaceFirst("^(d1|perd)$", "1d");
    }

    public static void requireUnit(String subject, String stated, String expected) {
        if (!Names.bare(stated).isEmpty()
                && !expected.isEmpty()
                && !spelling(stated).equals(spelling(expected))) {
            throw new InputException(subject + " is in '" + stated + "', but must be in " + expected
                    + ". Convert it, and state that unit or none.");
        }
    }
}
