package org.petersen.plant;

import java.util.List;
import java.util.OptionalDouble;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;

/**
 * How a plant is run after its steady state, in days. The clock starts at 0 for the run-in, and again for the run.
 *
 * @param duration the length of the run; if empty, that of the influent
 * @param evaluateFrom the start of the evaluation window, which lasts to the end of the run
 * @param interval the time between two samples
 */
public record Protocol(double runIn, OptionalDouble duration, double evaluateFrom, double interval) {
    /** No run-in, and the whole influent evaluated every 15 minutes. */
    public static final Protocol DEFAULT = new Protocol(0, OptionalDouble.empty(), 0, 1.0 / 96);

    static final List<String> KEYS = List.of("runIn", "duration", "evaluateFrom", "interval");

    public Protocol {
        require(runIn >= 0, "runIn", runIn, "at least 0");
        require(duration.orElse(1) > 0, "duration", duration.orElse(1), "above 0");
        require(evaluateFrom >= 0, "evaluateFrom", evaluateFrom, "at least 0");
        require(interval > 0, "interval", interval, "above 0");
    }

    /** A copy with one of its four values changed. */
    public Protocol with(String key, double value) {
        return switch (key) {
            case "runIn" -> new Protocol(value, duration, evaluateFrom, interval);
            case "duration" -> new Protocol(runIn, OptionalDouble.of(value), evaluateFrom, interval);
            case "evaluateFrom" -> new Protocol(runIn, duration, value, interval);
            case "interval" -> new Protocol(runIn, duration, evaluateFrom, value);
            default -> throw new InputException("a protocol has no '" + key + "'." + Names.hint(key, KEYS));
        };
    }

    private static void require(boolean holds, String key, double value, String range) {
        if (!holds || Double.isInfinite(value)) {
            throw new InputException(
                    "protocol." + key + " is " + Numbers.exact(value) + ", but must be " + range + ".");
        }
    }
}
