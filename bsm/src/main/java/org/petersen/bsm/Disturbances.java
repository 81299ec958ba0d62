package org.petersen.bsm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.bsm.internal.FaultChain;
import org.petersen.bsm.internal.RandomStream;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;
import org.petersen.plant.Influent;
import org.petersen.plant.Noise;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;
import org.petersen.plant.internal.BlockLaw;
import org.petersen.plant.internal.Faults;
import org.petersen.plant.internal.Sensor;
import org.petersen.plant.internal.SensorClass;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.TimeSeries;

/** The noise of a plant's sensors, and the faults that are drawn for its sensors and actuators. */
final class Disturbances {
    private static final double MINUTES_A_DAY = 1440;
    private static final int MOST_DAYS = 7000;

    private final Plant plant;
    private final long seed;
    private final Optional<Noise> table;
    private final Map<String, Integer> channels = new LinkedHashMap<>();
    private final Map<String, FaultChain> chains = new LinkedHashMap<>();

    Disturbances(Plant plant, Optional<Noise> table) {
        this.plant = plant;
        this.seed = plant.protocol().seed();
        this.table = table;
        assignChannels();
        plant.controls().values().stream().filter(Faults::drawn).forEach(block -> chains.put(block.id(), chain(block)));
    }

    /** A sensor that names no channel gets the lowest that is free, whether or not the others are ideal. */
    private void assignChannels() {
        List<Block> sensors = plant.controls().values().stream()
                .filter(block -> block.type() == BlockType.SENSOR)
                .toList();
        BitSet taken = new BitSet();
        sensors.forEach(sensor -> taken.set((int) number(sensor, Sensor.CHANNEL, 0)));
        for (Block sensor : sensors) {
            int channel = (int) number(sensor, Sensor.CHANNEL, taken.nextClearBit(1));
            taken.set(channel);
            if (SensorClass.of(sensor) != SensorClass.IDEAL && number(sensor, Sensor.NOISE_LEVEL, 1) != 0) {
                channels.put(sensor.id(), channel);
            }
        }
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

    private static double number(Block block, String key, double otherwise) {
        return Optional.ofNullable(block.settings().get(key))
                .map(Expr::simplify)
                .filter(Expr::isNumber)
                .map(Expr::value)
                .orElse(otherwise);
    }

    void describe(List<String> notes, List<String> warnings) {
        if (!channels.isEmpty()) {
            notes.add(table.map(noise -> "Sensor noise from " + noise.source() + ".")
                    .orElse("Sensor noise from the seeded generator (seed " + seed
                            + "), not from the official table, which --noise takes."));
            table.ifPresent(noise -> notes.addAll(noise.notes()));
        } else {
            table.ifPresent(noise -> warnings.add(noise.source() + " was not used: no sensor of the plant has noise."));
        }
        if (seed != Protocol.DEFAULT.seed() && chains.isEmpty() && (channels.isEmpty() || table.isPresent())) {
            warnings.add("the seed " + seed + " has no effect: the run draws no noise and no faults."
                    + (plant.generator().isPresent() ? " That of the built-in influent is generator.seed." : ""));
        }
        if (Set.copyOf(channels.values()).size() < channels.size()) {
            warnings.add("sensors share a noise channel, so their errors move together: " + channels + ".");
        }
        table.ifPresent(noise -> new TreeSet<>(channels.values()).forEach(channel -> doubt(noise, channel, warnings)));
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

    private void doubt(Noise noise, int channel, List<String> warnings) {
        double[] values = column(noise, channel);
        double mean = Arrays.stream(values).average().orElseThrow();
        double size = Math.sqrt(Arrays.stream(values).map(z -> z * z).average().orElseThrow());
        if (Math.abs(mean) > 0.2 || Math.abs(size - 1) > 0.2) {
            warnings.add(noise.source() + ": channel " + channel + " has the mean " + Numbers.rounded(mean)
                    + " and the root mean square " + Numbers.rounded(size)
                    + ". Noise should have 0 and 1, since each sensor scales it.");
        }
    }

    private static double[] column(Noise noise, int channel) {
        List<String> names = noise.series().names();
        if (channel > names.size()) {
            throw new InputException(noise.source() + ": a sensor needs noise channel " + channel
                    + ", but the table has only " + names.size() + (names.size() == 1 ? " column" : " columns")
                    + " after the time. Add columns, or set the sensor's 'channel'.");
        }
        return noise.series().column(names.get(channel - 1));
    }

    /** What starts them in a simulation whose clock is at 0. The noise is the same in each part; the faults are not. */
    Consumer<Simulation> over(double days, String part) {
        if (days > MOST_DAYS && !(channels.isEmpty() && chains.isEmpty())) {
            throw new InputException(plant.about().source() + ": a " + part + " with noise or faults can last "
                    + MOST_DAYS + " days. Set a shorter protocol, or make the sensors ideal.");
        }
        Optional<TimeSeries> noise = channels.isEmpty()
                ? Optional.empty()
                : Optional.of(table.map(given -> repeated(given, days)).orElseGet(() -> drawn(days)));
        List<TimeSeries> faults = new ArrayList<>();
        chains.forEach((block, chain) -> faults.add(faults(block, chain, days, part)));
        return simulation -> {
            noise.ifPresent(table.isPresent() ? simulation::drive : simulation::hold);
            faults.forEach(simulation::hold);
        };
    }

    private TimeSeries repeated(Noise noise, double days) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        channels.forEach((sensor, channel) -> columns.put(sensor + "." + Sensor.NOISE, column(noise, channel)));
        Influent used =
                Influent.of(noise.source(), new TimeSeries(noise.series().times(), columns));
        Protocol byMinutes = plant.protocol().with("interval", 1 / MINUTES_A_DAY);
        return new Coverage(used).over(days, "run", Extension.REPEAT, byMinutes, new ArrayList<>());
    }

    private TimeSeries drawn(double days) {
        double[] times = new double[(int) Math.ceil(days * MINUTES_A_DAY) + 1];
        Arrays.setAll(times, minute -> minute / MINUTES_A_DAY);
        Map<String, double[]> columns = new LinkedHashMap<>();
        channels.forEach((sensor, channel) -> {
            // The first stream is the one with which the Task Group's BSM2 is distributed.
            RandomStream random =
                    seed == 1 && channel == 1 ? new RandomStream(1) : RandomStream.of(seed, "noise " + channel);
            columns.put(
                    sensor + "." + Sensor.NOISE,
                    DoubleStream.generate(random::normal).limit(times.length).toArray());
        });
        return new TimeSeries(times, columns);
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
