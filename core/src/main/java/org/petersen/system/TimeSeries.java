package org.petersen.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.internal.Names;

/** Named columns of values at rising times. Between two rows a value is linear; beyond the ends it is held. */
public final class TimeSeries {
    private final double[] times;
    private final Map<String, double[]> columns;

    /**
     * Copies the arrays. The columns keep the order of the map.
     *
     * @throws IllegalArgumentException unless there is a row, the times are finite and rise, and each column has a value
     *     for each time
     */
    public TimeSeries(double[] times, Map<String, double[]> columns) {
        if (times.length == 0) {
            throw new IllegalArgumentException("a time series needs at least one row");
        }
        for (int row = 0; row < times.length; row++) {
            if (!Double.isFinite(times[row])) {
                throw new IllegalArgumentException("the time in row " + row + " is " + times[row]);
            }
            if (row > 0 && times[row] <= times[row - 1]) {
                throw new IllegalArgumentException("time " + times[row] + " does not come after " + times[row - 1]);
            }
        }
        this.times = times.clone();
        this.columns = new LinkedHashMap<>();
        columns.forEach((name, values) -> {
            if (values.length != times.length) {
                throw new IllegalArgumentException(
                        "column '" + name + "' has " + values.length + " rows, not " + times.length);
            }
            this.columns.put(name, values.clone());
        });
    }

    public int rows() {
        return times.length;
    }

    /** The time of a row, counted from 0. */
    public double time(int row) {
        return times[row];
    }

    /** A copy of the times. */
    public double[] times() {
        return times.clone();
    }

    /** The names of the columns, in order. */
    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    /** A copy of a column. An unknown name throws an {@link IllegalArgumentException}. */
    public double[] column(String name) {
        return find(name).clone();
    }

    /** One value of a column, without copying it. */
    public double value(String name, int row) {
        return find(name)[row];
    }

    private double[] find(String name) {
        double[] values = columns.get(name);
        if (values == null) {
            throw new IllegalArgumentException(
                    "there is no column '" + name + "'." + Names.hint(name, columns.keySet()));
        }
        return values;
    }
}
