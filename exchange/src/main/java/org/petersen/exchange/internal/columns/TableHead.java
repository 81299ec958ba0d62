package org.petersen.exchange.internal.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.exchange.internal.text.Decimals;
import org.petersen.exchange.internal.text.DelimitedText.Row;

/** Tells, in the first rows of a table, the title and the notes from the header, its units and the samples. */
final class TableHead {
    private final String place;
    private final List<Row> rows;
    private final boolean blanks;
    private final Predicate<Row> sample;
    /** A row of samples as most of them are. */
    private final Row typical;

    private final Optional<Row> header;
    private final int start;

    /** The place is the file and its word for a row. */
    TableHead(String place, List<Row> rows, boolean blanks) {
        this.place = place;
        this.rows = rows;
        this.blanks = blanks;
        // Where samples have more words than numbers, one number makes a sample.
        int half = rows.stream().anyMatch(row -> isSample(row, 2)) ? 2 : Integer.MAX_VALUE;
        sample = row -> isSample(row, half);
        Map<Integer, List<Row>> byWidth = rows.stream()
                .filter(sample)
                .collect(Collectors.groupingBy(
                        row -> row.cells().size(),
                        () -> new TreeMap<>(Comparator.<Integer>reverseOrder()),
                        Collectors.toList()));
        // Notes above the header may be more than the samples, but are narrow.
        List<Row> most = Collections.max(
                byWidth.values(),
                Comparator.comparingLong(same ->
                        (long) same.size() * Math.min(values(same.get(0)), 8) * (values(same.get(0)) > 1 ? 100 : 1)));
        typical = most.get(most.size() - 1);
        int firstFull = IntStream.range(0, rows.size())
                .filter(i -> sample.test(rows.get(i))
                        && 2 * rows.get(i).cells().size() > width()
                        && (beginsWithValue(rows.get(i)) || !beginsWithValue(typical) || values(rows.get(i)) > 1))
                .findFirst()
                .orElseThrow();
        header = header(rows.subList(0, firstFull));
        int after = header.map(this::indexOf).orElse(-1) + 1;
        start = IntStream.rangeClosed(after, firstFull)
                .filter(i -> sample.test(rows.get(i))
                        && (header.isPresent() || i == firstFull || beginsWithValue(rows.get(i))))
                .findFirst()
                .orElseThrow();
    }

    static boolean isComment(Row row) {
        String first = row.cell(0);
        return (first.startsWith("#") && !first.matches("#(N/A|[A-Z/0]+[!?]|#{3,})"))
                || first.startsWith("%")
                || first.startsWith("```");
    }

    static boolean hasValue(Row row) {
        return isSample(row, Integer.MAX_VALUE);
    }

    private static boolean isSample(Row row, long cellsPerValue) {
        return !isComment(row) && cellsPerValue * values(row) >= filled(row).size() && !isUnits(row);
    }

    static long values(Row row) {
        return row.cells().stream().filter(TableHead::isValue).count();
    }

    private static boolean isValue(String cell) {
        return Decimals.isNumber(cell) || Dates.isDate(cell) || Dates.isClock(cell);
    }

    private static boolean beginsWithValue(Row row) {
        return isValue(filled(row).get(0));
    }

    private static List<String> filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** Its only numbers are the 1 of a pure number. */
    private static boolean isUnits(Row row) {
        return row.cells().stream().allMatch(cell -> cell.equals("1") || !isValue(cell))
                && !beginsWithValue(row)
                && 2 * units(row) > filled(row).size()
                && filled(row).stream().anyMatch(cell -> !cell.equals("1") && StatedUnit.isUnit(cell));
    }

    private static long units(Row row) {
        return row.cells().stream().limit(100).filter(StatedUnit::isUnit).count();
    }

    private int indexOf(Row row) {
        return rows.indexOf(row);
    }

    int width() {
        return typical.cells().size();
    }

    /** The cells up to the last number of a typical row, which no row may lack. */
    int needed() {
        return IntStream.range(0, width())
                        .filter(i -> isValue(typical.cell(i)))
                        .max()
                        .orElse(0)
                + 1;
    }

    /** The index of the first sample. */
    int start() {
        return start;
    }

