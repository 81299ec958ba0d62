package org.petersen.exchange.internal.columns;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.exchange.internal.sheet.FileForm;
import org.petersen.exchange.internal.sheet.Quiet;
import org.petersen.exchange.internal.text.DelimitedText;
import org.petersen.internal.Limits;
import org.petersen.internal.UserFiles;
import org.petersen.model.Label;
import org.petersen.model.internal.Spellings;

/** Columns of numbers, from delimited text, a sheet of a workbook or a MAT-file. */
public final class Table {
    private final String source;
    private final List<Column> columns;
    private final Lines lines;

    /**
     * Where its rows stand in the file.
     *
     * @param word what a row is called there
     */
    record Lines(int count, String word, IntToLongFunction number) {}

    Table(String source, List<Column> columns, Lines lines) {
        this.source = source;
        this.columns = List.copyOf(columns);
        this.lines = lines;
    }

    /** Reads a file, which may be gzipped, and must name its columns. */
    public static Table read(Path file) {
        Table table = read(file, FileForm.stem(file));
        if (!table.hasHeader()) {
            throw new InputException(
                    table.place(0) + ": the numbers have no header. Add a first row that names the columns.");
        }
        return table;
    }

    /**
     * Reads a file that need have no header.
     *
     * @param topic the name of the sheet or variable to take, if several hold numbers
     */
    public static Table read(Path file, String topic) {
        byte[] content = UserFiles.read(file);
        String source = file.toString();
        Limits.requireSize(content.length, Limits.TABLE_MEGABYTES, source + ": the table");
        Choice choice = new Choice(source, topic, FileForm.stem(file));
        if (FileForm.isWorkbook(content)) {
            Quiet.poi();
            return SheetTable.read(content, choice);
        }
        if (MatTable.isMatFile(content, FileForm.extension(file))) {
            return MatTable.read(content, choice);
        }
        DelimitedText text = new DelimitedText(content, source);
        TableRows rows = new TableRows(source, "line", text.delimiter());
        text.forEach(rows::add);
        return rows.table();
    }

    /** The file, with the sheet or variable. */
    public String source() {
        return source;
    }

    public List<Column> columns() {
        return columns;
    }

    public boolean hasHeader() {
        return columns.stream().anyMatch(column -> !column.header().isEmpty());
    }

    /** The same, with a name for each column. */
    public Table named(List<String> names) {
        return new Table(
                source,
                IntStream.range(0, columns.size())
                        .mapToObj(i -> columns.get(i).renamed(names.get(i)))
                        .toList(),
                lines);
    }

    public int rows() {
        return lines.count();
    }

    /** The file and the line of a row, for a message. */
    public String place(int row) {
        return source + ", " + where(row);
    }

    /** As in {@code line 7}, or in a sheet {@code row 7}. */
    public String where(int row) {
        return lines.word() + " " + line(row);
    }

    public long line(int row) {
        return lines.number().applyAsLong(row);
    }

    /** The values of a column, all of which must be numbers. */
    public double[] numbers(Column column) {
        double[] numbers = new double[rows()];
        for (int row = 0; row < numbers.length; row++) {
            numbers[row] = column.value(row);
            if (!Double.isFinite(numbers[row])) {
                throw unreadable(column, row, "a number");
            }
        }
        return numbers;
    }

    InputException unreadable(Column column, int row, String wanted) {
        String text = column.text(row);
        return new InputException(place(row) + ", column '" + column.header() + "': "
                + (text.isEmpty() ? "the value is missing" : "'" + text + "' is not " + wanted) + ". Give " + wanted
                + ", or remove the row.");
    }

    /**
     * The column for each of these quantities that has one, by id and in the quantity's unit. Columns that are taken are
     * removed from the list.
     */
    public Map<String, Column> take(List<Column> free, Collection<Label> quantities) {
        Map<String, Column> found = new LinkedHashMap<>();
        for (Column column : new ArrayList<>(free)) {
            meaning(column, quantities).ifPresent(meaning -> {
                Label label = meaning.getKey();
                Column twin = found.put(label.id(), convert(meaning.getValue(), label.unit()));
                if (twin != null) {
                    throw new InputException(source + ": the columns '" + twin.header() + "' and '" + column.header()
                            + "' both mean " + label.id() + ". Remove one of them.");
                }
                free.remove(column);
            });
        }
        return found;
    }

    /** The quantity that a column holds, and the column with its header read that way. */
    public static Optional<Map.Entry<Label, Column>> meaning(Column column, Collection<Label> quantities) {
        return Spellings.find(column.name(), quantities)
                .map(label -> Map.entry(label, column))
                .or(() -> column.otherReadings()
                        .flatMap(other -> Spellings.find(other.name(), quantities).stream()
                                // T_min is no temperature in minutes, but another column.
                                .filter(label -> other.name().equals(other.header())
                                        || StatedUnit.of(other.units().get(0))
                                                .kind()
                                                .equals(StatedUnit.of(label.unit())
                                                        .kind()))
                                .map(label -> Map.entry(label, other)))
                        .findFirst());
    }

    /** The column in this unit. One that states no unit is in it already, and a quantity without one takes any. */
    public Column convert(Column column, String unit) {
        if (column.units().isEmpty() || StatedUnit.isNone(unit)) {
            return column;
        }
        StatedUnit wanted = StatedUnit.of(unit);
        String first = column.units().get(0);
        DoubleUnaryOperator change = value -> value;
        for (String stated : column.units()) {
            String fault = source + ": column '" + column.name() + "' is in '" + stated + "'";
            change = StatedUnit.of(stated)
                    .into(wanted)
                    .orElseThrow(() -> new InputException(fault + ", which Petersen cannot convert to "
                            + (unit.equals("1") ? "a pure number" : unit)
                            + ". Convert it, and state that unit or none."));
            if (!StatedUnit.of(stated).isSame(StatedUnit.of(first))) {
                throw new InputException(fault + " and in '" + first + "'. State one unit.");
            }
        }
        return StatedUnit.of(first).isSame(wanted)
                ? column
                : column.converted(
                        change,
                        unit,
                        source + ": column '" + column.name() + "' was converted from " + first + " to " + unit + ".");
    }
}
