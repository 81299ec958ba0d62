package org.petersen.bsm;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.petersen.system.TimeSeries;

/** Named results that can be read once the window has been sampled. */
final class Figures {
    private final Map<String, Supplier<Measure>> figures = new LinkedHashMap<>();
    private Optional<Supplier<RiskFigures>> inference = Optional.empty();
    private Optional<RiskFigures> risks = Optional.empty();

    DoubleSupplier add(String key, String unit, String name, DoubleSupplier value) {
        figures.put(key, () -> new Measure(value.getAsDouble(), unit, name));
        return value;
    }

    void addRisks(Supplier<RiskFigures> value) {
        inference = Optional.of(value);
    }

    /** The course of the settling risks that {@link #read} last summed up. */
    Optional<TimeSeries> risks() {
        return risks.map(RiskFigures::series);
    }

    Map<String, Measure> read() {
        Map<String, Measure> values = new LinkedHashMap<>();
        figures.forEach((key, figure) -> values.put(key, figure.get()));
        risks = inference.map(Supplier::get);
        risks.ifPresent(found -> values.putAll(found.criteria()));
        return Collections.unmodifiableMap(values);
    }
}