    /** The cells of a row without the sign of a comment. */
    private List<String> names(Row row) {
        List<String> names = new ArrayList<>(row.cells());
        names.set(0, names.get(0).replaceFirst("^[#%]+\\s*", ""));
        if (names.size() == 1) {
            // A header that was typed in by hand may have other separators than the numbers.
            List<String> words = List.of(names.get(0).split("[\\s,;|]+", -1));
            return words.size() == width() && width() > 2 ? words : names;
        }
        return blanks && names.get(0).isEmpty() ? names.subList(1, names.size()) : names;
    }

    /** The row with the most different words. Of two such, names are shorter than descriptions. */
    private Optional<Row> header(List<Row> above) {
        return above.stream()
                .filter(row ->
                        !sample.test(row) || 2 * values(row) < filled(row).size())
                .filter(row -> isComment(row)
                        ? names(row).size() == width() && values(row) == 0
                        : 2 * names(row).size() > width())
                .max(Comparator.<Row, Boolean>comparing(row -> values(row) == 0)
                        .thenComparing(row -> !isUnits(row))
                        .thenComparingLong(row -> Math.min(
                                filled(typical).size(),
                                names(row).stream()
                                        .filter(name -> !name.isEmpty())
                                        .distinct()
                                        .count()))
                        .thenComparing(row -> !isComment(row))
                        .thenComparingInt(row -> -Math.abs(names(row).size() - width()))
                        .thenComparingInt(row -> -String.join("", row.cells()).length()));
    }

    /** Between blanks, a date and its time of day look like two cells. The index of such a date, or -1. */
    int splitDate() {
        return blanks && header.map(row -> names(row).size()).orElse(0) != width()
                ? IntStream.range(1, width())
                                .filter(i -> Dates.isDate(typical.cell(i - 1)) && Dates.isClock(typical.cell(i)))
                                .findFirst()
                                .orElse(0)
                        - 1
                : -1;
    }

    /** Without names if there is no header. */
    List<Column> columns() {
        int width = width() - (splitDate() < 0 ? 0 : 1);
        List<String> names = header.map(this::names).orElse(Collections.nCopies(width, ""));
        List<Row> units = header.map(this::unitRows).orElse(List.of());
        for (Row row : blanks ? header.map(own -> join(own, units)).orElse(List.of()) : List.<Row>of()) {
            if (names(row).size() != width) {
                throw new InputException(
                        place + " " + row.line() + ": it has " + names(row).size()
                                + " words, but the rows of numbers have " + width
                                + ". Give each column one word, or separate the cells by commas.");
            }
        }
        List<List<String>> stated = units.stream().map(this::names).toList();
        return IntStream.range(0, names.size())
                .mapToObj(i -> Column.headed(
                        names.get(i),
                        stated.stream()
                                .map(row -> i < row.size() ? row.get(i) : "")
                                // The row of units often says what it is in its first cell.
                                .filter(unit -> !unit.matches("(?i)units?:?|[ymdhs:./ -]{7,}"))
                                .toList()))
                .toList();
    }

    private static List<Row> join(Row first, List<Row> others) {
        List<Row> all = new ArrayList<>(others);
        all.add(0, first);
        return all;
    }

    /** A row under the header is taken for its units unless another clearly is, so that no unit is passed over. */
    private List<Row> unitRows(Row names) {
        int at = indexOf(names);
        List<Row> below = rows.subList(at + 1, start).stream()
                .filter(row -> !isComment(row) || names(row).size() == width())
                .toList();
        for (Row row : below) {
            if (!isComment(row) && row.cells().stream().anyMatch(cell -> isValue(cell) && !cell.equals("1"))) {
                throw new InputException(
                        place + " " + row.line() + ": most of its cells are not numbers. Mend the row, or remove it.");
            }
        }
        List<Row> units =
                new ArrayList<>(below.stream().filter(row -> units(row) > 0).toList());
        if (units.isEmpty()) {
            below.stream().filter(row -> !isComment(row)).forEach(units::add);
        }
        if (at > 0 && isUnits(rows.get(at - 1)) && 2 * rows.get(at - 1).cells().size() > width()) {
            units.add(rows.get(at - 1));
        }
        return units;
    }
}
