package org.petersen.bsm;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.plant.Influent;
import org.petersen.plant.Protocol;
import org.petersen.system.TimeSeries;

/** Holds the span of an influent against that of a run. */
final class Coverage {
    private static final int MOST_ROWS = 10_000_000;

    private final Influent influent;
    private final TimeSeries series;
    private final double start;
    private final double last;
    private final double interval;
    /** Times in influent files are rounded. */
    private final double slack;

    Coverage(Influent influent) {
        this.influent = influent;
        this.series = influent.series();
        this.start = series.time(0);
        this.last = series.time(series.rows() - 1);
        double[] steps = IntStream.range(1, series.rows())
                .mapToDouble(row -> series.time(row) - series.time(row - 1))
                .sorted()
                .toArray();
        this.interval = steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
        this.slack = Math.max(1e-6, Math.min(1e-3, interval / 50));
    }

    /** Its length in whole samples. Its last row counts for one more interval, unless that row is at a whole day. */
    double length(double sample) {
        double end = Math.abs(last - Math.rint(last)) < slack && interval < 1 - slack ? last : last + interval;
        return Math.floor((end + slack) / sample) * sample;
    }

    /** The series for a run from day 0 to the given day. */
    TimeSeries over(double days, String part, Extension extension, Protocol protocol, List<String> warnings) {
        String spans = influent.source() + ": it covers days " + Numbers.rounded(start) + " to " + Numbers.rounded(last)
                + ", but the " + part + " lasts from day 0 to day " + Numbers.rounded(days) + ".";
        if (start > Math.max(series.rows() < 3 ? 0 : interval, protocol.interval()) + slack) {
            throw new InputException(spans + " Let its time start at 0.");
        }
        if (last + Math.min(interval, protocol.interval()) >= days - slack) {
            return series;
        }
        if (extension == Extension.REFUSE && (last + interval < days - slack || series.rows() < 3)) {
            throw new InputException(spans
                    + " Give a longer file, set a shorter protocol, or ask for it to be held or repeated (--extend).");
        }
        boolean repeat = extension == Extension.REPEAT && series.rows() > 1;
        warnings.add(spans + (repeat ? " It was repeated." : " Its last row was held."));
        return repeat ? repeated(days, length(protocol.interval())) : series;
    }

    private TimeSeries repeated(double days, double period) {
        int[] rows = IntStream.range(0, series.rows())
                .filter(row -> series.time(row) > -slack && series.time(row) < period - slack)
                .toArray();
        double count = Math.ceil(days / period) * rows.length + 1;
        if (rows.length == 0 || count > MOST_ROWS) {
            throw new InputException(influent.source() + ": it is too short to be repeated for " + Numbers.rounded(days)
                    + " days. Give a longer file.");
        }
        double[] times = new double[(int) count];
        Arrays.setAll(times, i -> series.time(rows[i % rows.length]) + Math.floorDiv(i, rows.length) * period);
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String name : series.names()) {
            double[] once = series.column(name);
            columns.put(
                    name,
                    IntStream.range(0, times.length)
                            .mapToDouble(i -> once[rows[i % rows.length]])
                            .toArray());
        }
        return new TimeSeries(times, columns);
    }
}
