package org.petersen.bsm;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Named results that can be read once the window has been sampled. */
final class Figures {
    private final Map<String, Supplier<Measure>> figures = new LinkedHashMap<>();

    DoubleSupplier add(String key, String unit, String name, DoubleSupplier value) {
        figures.put(key, () -> new Measure(value.getAsDouble(), unit, name));
        return value;
    }

    Map<String, Measure> read() {
        Map<String, Measure> values = new LinkedHashMap<>();
        figures.forEach((key, figure) -> values.put(key, figure.get()));
        return Collections.unmodifiableMap(values);
    }
}
