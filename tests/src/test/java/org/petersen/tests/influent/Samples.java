package org.petersen.tests.influent;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.petersen.plant.Influent;
import org.petersen.system.TimeSeries;

/** A stretch of an influent, with statistics that do not come from the product. */
record Samples(TimeSeries series, int from, int to) {
    /** Columns that the tables of the benchmark name differently. */
    private static final Map<String, String> COLUMNS = Map.of("Q", "flow", "T", "temperature");

    static final List<String> LOADED = List.of("S_I", "S_S", "X_I", "X_S", "X_BH", "S_NH", "S_ND", "X_ND");

    /** Without its last row, which starts the next day. */
    static Samples of(Influent influent) {
        return new Samples(influent.series(), 0, influent.series().rows() - 1);
    }

    Samples days(int first, int end) {
        return new Samples(series, 96 * first, 96 * end);
    }

    double[] get(String name) {
        return switch (name) {
            case "TSS" -> sum(Map.of("X_I", 0.75, "X_S", 0.75, "X_BH", 0.75));
            case "COD" -> sum(Map.of("S_I", 1.0, "S_S", 1.0, "X_I", 1.0, "X_S", 1.0, "X_BH", 1.0));
            case "TKN" -> sum(Map.of("S_NH", 1.0, "S_ND", 1.0, "X_ND", 1.0, "X_BH", 0.08, "X_I", 0.06));
            default -> Arrays.copyOfRange(series.column("influent." + COLUMNS.getOrDefault(name, name)), from, to);
        };
    }

    /** Weighted by the flow, but for the flow itself. */
    double mean(String name) {
        double flow = Arrays.stream(get("Q")).average().orElseThrow();
        return name.equals("Q") ? flow : 1000 * load(name) / flow;
    }

    /** In kg/d. */
    double load(String name) {
        double[] flow = get("Q");
        double[] values = get(name);
        return IntStream.range(0, flow.length)
                .mapToDouble(row -> flow[row] * values[row] / 1000)
                .average()
                .orElseThrow();
    }

    double percentile(String name, double percent) {
        double[] sorted = Arrays.stream(get(name)).sorted().toArray();
        double place = percent / 100 * sorted.length - 0.5;
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    }

    private double[] sum(Map<String, Double> weights) {
        double[] sum = new double[to - from];
        weights.forEach((id, weight) -> {
            double[] part = get(id);
            Arrays.setAll(sum, row -> sum[row] + weight * part[row]);
        });
        return sum;
    }
}
