package org.petersen.exchange;

import java.nio.file.Path;
import org.petersen.InputException;
import org.petersen.exchange.internal.columns.InfluentColumns;
import org.petersen.exchange.internal.columns.Table;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;

/**
 * A table of what enters a plant over time: delimited text, plain or gzipped, an Excel workbook or a MAT-file. Columns are
 * found by name or, without a header, by the benchmarks' layouts. It is read once, and can then feed any number of plants:
 *
 * <pre>{@code Influent dry = InfluentFile.read(Path.of("dry.csv")).into(plant);}</pre>
 */
public final class InfluentFile {
    private final Table table;

    private InfluentFile(Table table) {
        this.table = table;
    }

    /**
     * Reads the table. Of several sheets or MATLAB variables, it takes the one named {@code influent}, or as the file.
     *
     * @throws org.petersen.InputException if the file holds no table, a row is short, or its decimal signs can be mistaken
     */
    public static InfluentFile read(Path file) {
        return new InfluentFile(Table.read(file, "influent"));
    }

    /**
     * The table as the influent of a plant, in the plant's units. Its notes and warnings say which layout was taken, what
     * was converted, and what filled a missing column.
     *
     * @throws InputException if a column is missing or in a unit that cannot be converted, a value is no number, the time
     *     goes back or the flow is negative
     */
    public Influent into(Plant plant) {
        return InfluentColumns.read(table, plant);
    }
}
