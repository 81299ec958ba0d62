package org.petersen.bsm.internal.sweep;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.columns.Records;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;

/** Reads a table with a row for each setting that is to be drawn. */
final class RangesFile {
    private enum Field {
        SETTING("setting", "parameter", "id", "name"),
        MIN("min", "minimum", "low", "lower", "from"),
        MAX("max", "maximum", "high", "upper", "to"),
        PERCENT("percent"),
        SCALE("scale", "distribution"),
        UNIT("unit", "units");

        private final String names;

        Field(String... names) {
            this.names = String.join("|", names);
        }

        boolean heads(String header) {
            return Names.bare(header).matches(names);
        }
    }

    private final Records table;
    private final Map<Field, Integer> columns = new EnumMap<>(Field.class);

    private RangesFile(Records table) {
        this.table = table;
        for (Field field : Field.values()) {
            // By the order of the names, so that a column 'name' may describe a column 'setting'.
            Stream.of(field.names.split("\\|"))
                    .flatMap(name -> IntStream.range(0, table.columns())
                            .filter(column -> Names.bare(table.name(column)).equals(name))
                            .boxed())
                    .findFirst()
                    .ifPresent(column -> columns.put(field, column));
        }
    }

    static boolean isOne(Records table) {
        Set<Field> found = new RangesFile(table).columns.keySet();
        return found.containsAll(Set.of(Field.SETTING, Field.MIN, Field.MAX))
                || found.containsAll(Set.of(Field.SETTING, Field.PERCENT));
    }

    static void read(Path file, Ranges ranges, Settable settable, List<String> warnings) {
        Records table = Records.read(file, "ranges", Field.SETTING::heads);
        RangesFile reader = new RangesFile(table);
        if (!isOne(table) || table.rows() == 0) {
            throw new InputException(file + ": with --samples it must be a table of ranges, with the columns"
                    + " 'setting', 'min' and 'max', or 'setting' and 'percent', and a row for each setting.");
        }

        IntStream.range(0, table.columns())
                .filter(column -> !reader.columns.containsValue(column) && !RunsFile.isLabel(table.name(column)))
                .forEach(column -> warnings.add(file + ": column '" + table.header(column) + "' is not used."));
        List<Ranges.Stated> stated =
                IntStream.range(0, table.rows()).mapToObj(reader::stated).toList();
        table.requireUnambiguous();
        for (int row = 0; row < table.rows(); row++) {
            String id = settable.spelled(reader.text(row, Field.SETTING));
            try {
                Ranges.Stated given = stated.get(row);
                ranges.add(
                        id,
                        new Ranges.Stated(
                                reader.converted(given.low(), row, Field.MIN, settable.unit(id)),
                                reader.converted(given.high(), row, Field.MAX, settable.unit(id)),
                                given.percent(),
                                given.scale()));
            } catch (InputException e) {
                throw e.at(table.place(row));
            }
        }
        table.warnings().stream().distinct().forEach(warnings::add);
    }

    private Ranges.Stated stated(int row) {
        double low = number(row, Field.MIN);
        double high = number(row, Field.MAX);
        double percent = number(row, Field.PERCENT);
        try {
            return new Ranges.Stated(low, high, percent, Range.Scale.of(text(row, Field.SCALE)));
        } catch (InputException e) {
            throw e.at(table.place(row));
        }
    }

    /** From the unit of its row, or else of its column. */
    private double converted(double end, int row, Field field, String unit) {
        String stated = text(row, Field.UNIT);
        return Double.isNaN(end)
                ? end
                : table.conversion(
                                text(row, Field.SETTING),
                                stated.isEmpty() ? table.unit(Ordered.get(columns, field)) : stated,
                                unit)
                        .applyAsDouble(end);
    }

    private String text(int row, Field field) {
        Integer column = columns.get(field);
        return column == null ? "" : table.text(row, column);
    }

    private double number(int row, Field field) {
        Integer column = columns.get(field);
        if (column == null) {
            return Double.NaN;
        }
        return field == Field.PERCENT ? table.percent(row, column) : table.number(row, column);
    }
}
