package org.petersen.exchange.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.InputException;
import org.petersen.internal.UserFiles;
import org.petersen.model.Label;
import org.petersen.model.internal.Spellings;

/** Named columns of numbers, read from delimited text. A title may stand above the header, and units under it. */
public final class Table {
    private final String source;
    private final Decimals decimals;
    private final List<DelimitedText.Row> preamble = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<Long> lines = new ArrayList<>();

    private Table(String source, char delimiter) {
        this.source = source;
        this.decimals = new Decimals(source, delimiter);
    }

    /** Reads a file, which may be gzipped. */
    public static Table read(Path file) {
        DelimitedText text = new DelimitedText(UserFiles.read(file), file.toString());
        Table table = new Table(file.toString(), text.delimiter());
        text.forEach(table::add);
        if (table.lines.isEmpty()) {
            throw new InputException(
                    file + ": it has no row of numbers. A table needs a header, and then a row for each sample.");
        }
        table.decimals.requireUnambiguous();
        return table;
    }

    public String source() {
        return source;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public int rows() {
        return lines.size();
    }

    /** The file and the line of a row, for a message. */
    public String place(int row) {
        return source + ", line " + line(row);
    }

    public long line(int row) {
        return lines.get(row);
    }

    /** The values of a column, all of which must be numbers. */
    public double[] numbers(Column column) {
        double[] numbers = new double[rows()];
        for (int row = 0; row < numbers.length; row++) {
            numbers[row] = column.value(row);
            if (Double.isNaN(numbers[row])) {
                String text = column.text(row);
                throw new InputException(place(row) + ", column '" + column.header() + "': "
                        + (text.isEmpty() ? "the value is missing" : "'" + text + "' is not a number")
                        + ". Give a number, or remove the row.");
            }
        }
        return numbers;
    }

    /** The column for each of these quantities that has one, by id. Columns that are taken are removed from the list. */
    public Map<String, Column> take(List<Column> free, Collection<Label> quantities) {
        Map<String, Column> found = new LinkedHashMap<>();
        for (Column column : free) {
            Spellings.find(column.name(), quantities).ifPresent(label -> {
                Column twin = found.put(label.id(), column);
                if (twin != null) {
                    throw new InputException(source + ": the columns '" + twin.header() + "' and '" + column.header()
                            + "' both mean " + label.id() + ". Remove one of them.");
                }
                requireUnit(column, label.unit());
            });
        }
        free.removeAll(found.values());
        return found;
    }

    public void requireUnit(Column column, String expected) {
        if (!UnitSpellings.agree(column.unit(), expected)) {
            throw new InputException(source + ": column '" + column.name() + "' is in '" + column.unit()
                    + "', but must be in " + expected + ". Convert it, and state that unit or none.");
        }
    }

    private void add(DelimitedText.Row row) {
        if (columns.isEmpty()) {
            long numbers = row.cells().stream().filter(Decimals::isNumber).count();
            long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
            if (2 * numbers < filled || numbers == 0 || isNote(row, filled)) {
                preamble.add(row);
                return;
            }
            readHeader(row);
        }
        if (row.cell(0).startsWith("#")
                && !row.cell(0).startsWith("#N/A")
                && row.cells().size() < columns.size()) {
            return;
        }
        if (row.cells().size() > columns.size()) {
            throw new InputException(
                    source + ", line " + row.line() + ": it has " + row.cells().size() + " cells, but the header has "
                            + columns.size() + ". Check its separators and decimal signs.");
        }
        lines.add(row.line());
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).add(decimals.read(row.cell(i), row.line()), row.cell(i));
        }
    }

    /** Such as "Year, 2020" above the header. */
    private boolean isNote(DelimitedText.Row row, long filled) {
        return filled <= 2
                && !Decimals.isNumber(row.cell(0))
                && preamble.stream()
                        .noneMatch(above -> above.cells().size() > 1
                                && above.cells().stream().noneMatch(Decimals::isNumber));
    }

    /** The header is the row above the numbers that has the most different words. */
    private void readHeader(DelimitedText.Row firstNumbers) {
        Optional<DelimitedText.Row> found = preamble.stream()
                .filter(row -> row.cells().stream().noneMatch(Decimals::isNumber))
                .max(Comparator.comparingLong(row -> Math.min(
                        firstNumbers.cells().size(),
                        row.cells().stream().distinct().count())));
        DelimitedText.Row header = found.orElseThrow(() -> new InputException(source + ", line " + firstNumbers.line()
                + ": the numbers have no header. Add a first row that names the columns."));
        List<DelimitedText.Row> below = preamble.subList(preamble.indexOf(header) + 1, preamble.size());
        // Only a row of units may stand between them. A row of data that is mostly unreadable must not pass for one.
        for (DelimitedText.Row row : below) {
            if (row.cells().stream().anyMatch(cell -> Decimals.isNumber(cell) && !cell.equals("1"))) {
                throw new InputException(source + ", line " + row.line()
                        + ": most of its cells are not numbers. Mend the row, or remove it.");
            }
        }
        for (int i = 0; i < header.cells().size(); i++) {
            String name = i == 0 ? header.cell(i).replaceFirst("^[#%]\\s*", "") : header.cell(i);
            columns.add(new Column(
                    name, below.isEmpty() ? "" : below.get(below.size() - 1).cell(i)));
        }
    }
}
