package org.petersen.bsm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.petersen.bsm.influent.InfluentGenerator;
import org.petersen.bsm.influent.internal.ConstantInfluent;
import org.petersen.internal.Background;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;

/** Generates a plant's influent, and keeps it for the next plant that would get the same. Thread-safe. */
final class GeneratedInfluent {
    private List<Object> madeFor = List.of();
    private Optional<Supplier<Influent>> made = Optional.empty();

    /** It takes about as long as compiling and the steady state, and so is made meanwhile. */
    synchronized Optional<Supplier<Influent>> of(Plant plant, Optional<Path> profiles) {
        List<Object> wanted = List.of(
                plant.generator(),
                profiles,
                plant.protocol().with("seed", 0),
                ConstantInfluent.of(plant).map(ConstantInfluent::signature));
        if (!wanted.equals(madeFor)) {
            made = InfluentGenerator.of(plant)
                    .map(generator -> profiles.map(generator::profiles).orElse(generator))
                    .map(generator -> Background.start(() -> generator.into(plant)));
            madeFor = wanted;
        }
        return made;
    }
}
