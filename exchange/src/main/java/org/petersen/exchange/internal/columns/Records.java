package org.petersen.exchange.internal.columns;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.sheet.FileForm;
import org.petersen.exchange.internal.sheet.Quiet;
import org.petersen.exchange.internal.sheet.SheetRows;
import org.petersen.exchange.internal.text.Decimals;
import org.petersen.exchange.internal.text.DelimitedText;
import org.petersen.exchange.internal.text.DelimitedText.Row;
import org.petersen.internal.Limits;
import org.petersen.internal.Names;
import org.petersen.internal.UserFiles;

/** A table in which any cell may be empty or text, and stays as it was typed. Its header is known by its words. */
public final class Records {
    private static final int SEARCHED_ROWS = 200;
    /** What only draws a line, or fences the table in. */
    private static final Pattern RULE = Pattern.compile("[-=:]*|```\\w*");

    private static final Pattern COMMENT = Pattern.compile("#+(\\s.*)?", Pattern.DOTALL);

    private final String source;
    private final String rowWord;
    private final char delimiter;
    private final Decimals decimals;
    private final List<String> columns;
    private final List<Row> rows;
    private final Map<Integer, DoubleUnaryOperator> conversions = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private Records(String source, String rowWord, char delimiter, List<Row> all, Predicate<String> isHeading) {
        this.rowWord = rowWord;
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
        rows.stream()
                .filter(row -> row.written() < columns.size())
                .findFirst()
                .ifPresent(row -> warnings.add(
                        place(row) + ": it has fewer cells than the header. The last ones count as empty."));
        for (Row row : rows) {
            if (row.cells().size() > columns.size()) {
                throw new InputException(place(row) + ": it has " + row.cells().size() + " cells, but the header has "
                        + columns.size() + ". Check its separators and decimal signs.");
            }
        }
    }

    /**
     * Reads delimited text or a workbook. The header is the first row without numbers that has a heading.
     *
     * @param topic the name of the sheet to take, if several hold numbers
     */
    public static Records read(Path file, String topic, Predicate<String> isHeading) {
        byte[] content = UserFiles.read(file);
        String source = file.toString();
        Limits.requireSize(content.length, Limits.TABLE_MEGABYTES, source + ": the table");
        List<Row> rows = new ArrayList<>();
        if (FileForm.isWorkbook(content)) {
            Quiet.poi();
            String sheet = SheetRows.open(content, source, workbook -> {
                String chosen = SheetTable.choose(workbook, new Choice(source, topic, FileForm.stem(file)));
                // A label 7 is not to become 7.0.
                workbook.read(
                        chosen,
                        row -> add(
                                rows,
                                source,
                                new Row(
                                        row.line(),
                                        row.cells().stream()
                                                .map(cell -> cell.replaceFirst("^(-?\\d+)\\.0$", "$1"))
                                                .toList())));
                return chosen;
            });
            return new Records(source + ", sheet " + sheet, "row", ',', rows, isHeading);
        }
        DelimitedText text = new DelimitedText(content, source);
        text.forEach(row -> add(rows, source, row));
        if (text.delimiter() == ' ' && isOneColumn(rows)) {
            rows.replaceAll(row -> new Row(row.line(), List.of(String.join(" ", row.cells()))));
        }
        return new Records(source, "line", text.delimiter(), rows, isHeading);
    }

    private static boolean add(List<Row> rows, String source, Row row) {
        if ((long) rows.size() * Math.max(row.cells().size(), 10) > Limits.TABLE_CELLS) {
            throw new InputException(source + ": it has more rows or cells than Petersen reads. Split it.");
        }
        return row.cells().stream().allMatch(RULE.asMatchPredicate()) || rows.add(row);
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
        return Column.withUnit(header).map(parts -> parts.group(1)).orElse(header);
    }

    /** As stated in its header; else empty. */
    public String unit(int column) {
        return Column.withUnit(header(column)).map(parts -> parts.group(2)).orElse("");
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
        return source + ", " + rowWord + " " + row.line();
    }

    public String text(int row, int column) {
        return rows.get(row).cell(column);
    }

    /** NaN for an empty cell. After the last number, call {@link #requireUnambiguous}. */
    public double number(int row, int column) {
        return conversions.getOrDefault(column, value -> value).applyAsDouble(number(row, column, text(row, column)));
    }

    /** The same for a percentage, which may have its sign. */
    public double percent(int row, int column) {
        double percent = number(row, column, text(row, column).replaceAll("^±\\s*|\\s*%$", ""));
        if (percent < 1 && !text(row, column).endsWith("%")) {
            throw new InputException(
                    place(row) + ": '" + text(row, column)
                            + "' may be a percentage or a fraction. Write 25 for a quarter, in a cell that is not formatted as a percentage, and less than 1 as text, as in '0.5 %'.");
        }
        return percent;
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
     * Converts from the units in the header or in a row under it, and takes that row out.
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
            String subject = source + ": column '" + name(numeric[i]) + "'";
            String above = unit(numeric[i]);
            String stated = units && !StatedUnit.isNone(below.get(i)) ? below.get(i) : above;
            if (!above.isEmpty() && !spelling(above).equals(spelling(stated))) {
                throw new InputException(subject + " is in '" + above + "' and in '" + stated + "'. State one unit.");
            }
            conversions.put(numeric[i], conversion(subject, stated, unit));
        }
        if (units) {
            rows.remove(0);
        }
    }

    private static boolean looksLikeUnit(String cell) {
        return (StatedUnit.isUnit(cell) && !StatedUnit.isNone(cell))
                || cell.matches("(?i)[(\\[].+[)\\]]|(?!#?n/a$).*(\\p{L}.*/|/\\s*\\p{L}).*|m[23²³]?|d-1");
    }

    private static String spelling(String unit) {
        return Names.bare(unit).replaceFirst("days?", "d").replaceFirst("^(d1|perd)$", "1d");
    }

    /** From a stated unit, if there is one, to the expected one, if that is known. */
    public DoubleUnaryOperator conversion(String subject, String stated, String expected) {
        if (StatedUnit.isNone(stated)
                || expected.isEmpty()
                || (!StatedUnit.isUnit(stated) && spelling(stated).equals(spelling(expected)))) {
            return value -> value;
        }
        DoubleUnaryOperator change = StatedUnit.of(stated)
                .into(StatedUnit.of(expected))
                .orElseThrow(() -> new InputException(subject + " is in '" + stated + "', but must be in " + expected
                        + ". Convert it, and state that unit or none."));
        if (!StatedUnit.of(stated).isSame(StatedUnit.of(expected))) {
            warnings.add(subject + " was converted from " + stated + " to " + expected + ".");
        }
        return change;
    }
}
