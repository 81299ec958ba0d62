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
import org.petersen.InputException;
import org.petersen.bsm.internal.RandomStream;
import org.petersen.internal.Numbers;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;
import org.petersen.plant.Influent;
import org.petersen.plant.Noise;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;
import org.petersen.plant.internal.Sensor;
import org.petersen.plant.internal.SensorClass;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.TimeSeries;

/** The noise of a plant's sensors, from a table or drawn. */
final class SensorNoise {
    private static final double MINUTES_A_DAY = 1440;

    private final Plant plant;
    private final long seed;
    private final Optional<Noise> table;
    private final Map<String, Integer> channels = new LinkedHashMap<>();

    SensorNoise(Plant plant, Optional<Noise> table) {
        this.plant = plant;
        this.seed = plant.protocol().seed();
        this.table = table;
        assignChannels();
    }

    /** A sensor that names no channel gets the lowest that is free, whether or not the others are ideal. */
    private void assignChannels() {
        List<Block> sensors = plant.controls().values().stream()
                .filter(block -> block.type() == BlockType.SENSOR)
                .toList();
        BitSet taken = new BitSet();
        sensors.forEach(sensor -> taken.set((int) Disturbances.number(sensor, Sensor.CHANNEL, 0)));
        for (Block sensor : sensors) {
            int channel = (int) Disturbances.number(sensor, Sensor.CHANNEL, taken.nextClearBit(1));
            taken.set(channel);
            if (SensorClass.of(sensor) != SensorClass.IDEAL
                    && Disturbances.number(sensor, Sensor.NOISE_LEVEL, 1) != 0) {
                channels.put(sensor.id(), channel);
            }
        }
    }

    boolean exists() {
        return !channels.isEmpty();
    }

    boolean isDrawn() {
        return exists() && table.isEmpty();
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
        if (Set.copyOf(channels.values()).size() < channels.size()) {
            warnings.add("sensors share a noise channel, so their errors move together: " + channels + ".");
        }
        table.ifPresent(noise -> new TreeSet<>(channels.values()).forEach(channel -> doubt(noise, channel, warnings)));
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

    /** What starts it in a simulation whose clock is at 0. */
    Consumer<Simulation> over(double days) {
        if (!exists()) {
            return simulation -> {};
        }
        TimeSeries noise = table.map(given -> repeated(given, days)).orElseGet(() -> drawn(days));
        return table.isPresent() ? simulation -> simulation.drive(noise) : simulation -> simulation.hold(noise);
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
}
