package org.petersen.exchange;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.InputException;
import org.petersen.exchange.internal.Column;
import org.petersen.exchange.internal.Table;
import org.petersen.internal.Numbers;
import org.petersen.plant.Noise;
import org.petersen.system.TimeSeries;

/** Reads a table of sensor noise: the time in days, and then a column for each channel. */
public final class NoiseFile {
    private NoiseFile() {}

    public static Noise read(Path file) {
        Table table = Table.read(file);
        List<Column> columns = table.columns();
        if (columns.size() < 2 || table.rows() < 2) {
            throw new InputException(
                    file
                            + ": a table of noise needs the time in days, at least one column of noise, and at least two rows.");
        }
        table.requireUnit(columns.get(0), "d");
        double[] times = table.numbers(columns.get(0));
        for (int row = 1; row < times.length; row++) {
            if (times[row] <= times[row - 1]) {
                throw new InputException(table.place(row) + ": the time " + Numbers.exact(times[row])
                        + " does not come after " + Numbers.exact(times[row - 1])
                        + ". The first column must be the time in days, rising.");
            }
        }
        if (times[1] - times[0] >= 1) {
            throw new InputException(
                    table.place(1)
                            + ": the rows are a day or more apart, which is no sensor's noise. Give the time in days, not in minutes.");
        }
        Map<String, double[]> channels = new LinkedHashMap<>();
        for (int channel = 1; channel < columns.size(); channel++) {
            channels.put("n" + channel, table.numbers(columns.get(channel)));
        }
        return new Noise(file.toString(), new TimeSeries(times, channels));
    }
}
