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
    private final Map<String, String> units = new LinkedHashMap<>();
    private Optional<Supplier<RiskFigures>> inference = Optional.empty();

    /** The values by their keys, and the course of the settling risks that some of them sum up. */
    record Readings(Map<String, Measure> values, Optional<TimeSeries> risks) {}

    DoubleSupplier add(String key, String unit, String name, DoubleSupplier value) {
        figures.put(key, () -> new Measure(value.getAsDouble(), unit, name));
        units.put(key, unit);
        return value;
    }

    void addRisks(Supplier<RiskFigures> value) {
        inference = Optional.of(value);
    }

    /** By the keys that {@link #read} will give. */
    Map<String, String> units(boolean overTime) {
        Map<String, String> all = new LinkedHashMap<>(units);
        inference.ifPresent(risks -> all.putAll(RiskFigures.units(overTime)));
        return all;
    }

    Readings read() {
        Map<String, Measure> values = new LinkedHashMap<>();
        figures.forEach((key, figure) -> values.put(key, figure.get()));
        Optional<RiskFigures> risks = inference.map(Supplier::get);
        risks.ifPresent(found -> values.putAll(found.criteria()));
        return new Readings(Collections.unmodifiableMap(values), risks.map(RiskFigures::series));
    }
}
