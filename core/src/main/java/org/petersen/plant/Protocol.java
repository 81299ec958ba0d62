package org.petersen.plant;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;

/** How a plant is run after its steady state, in days. The clock starts at 0 for the run-in, and again for the run. */
public final class Protocol {
    /** No run-in, and the whole influent evaluated every 15 minutes. */
    public static final Protocol DEFAULT = new Protocol(0, OptionalDouble.empty(), 0, 1.0 / 96, 1);

    static final List<String> KEYS = List.of("runIn", "duration", "evaluateFrom", "interval", "seed");

    private final double runIn;
    private final OptionalDouble duration;
    private final double evaluateFrom;
    private final double interval;
    private final double seed;

    private Protocol(double runIn, OptionalDouble duration, double evaluateFrom, double interval, double seed) {
        require(runIn >= 0, "runIn", runIn, "at least 0");
        require(duration.orElse(1) > 0, "duration", duration.orElse(1), "above 0");
        require(evaluateFrom >= 0, "evaluateFrom", evaluateFrom, "at least 0");
        require(interval > 0, "interval", interval, "above 0");
        require(seed == Math.rint(seed) && seed >= 0 && seed < 1e15, "seed", seed, "a whole number from 0 to 1e15");
        this.runIn = runIn;
        this.duration = duration;
        this.evaluateFrom = evaluateFrom;
        this.interval = interval;
        this.seed = seed;
    }

    /** The days before the run, which are not evaluated. */
    public double runIn() {
        return runIn;
    }

    /** The length of the run; if empty, that of the influent. */
    public OptionalDouble duration() {
        return duration;
    }

    /** The start of the evaluation window, which lasts to the end of the run. */
    public double evaluateFrom() {
        return evaluateFrom;
    }

    /** The time between two samples. */
    public double interval() {
        return interval;
    }

    /** Of the sensors' noise and of the faults. */
    public long seed() {
        return (long) seed;
    }

    /** A copy with one value changed, which is named like its method. Any other key, and a value out of range, throw an {@link InputException}. */
    public Protocol with(String key, double value) {
        return switch (key) {
            case "runIn" -> new Protocol(value, duration, evaluateFrom, interval, seed);
            case "duration" -> new Protocol(runIn, OptionalDouble.of(value), evaluateFrom, interval, seed);
            case "evaluateFrom" -> new Protocol(runIn, duration, value, interval, seed);
            case "interval" -> new Protocol(runIn, duration, evaluateFrom, value, seed);
            case "seed" -> new Protocol(runIn, duration, evaluateFrom, interval, value);
            default -> throw new InputException("a protocol has no '" + key + "'." + Names.hint(key, KEYS));
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Protocol protocol && values().equals(protocol.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Double> values() {
        return List.of(runIn, duration.orElse(0), evaluateFrom, interval, seed);
    }

    private static void require(boolean holds, String key, double value, String range) {
        if (!holds || Double.isInfinite(value)) {
            throw new InputException(
                    "protocol." + key + " is " + Numbers.exact(value) + ", but must be " + range + ".");
        }
    }
}
