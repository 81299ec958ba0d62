package org.petersen.exchange.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.internal.Limits;
import org.petersen.internal.Numbers;

/** One column of a table: numbers, and the text of the cells that hold none. */
public final class Column {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*[(\\[\uFF08](.*)[)\\]\uFF09]");
    private static final Pattern SEPARATOR = Pattern.compile("\\s+in\\s+|[\\s_,/:]+");

    private final String header;
    private final String name;
    private final List<String> units;
    private final Cells cells;
    private final String conversion;

    /** Grows while the table is read, and never after. */
    private static final class Cells {
        double[] values = new double[0];
        final List<@Nullable String> texts = new ArrayList<>();
        int rows;
    }

    private Column(String header, String name, List<String> units, Cells cells, String conversion) {
        this.header = header;
        this.name = name;
        this.units = units.stream().filter(unit -> !StatedUnit.isNone(unit)).toList();
        this.cells = cells;
        this.conversion = conversion;
    }

    /** Without rows so far. */
    static Column headed(String header, List<String> unitsBeside) {
        Optional<MatchResult> parts =
                withUnit(header.endsWith("%") ? header.replaceFirst("[ _,/]{0,3}%$", " (%)") : header);
        List<String> units = Stream.concat(parts.map(found -> found.group(2)).stream(), unitsBeside.stream())
                .toList();
        return new Column(header, parts.map(found -> found.group(1)).orElse(header), units, new Cells(), "");
    }

    /** The name and the unit in a header such as {@code Q (m3/h)}, as groups 1 and 2. */
    static Optional<MatchResult> withUnit(String header) {
        Matcher match = WITH_UNIT.matcher(header);
        return header.length() <= Limits.UNIT_CHARACTERS && match.matches() ? Optional.of(match) : Optional.empty();
    }

    void add(double value, String cell) {
        if (cells.rows == cells.values.length) {
            cells.values = Arrays.copyOf(cells.values, 16 + cells.rows + cells.rows / 2);
        }
        if (Double.isNaN(value) && !cell.isEmpty()) {
            while (cells.texts.size() < cells.rows) {
                cells.texts.add(null);
            }
            cells.texts.add(cell);
        }
        cells.values[cells.rows++] = value;
    }

    /** The same cells under another name, with the unit in the header wherever it stood before. */
    public Column renamed(String other) {
        String shown = other.equals(name) && !header.equals(name)
                ? header
                : other + (units.isEmpty() ? "" : " (" + units.get(0) + ")");
        return new Column(shown, other, units, cells, conversion);
    }

    /** How else its header can be read: {@code S(NH)} as a name alone, and {@code Q_m3h} as a name and a unit. */
    Stream<Column> otherReadings() {
        if (header.length() > Limits.UNIT_CHARACTERS) {
            return Stream.empty();
        }
        Matcher bracket = WITH_UNIT.matcher(header);
        List<String> beside = bracket.matches()
                ? units.stream().filter(unit -> !unit.equals(bracket.group(2))).toList()
                : units;
        Stream<Column> split = SEPARATOR
                .matcher(header)
                .results()
                .filter(cut -> StatedUnit.isUnit(header.substring(cut.end()))
                        && !StatedUnit.isNone(header.substring(cut.end())))
                .map(cut -> new Column(
                        header,
                        header.substring(0, cut.start()),
                        Stream.concat(Stream.of(header.substring(cut.end())), beside.stream())
                                .toList(),
                        cells,
                        ""));
        return Stream.concat(split, Stream.of(new Column(header, header, beside, cells, "")));
    }

    /** The same, with one more statement of its unit. */
    Column alsoIn(String unit) {
        return new Column(
                header, name, Stream.concat(units.stream(), Stream.of(unit)).toList(), cells, conversion);
    }

    Column converted(DoubleUnaryOperator change, String unit, String note) {
        Cells changed = new Cells();
        changed.values = Arrays.stream(cells.values, 0, cells.rows).map(change).toArray();
        changed.texts.addAll(cells.texts);
        changed.rows = cells.rows;
        return new Column(header, name, List.of(unit), changed, note);
    }

    public String header() {
        return header;
    }

    /** The header without its unit. */
    public String name() {
        return name;
    }

    /** As stated in the header and in a row of units. */
    List<String> units() {
        return units;
    }

    /** A sentence for the user, if its values are not those of the file. */
    public Optional<String> conversion() {
        return Optional.of(conversion).filter(note -> !note.isEmpty());
    }

    /** NaN where the cell holds no number. */
    public double value(int row) {
        return cells.values[row];
    }

    /** A cell as it is passed on: a number at full precision, or its text. */
    public String text(int row) {
        if (!Double.isNaN(value(row))) {
            return Numbers.exact(value(row));
        }
        return row < cells.texts.size() ? Objects.requireNonNullElse(cells.texts.get(row), "") : "";
    }

    /** Whether it holds nothing but zeros and empty cells. */
    public boolean isBlank() {
        return cells.texts.isEmpty()
                && IntStream.range(0, cells.rows).allMatch(row -> value(row) == 0 || Double.isNaN(value(row)));
    }

    boolean isEmpty() {
        return cells.texts.isEmpty() && IntStream.range(0, cells.rows).allMatch(row -> Double.isNaN(value(row)));
    }

    /** Whether its numbers rise in nearly all rows, so that one time that goes back is still seen as a fault. */
    boolean rises() {
        return IntStream.range(1, cells.rows)
                        .filter(row -> value(row) > value(row - 1))
                        .count()
                >= 0.9 * (cells.rows - 1);
    }
}
