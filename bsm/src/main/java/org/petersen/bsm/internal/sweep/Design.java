package org.petersen.bsm.internal.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.text.CsvLine;

/**
 * The rows of a sweep.
 *
 * @param labels the headers of the columns of text that are passed on
 * @param settings the ids of the columns that set something
 * @param factors those of them that were drawn independently, if any
 */
public record Design(List<String> labels, List<String> settings, List<Factor> factors, List<Row> rows) {
    private static final int MOST_ROWS = 100_000;

    /** A setting whose effect is estimated, on the scale on which it was drawn. */
    public record Factor(String id, boolean logarithmic) {}

    /** One run. A value that is NaN leaves the plant's own. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and many.
    record Row(List<String> labels, double[] values) {}

    static void requireSize(int rows, String source) {
        if (rows < 1 || rows > MOST_ROWS) {
            throw new InputException(source + ": a sweep has 1 to " + MOST_ROWS + " rows, not " + rows + ".");
        }
    }

    public int size() {
        return rows.size();
    }

    /** What a row sets. Rows are numbered from 1. */
    Map<String, Double> values(int number) {
        double[] cells = rows.get(number - 1).values();
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < cells.length; i++) {
            if (!Double.isNaN(cells[i])) {
                values.put(settings.get(i), cells[i]);
            }
        }
        return values;
    }

    /** The settings that no row leaves empty. */
    List<String> alwaysSet() {
        return IntStream.range(0, settings.size())
                .filter(i -> rows.stream().noneMatch(row -> Double.isNaN(row.values()[i])))
                .mapToObj(settings::get)
                .toList();
    }

    List<String> cells(int number) {
        Row row = rows.get(number - 1);
        return Stream.concat(row.labels().stream(), Arrays.stream(row.values()).mapToObj(Line::cell))
                .toList();
    }

    /** The lines of a table that reads back as these rows. */
    public Stream<String> table(Shard shard) {
        return Stream.concat(
                        Stream.of(Stream.concat(labels.stream(), settings.stream())
                                .toList()),
                        shard.rows(size()).stream().map(this::cells))
                .map(CsvLine::of);
    }
}
