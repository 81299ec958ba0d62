package org.petersen.plant;

import java.util.List;
import org.petersen.system.TimeSeries;

/**
 * What enters a plant over time.
 *
 * @param source where it came from, as messages should name it
 * @param series with columns named after the plant's variables: {@code influent.flow}, {@code influent.S_NH}
 * @param warnings what its reader filled in or left out
 */
public record Influent(String source, TimeSeries series, List<String> warnings) {
    public Influent {
        warnings = List.copyOf(warnings);
    }
}
