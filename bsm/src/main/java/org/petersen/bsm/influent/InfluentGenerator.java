package org.petersen.bsm.influent;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.petersen.InputException;
import org.petersen.bsm.influent.internal.ConstantInfluent;
import org.petersen.bsm.influent.internal.Generation;
import org.petersen.bsm.influent.internal.Parameters;
import org.petersen.bsm.influent.internal.Profiles;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;

/**
 * The influent model of Gernaey et al. (2011), sampled every 15 minutes. It is immutable, and the same parameters give
 * the same series.
 *
 * <pre>{@code
 * Influent influent = InfluentGenerator.defaults().with("population", 100_000).with("seed", 7).into(plant);
 * }</pre>
 */
public final class InfluentGenerator {
    private final Parameters parameters;
    private final Profiles profiles;

    private InfluentGenerator(Parameters parameters, Profiles profiles) {
        this.parameters = parameters;
        this.profiles = profiles;
    }

    /** The catchment of BSM2 with the official random numbers, on Petersen's own profiles. */
    public static InfluentGenerator defaults() {
        return new InfluentGenerator(Parameters.DEFAULTS, Profiles.OWN);
    }

    /**
     * The generator of a plant's built-in influent. Empty if the plant has none, or if its influent follows formulas.
     *
     * @throws InputException if the plant gives a parameter that is unknown or out of its range
     */
    public static Optional<InfluentGenerator> of(Plant plant) {
        try {
            return plant.generator()
                    .map(defaults()::withAll)
                    .filter(generator -> ConstantInfluent.of(plant).isPresent());
        } catch (InputException e) {
            throw e.at(plant.about().source());
        }
    }

    /**
     * A copy with one parameter changed, such as {@code population}, {@code rain}, {@code subAreas}, {@code seed} or
     * {@code days}.
     *
     * @throws InputException if the key is unknown or the value out of its range
     */
    public InfluentGenerator with(String key, double value) {
        return new InfluentGenerator(parameters.with(key, value), profiles);
    }

    /** A copy with the daily, weekly and yearly profiles of a folder, which is read now. One without a profile throws an {@link InputException}. */
    public InfluentGenerator profiles(Path folder) {
        return new InfluentGenerator(parameters, Profiles.read(folder));
    }

    /** Every parameter that has a value. */
    public Map<String, Double> parameters() {
        return parameters.values();
    }

    /** The series in the components of ASM1, for a unit named {@code influent}. It lasts 609 days unless {@code days} is set. */
    public Influent generate() {
        return new Generation(parameters, profiles).alone();
    }

    /**
     * The series for a plant, as long as its run. Unless {@code scaled} says otherwise, it is scaled to the plant's constant
     * influent if that is not the benchmark's own. Its warnings say what was done.
     */
    public Influent into(Plant plant) {
        try {
            return new Generation(parameters, profiles).into(plant);
        } catch (InputException e) {
            throw e.at(plant.about().source());
        }
    }

    private InfluentGenerator withAll(Map<String, Double> values) {
        InfluentGenerator changed = this;
        for (Map.Entry<String, Double> value : values.entrySet()) {
            changed = changed.with(value.getKey(), value.getValue());
        }
        return changed;
    }
}
