package org.petersen.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.internal.Ordered;

/** Named columns of values at rising times. Between two rows a value is linear; beyond the ends it is held. */
public final class TimeSeries {
    private final double[] times;
    private final Map<String, double[]> columns;

    public TimeSeries(double[] times, Map<String, double[]> columns) {
        if (times.length == 0) {
            throw new IllegalArgumentException("a time series needs at least one row");
        }
        for (int row = 1; row < times.length; row++) {
            if (!(times[row] > times[row - 1])) {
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

    public double time(int row) {
        return times[row];
    }

    public double[] times() {
        return times.clone();
    }

    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    public double[] column(String name) {
        return Ordered.get(columns, name).clone();
    }

    public double value(String name, int row) {
        return Ordered.get(columns, name)[row];
    }
}
