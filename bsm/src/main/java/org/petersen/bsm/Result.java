package org.petersen.bsm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.system.TimeSeries;

/** What a steady state or a run of a plant gave. */
public final class Result {
    private final Map<String, Map<String, Measure>> streams;
    private final Map<String, Measure> criteria;
    private final List<MassBalance> balances;
    private final Map<String, Measure> states;
    private final List<String> notes;
    private final List<String> warnings;
    private final TimeSeries series;
    private final Optional<TimeSeries> risks;
    private final Optional<Run> run;

    Result(
            Map<String, Map<String, Measure>> streams,
            Figures.Readings criteria,
            List<MassBalance> balances,
            Map<String, Measure> states,
            List<String> notes,
            List<String> warnings,
            TimeSeries series,
            Optional<Run> run) {
        this.streams = Ordered.copyOf(streams);
        this.criteria = Ordered.copyOf(criteria.values());
        this.balances = List.copyOf(balances);
        this.states = Ordered.copyOf(states);
        this.notes = List.copyOf(notes);
        this.warnings = List.copyOf(warnings);
        this.series = series;
        this.risks = criteria.risks();
        this.run = run;
    }

    /** What only a dynamic run has. */
    public sealed interface Run permits Trial.Finished {
        /** The day on which the evaluation window starts. */
        double from();

        /** The day on which the window and the run end. */
        double to();

        /** The time that the integration took, run-in included. */
        double seconds();

        /** The number of the solver's steps. */
        long steps();

        /** The number of steps that the solver tried and rejected. */
        long rejected();
    }

    /** Flow, temperature, components and composites, by stream. After a run these are flow-weighted means over the window. */
    public Map<String, Map<String, Measure>> streams() {
        return streams;
    }

    /** By their usual abbreviations, such as {@code EQI}. Without an evaluation in the plant, only a run's controllers have any. */
    public Map<String, Measure> criteria() {
        return criteria;
    }

    /** Of COD, nitrogen and phosphorus, as far as the plant's models hold them. */
    public List<MassBalance> balances() {
        return balances;
    }

    /** Every state of the plant at the end. */
    public Map<String, Measure> states() {
        return states;
    }

    /** What was done, where a user may have expected otherwise. */
    public List<String> notes() {
        return notes;
    }

    /** Reasons to doubt the result. */
    public List<String> warnings() {
        return warnings;
    }

    /** The variables that were to be recorded, at every sample of the run. A steady state has one row. */
    public TimeSeries series() {
        return series;
    }

    /**
     * The settling risks, from 0 to 1, at each sample of the window. A column such as {@code rising} or {@code
     * distributed_rising} is summed up in the criteria {@code risk_rising_mean} and so on. Empty if the plant has no
     * evaluation, or if a note says why they are left out.
     */
    public Optional<TimeSeries> risks() {
        return risks;
    }

    /** Empty for a steady state. */
    public Optional<Run> run() {
        return run;
    }

    /**
     * One value of {@link #streams}, such as {@code value("effluent", "Q")}.
     *
     * @throws InputException if there is no such stream or quantity
     */
    public double value(String stream, String quantity) {
        Map<String, Measure> quantities = find(streams, stream, "the result has no stream");
        return find(quantities, quantity, "the stream '" + stream + "' has no quantity")
                .value();
    }

    /**
     * One value of {@link #criteria}.
     *
     * @throws InputException if there is no such criterion
     */
    public double criterion(String key) {
        String lack =
                criteria.isEmpty() ? "the plant has no evaluation, and so no criterion" : "the result has no criterion";
        return find(criteria, key, lack).value();
    }

    private static <T> T find(Map<String, T> known, String key, String lack) {
        T found = known.get(key);
        if (found == null) {
            throw new InputException(lack + " '" + key + "'." + Names.hint(key, known.keySet()));
        }
        return found;
    }
}
