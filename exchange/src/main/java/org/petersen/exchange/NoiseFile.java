package org.petersen.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.exchange.internal.columns.Column;
import org.petersen.exchange.internal.columns.Table;
import org.petersen.exchange.internal.columns.Timeline;
import org.petersen.plant.Noise;
import org.petersen.system.TimeSeries;

/**
 * Reads a table of sensor noise, in any form that an influent may have: the time, and a column for each channel. Without a
 * name, the time is the first column, in days.
 */
public final class NoiseFile {
    private NoiseFile() {}

    /**
     * Reads the channels by the numbers in their names, such as {@code n1} and {@code n2}, and else from left to right. The
     * notes of the noise say what was converted.
     *
     * @throws InputException if there is no channel, a value is missing, or the times do not rise in steps of less than a day
     */
    public static Noise read(Path file) {
        Table table = Table.read(file, "noise");
        List<Column> free = new ArrayList<>(table.columns());
        if (free.size() < 2 || table.rows() < 2) {
            throw new InputException(
                    table.source()
                            + ": a table of noise needs the time in days, at least one column of noise, and at least two rows.");
        }
        Timeline timeline = Timeline.take(table, free).orElseGet(() -> Timeline.of(table, free, free.get(0)));
        double[] times = timeline.rising();
        List<String> notes = new ArrayList<>(timeline.notes());
        if (times[1] - times[0] >= 1) {
            throw new InputException(table.place(1) + ": the rows are a day or more apart, which is no sensor's noise."
                    + " Give the time in days, or state its unit, as in 'time (min)'.");
        }
        Map<String, double[]> channels = new LinkedHashMap<>();
        for (Column column : channels(table, free)) {
            Column plain = table.convert(column, "1");
            plain.conversion().ifPresent(notes::add);
            channels.put("n" + (channels.size() + 1), table.numbers(plain));
        }
        return Noise.of(table.source(), new TimeSeries(times, channels)).withNotes(notes);
    }

    /** By the numbers in their names where they have such, and else from left to right. */
    private static List<Column> channels(Table table, List<Column> free) {
        List<Column> numbered = free.stream()
                .filter(column -> column.name().matches("\\D*\\d{1,5}"))
                .sorted(Comparator.comparingInt(NoiseFile::number))
                .toList();
        boolean complete = IntStream.range(0, numbered.size()).allMatch(i -> number(numbered.get(i)) == i + 1);
        boolean others = free.stream()
                .anyMatch(column ->
                        !numbered.contains(column) && !column.header().isEmpty() && !Double.isNaN(column.value(0)));
        List<Column> channels = complete && !others && !numbered.isEmpty() ? numbered : free;
        if (channels.isEmpty()) {
            throw new InputException(table.source() + ": it has no column of noise. Add one for each channel.");
        }
        return channels;
    }

    private static int number(Column column) {
        return Integer.parseInt(column.name().replaceAll("\\D", ""));
    }
}
