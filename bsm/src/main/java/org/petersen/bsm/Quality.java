package org.petersen.bsm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.petersen.bsm.internal.Limit;
import org.petersen.math.Expr;
import org.petersen.model.Role;
import org.petersen.plant.Evaluation;

/** The criteria of water quality: the pollution indices, and the effluent against its limits. */
final class Quality {
    private final Streams streams;
    private final Evaluation evaluation;
    private final Window window;
    private final Figures figures;

    Quality(Streams streams, Evaluation evaluation, Window window, Figures figures) {
        this.streams = streams;
        this.evaluation = evaluation;
        this.window = window;
        this.figures = figures;
    }

    void addIndices(List<String> notes) {
        index("IQI", "influent quality index", evaluation.influent(), notes);
        index("EQI", "effluent quality index", evaluation.effluent(), notes);
    }

    private void index(String key, String name, String stream, List<String> notes) {
        Optional<Expr> kjeldahl = streams.find(stream, "TKN");
        Optional<Expr> oxidised = streams.find(stream, "N_tot").flatMap(total -> kjeldahl.map(total::minus));
        List<Optional<Expr>> terms = List.of(
                streams.find(stream, Role.SOLIDS).map(solids -> solids.times(2)),
                streams.find(stream, "COD"),
                kjeldahl.map(nitrogen -> nitrogen.times(30)),
                oxidised.map(nitrogen -> nitrogen.times(10)),
                streams.find(stream, Streams.BOD).map(bod -> bod.times(2)));
        if (terms.stream().anyMatch(Optional::isEmpty)) {
            notes.add(key + " is left out. It needs solids and the composites COD, TKN, N_tot and BOD5 in "
                    + streams.model(stream).about().source() + ".");
            return;
        }
        Expr units = Expr.sum(terms.stream().flatMap(Optional::stream).toList());
        figures.add(
                key,
                "kg PU/d",
                name,
                window.mean(Streams.flow(stream).times(units).times(1e-3)));
    }

    /** Percentiles and violations, which only a run has. Their keys are the same for every model. */
    void addLimits() {
        String effluent = evaluation.effluent();
        for (Limit limit : Limit.ALL) {
            limit.role()
                    .map(role -> streams.find(effluent, role))
                    .orElseGet(() -> streams.find(effluent, limit.key()))
                    .ifPresent(value -> limit(limit.key(), value, limit.value(), limit.unit()));
        }
    }

    private void limit(String key, Expr value, double limit, String unit) {
        Supplier<double[]> series = window.series(value);
        DoubleSupplier share = () -> Arrays.stream(series.get())
                .map(x -> x > limit ? 1 : 0)
                .average()
                .orElseThrow();
        figures.add(key + "_limit", unit, "effluent limit", () -> limit);
        figures.add(key + "_e95", unit, "95th percentile", () -> percentile(series.get()));
        figures.add(key + "_viol_days", "d", "time above the limit", () -> share.getAsDouble() * window.length());
        figures.add(key + "_viol_percent", "%", "share of the time above the limit", () -> 100 * share.getAsDouble());
        figures.add(key + "_viol_count", "-", "number of violations", () -> runsAbove(series.get(), limit));
    }

    /** As MATLAB's prctile has it: the k-th of n sorted values stands at (k - 0.5)/n. */
    static double percentile(double[] values) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_5)
                .evaluate(values, 95);
    }

    static int runsAbove(double[] values, double limit) {
        return (int) IntStream.range(0, values.length)
                .filter(k -> values[k] > limit && (k == 0 || values[k - 1] <= limit))
                .count();
    }
}
