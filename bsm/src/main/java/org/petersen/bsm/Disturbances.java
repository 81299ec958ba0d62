package org.petersen.bsm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.bsm.internal.FaultChain;
import org.petersen.bsm.internal.RandomStream;
import org.petersen.math.Expr;
import org.petersen.plant.Block;
import org.petersen.plant.Noise;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;
import org.petersen.plant.internal.BlockLaw;
import org.petersen.plant.internal.Faults;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.TimeSeries;

/** What is random in a run: the {@link SensorNoise}, and the faults that are drawn for sensors and actuators. */
final class Disturbances {
    private static final int MOST_DAYS = 7000;

    private final Plant plant;
    private final long seed;
    private final SensorNoise noise;
    private final Map<String, FaultChain> chains = new LinkedHashMap<>();

    Disturbances(Plant plant, Optional<Noise> table) {
        this.plant = plant;
        this.seed = plant.protocol().seed();
        this.noise = new SensorNoise(plant, table);
        plant.controls().values().stream().filter(Faults::drawn).forEach(block -> chains.put(block.id(), chain(block)));
    }

    private FaultChain chain(Block block) {
        Map<String, Double> shares = new LinkedHashMap<>();
        Map<String, Double> days = new LinkedHashMap<>();
        for (String kind : Faults.KINDS) {
            if (block.settings().containsKey(Faults.share(kind))) {
                shares.put(kind, number(block, Faults.share(kind), 0));
                days.put(kind, number(block, Faults.duration(kind), 0));
            }
        }
        try {
            return FaultChain.of(shares, days);
        } catch (InputException e) {
            throw e.at(plant.about().source() + ": " + BlockLaw.name(block));
        }
    }

    /** A setting, if it is a number. */
    static double number(Block block, String key, double otherwise) {
        return Optional.ofNullable(block.settings().get(key))
                .map(Expr::simplify)
                .filter(Expr::isNumber)
                .map(Expr::value)
                .orElse(otherwise);
    }

    void describe(List<String> notes, List<String> warnings) {
        noise.describe(notes, warnings);
        if (seed != Protocol.DEFAULT.seed() && chains.isEmpty() && !noise.isDrawn()) {
            warnings.add("the seed " + seed + " has no effect: the run draws no noise and no faults."
                    + (plant.generator().isPresent() ? " That of the built-in influent is generator.seed." : ""));
        }
        List<String> faulty = plant.controls().values().stream()
                .filter(Faults::in)
                .map(Block::id)
                .toList();
        if (!faulty.isEmpty()) {
            notes.add("Faults in " + String.join(", ", faulty)
                    + (chains.isEmpty() ? "" : " (drawn with seed " + seed + ")")
                    + ". Assumption: the book gives neither their equations nor their sizes, so these are not the"
                    + " benchmark's own.");
        }
    }

    /** What starts them in a simulation whose clock is at 0. The noise is the same in each part; the faults are not. */
    Consumer<Simulation> over(double days, String part) {
        if (days > MOST_DAYS && (noise.exists() || !chains.isEmpty())) {
            throw new InputException(plant.about().source() + ": a " + part + " with noise or faults can last "
                    + MOST_DAYS + " days. Set a shorter protocol, or make the sensors ideal.");
        }
        Consumer<Simulation> startOfNoise = noise.over(days);
        List<TimeSeries> faults = new ArrayList<>();
        chains.forEach((block, chain) -> faults.add(faults(block, chain, days, part)));
        return startOfNoise.andThen(simulation -> faults.forEach(simulation::hold));
    }

    private TimeSeries faults(String block, FaultChain chain, double days, String part) {
        int steps = (int) Math.ceil(days * FaultChain.STEPS_PER_DAY) + 1;
        int[] states = chain.states(steps, RandomStream.of(seed, "faults of " + block + " in the " + part));
        int[] changes = IntStream.range(0, steps)
                .filter(k -> k == 0 || states[k] != states[k - 1])
                .toArray();
        return new TimeSeries(
                Arrays.stream(changes)
                        .mapToDouble(k -> (double) k / FaultChain.STEPS_PER_DAY)
                        .toArray(),
                Map.of(
                        block + "." + Faults.FAULT,
                        Arrays.stream(changes).mapToDouble(k -> states[k]).toArray()));
    }
}
