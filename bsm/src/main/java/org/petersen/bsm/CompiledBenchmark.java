package org.petersen.bsm;

import java.util.Map;
import org.petersen.bsm.internal.sweep.Outline;
import org.petersen.bsm.internal.sweep.OutlineSource;
import org.petersen.plant.Plant;
import org.petersen.plant.internal.PlantEquations;

/**
 * A benchmark for many runs with other values, which any number of threads can use at once. The values are those that
 * {@link Plant#with} takes, and give the same result. Only one that shapes the equations, such as a number of layers, makes
 * it compile again.
 */
public final class CompiledBenchmark extends OutlineSource {
    private final Plant plant;
    private final Benchmark options;
    private final CompiledPlant code;

    CompiledBenchmark(Plant plant, Benchmark options) {
        this.plant = plant;
        this.options = options;
        this.code = new CompiledPlant(PlantEquations.of(plant).system());
    }

    /** {@link Benchmark#steady} with these values, such as {@code Map.of("tank5.kla", 120.0)}. */
    public Result steady(Map<String, Double> values) {
        return with(values).steady();
    }

    /** {@link Benchmark#run} with these values. */
    public Result run(Map<String, Double> values) {
        return with(values).run();
    }

    /** {@link Benchmark#start} with these values. The trial belongs to one thread. */
    public Trial start(Map<String, Double> values) {
        return with(values).start();
    }

    @Override
    protected Outline outline(boolean steady) {
        return with(Map.of()).outline(steady);
    }

    private Benchmark with(Map<String, Double> values) {
        Plant changed = plant;
        for (Map.Entry<String, Double> value : values.entrySet()) {
            changed = changed.with(value.getKey(), value.getValue());
        }
        return options.copy(changed, system -> code.serves(system) ? code : new CompiledPlant(system));
    }
}
