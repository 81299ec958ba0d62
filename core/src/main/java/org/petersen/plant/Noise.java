package org.petersen.plant;

import java.util.List;
import org.petersen.InputException;
import org.petersen.system.TimeSeries;

/** A table of sensor noise, which is interpolated linearly and repeated. Immutable. */
public final class Noise {
    private final String source;
    private final TimeSeries series;
    private final List<String> notes;

    private Noise(String source, TimeSeries series, List<String> notes) {
        this.source = source;
        this.series = series;
        this.notes = List.copyOf(notes);
    }

    /**
     * Noise without notes.
     *
     * @param source where it came from, as messages should name it
     * @param series in days, of mean 0 and variance 1; its first column is channel 1
     * @throws InputException if there is no column, or if a value is not finite
     */
    public static Noise of(String source, TimeSeries series) {
        Influent.requireNumbers(source, series);
        return new Noise(source, series, List.of());
    }

    /** The same with these notes in place of its own. */
    public Noise withNotes(List<String> others) {
        return new Noise(source, series, others);
    }

    public String source() {
        return source;
    }

    public TimeSeries series() {
        return series;
    }

    /** How it was read, such as the units that were converted. A run repeats them. */
    public List<String> notes() {
        return notes;
    }
}
