package org.petersen.bsm.influent.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.petersen.internal.Ordered;
import org.petersen.system.TimeSeries;

/** Flow, temperature and concentrations every 15 minutes from day 0. Columns are shared, and never written twice. */
record Series(Map<String, double[]> columns) {
    static final int PER_DAY = 96;
    static final String FLOW = "flow";
    static final String TEMPERATURE = "temperature";

    /** The rows over which the end of a period fades into its start: six hours. */
    static final int FADE = PER_DAY / 4;

    int rows() {
        return column(FLOW).length;
    }

    double[] column(String name) {
        return Ordered.get(columns, name);
    }

    double[] constant(double value) {
        double[] values = new double[rows()];
        Arrays.fill(values, value);
        return values;
    }

    /** From one row to before another. */
    Series slice(int from, int to) {
        return map(values -> Arrays.copyOfRange(values, from, to));
    }

    /** The first period over and over. Each begins as the first went on, so that nothing jumps. */
    Series repeated(int period, int rows) {
        return map(values -> {
            double[] cycle = new double[rows];
            for (int row = 0; row < rows; row++) {
                int at = row % period;
                cycle[row] =
                        at < FADE ? values[period + at] + (values[at] - values[period + at]) * at / FADE : values[at];
            }
            return cycle;
        });
    }

    /** Added in order: the compensated sum of a stream differs between versions of Java. */
    static double mean(double[] values) {
        return Arrays.stream(values).reduce(0, Double::sum) / values.length;
    }

    double flowWeighted(double[] values) {
        double[] flow = column(FLOW);
        return mean(IntStream.range(0, flow.length)
                        .mapToDouble(row -> flow[row] * values[row])
                        .toArray())
                / mean(flow);
    }

    /** With its columns named as the variables of a plant's unit. */
    TimeSeries of(String unit) {
        Map<String, double[]> named = new LinkedHashMap<>();
        columns.forEach((name, values) -> named.put(unit + "." + name, values));
        return new TimeSeries(
                IntStream.range(0, rows()).mapToDouble(Series::day).toArray(), named);
    }

    static double day(int row) {
        return (double) row / PER_DAY;
    }

    private Series map(UnaryOperator<double[]> change) {
        Map<String, double[]> changed = new LinkedHashMap<>();
        columns.forEach((name, values) -> changed.put(name, change.apply(values)));
        return new Series(changed);
    }
}
