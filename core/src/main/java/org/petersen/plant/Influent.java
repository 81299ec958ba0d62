package org.petersen.plant;

import java.util.List;
import org.petersen.system.TimeSeries;

/** What enters a plant over time, with what its reader has to say about it. */
public final class Influent {
    private final String source;
    private final TimeSeries series;
    private final List<String> notes;
    private final List<String> warnings;

    private Influent(String source, TimeSeries series, List<String> notes, List<String> warnings) {
        this.source = source;
        this.series = series;
        this.notes = List.copyOf(notes);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * An influent without notes or warnings.
     *
     * @param source where it came from, as messages should name it
     * @param series in days, with columns named after the plant's variables: {@code influent.flow}, {@code influent.S_NH}
     */
    public static Influent of(String source, TimeSeries series) {
        return new Influent(source, series, List.of(), List.of());
    }

    public Influent withNotes(List<String> others) {
        return new Influent(source, series, others, warnings);
    }

    public Influent withWarnings(List<String> others) {
        return new Influent(source, series, notes, others);
    }

    public String source() {
        return source;
    }

    public TimeSeries series() {
        return series;
    }

    /** How it was read: the layout that was taken, the units that were converted, the date that is day 0. */
    public List<String> notes() {
        return notes;
    }

    /** What is doubtful in it, and what was filled in or left out. */
    public List<String> warnings() {
        return warnings;
    }
}
