package org.petersen.plant;

import java.util.List;
import java.util.function.DoublePredicate;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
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
     * @param series in days, with columns named after the plant's variables: {@code influent.flow}, {@code influent.S_NH}.
     *     What it has no column for keeps the plant's own value
     * @throws InputException if there is no column, if a value is not finite, or if a flow is negative
     */
    public static Influent of(String source, TimeSeries series) {
        requireNumbers(source, series);
        series.names().stream()
                .filter(name -> name.endsWith(".flow"))
                .forEach(name -> require(source, series, name, flow -> flow >= 0, "A flow must be at least 0."));
        return new Influent(source, series, List.of(), List.of());
    }

    static void requireNumbers(String source, TimeSeries series) {
        if (series.names().isEmpty()) {
            throw new InputException(source + ": it has times, but no column. Add one.");
        }
        series.names()
                .forEach(name -> require(source, series, name, Double::isFinite, "Give a number, or remove the row."));
    }

    private static void require(String source, TimeSeries series, String name, DoublePredicate sound, String advice) {
        double[] values = series.column(name);
        for (int row = 0; row < values.length; row++) {
            if (!sound.test(values[row])) {
                throw new InputException(source + ": '" + name + "' is " + Numbers.rounded(values[row]) + " at day "
                        + Numbers.rounded(series.time(row)) + ". " + advice);
            }
        }
    }

    /** A copy with these {@link #notes} in place of its own. */
    public Influent withNotes(List<String> others) {
        return new Influent(source, series, others, warnings);
    }

    /** A copy with these {@link #warnings} in place of its own. A run passes both on to its result. */
    public Influent withWarnings(List<String> others) {
        return new Influent(source, series, notes, others);
    }

    /** Where it came from, as messages name it. */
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
