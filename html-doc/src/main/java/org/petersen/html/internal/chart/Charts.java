package org.petersen.html.internal.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.petersen.html.internal.Tag;

/** Makes {@code chart} elements over the days of one run. Places in them are percentages, counted from the top left. */
public final class Charts {
    /** The size of the box that curves are drawn in, before it is stretched over the chart. */
    private static final int WIDTH = 4000;

    private static final int HEIGHT = 1000;
    /** Stretches of time, for all charts together and for one. They bound the size of the page. */
    private static final int IN_ALL = 30_000;

    private static final int FINEST = 700;
    private static final int COARSEST = 50;
    /** Beyond so many days, daily cycles merge into a band. */
    private static final int LONG = 60;

    private final double[] times;
    private final double evaluateFrom;
    private final Axis days;
    private final int stretches;

    /** For about so many charts, at two or more times. */
    public Charts(double[] times, double evaluateFrom, int count) {
        this.times = times.clone();
        this.evaluateFrom = evaluateFrom;
        this.days = Axis.over(times[0], times[times.length - 1], 7);
        this.stretches = Math.max(COARSEST, Math.min(FINEST, IN_ALL / Math.max(1, count)));
    }

    public Tag plain(double[] values) {
        return chart(values, axis(Arrays.stream(values)));
    }

    public Tag withLimit(double[] values, double limit) {
        Axis scale = axis(DoubleStream.concat(Arrays.stream(values), DoubleStream.of(0, 1.05 * limit)));
        Tag chart = chart(values, scale);
        chart.add("limit").set("at", percent(1 - scale.share(limit))).set("value", limit);
        return chart;
    }

    public Tag withSetpoint(double[] values, double[] setpoint) {
        Axis scale = axis(DoubleStream.concat(Arrays.stream(values), Arrays.stream(setpoint)));
        Tag chart = chart(values, scale);
        chart.add(curve("setpoint", times, setpoint, scale));
        return chart;
    }

    private static double percent(double share) {
        return Math.rint(1e4 * share) / 100;
    }

    private static Axis axis(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        return range.getCount() == 0 ? Axis.around(0, 0, 5) : Axis.around(range.getMin(), range.getMax(), 5);
    }

    private Tag chart(double[] values, Axis scale) {
        Tag chart = new Tag("chart")
                .set("box", "0 0 " + WIDTH + " " + HEIGHT)
                .set("before", percent(days.share(evaluateFrom)));
        for (double tick : days.ticks()) {
            chart.add("x").set("at", percent(days.share(tick))).text(Axis.label(tick));
        }
        for (double tick : scale.ticks()) {
            chart.add("y").set("at", percent(1 - scale.share(tick))).text(Axis.label(tick));
        }
        boolean banded = days.high() - days.low() > LONG && times[1] - times[0] < 0.5;
        chart.add(curve(banded ? "band" : "value", times, values, scale));
        if (banded) {
            chart.add(curve("daily", Thinning.daily(times, times), Thinning.daily(times, values), scale));
        }
        addRange(chart, values);
        return chart;
    }

    /** Over the samples that the criteria use, which leave out the last. */
    private void addRange(Tag chart, double[] values) {
        int[] rows = IntStream.range(0, times.length - 1)
                .filter(row -> times[row] >= evaluateFrom && Double.isFinite(values[row]))
                .toArray();
        Arrays.stream(rows)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .ifPresent(peak -> chart.set("peak", values[peak])
                        .set(
                                "least",
                                Arrays.stream(rows)
                                        .mapToDouble(row -> values[row])
                                        .min()
                                        .orElseThrow()));
    }

    /** A value that is no number leaves a gap. */
    private Tag curve(String kind, double[] x, double[] y, Axis scale) {
        StringBuilder path = new StringBuilder();
        boolean drawing = false;
        for (int row : Thinning.extremes(y, stretches)) {
            if (Double.isFinite(y[row])) {
                path.append(drawing ? ' ' : 'M')
                        .append(Math.round(WIDTH * days.share(x[row])))
                        .append(',')
                        .append(Math.round(HEIGHT * (1 - scale.share(y[row]))));
            }
            drawing = Double.isFinite(y[row]);
        }
        return new Tag("curve").set("kind", kind).set("path", path.toString());
    }
}
