package org.petersen.bsm.influent.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Numbers;

/** Runs the catchment on its own clock, which starts on Monday 1 July, and samples what leaves the sewer. */
final class Sewage {
    private static final int PER_HOUR = Series.PER_DAY / 24;
    private static final double YEAR = 364;

    private final Parameters parameters;
    private final Sources sources;
    private final List<Discharges> discharges;
    private final Catchment catchment;
    private final double[] state;
    private final DormandPrince integrator;
    private final DoubleUnaryOperator groundwater;

    Sewage(Parameters parameters, Profiles profiles) {
        this.parameters = parameters;
        sources = new Sources(parameters, profiles, new RandomStreams(parameters));
        discharges = Discharges.toxicants(parameters).stream()
                .map(toxicant -> new Discharges(toxicant, parameters))
                .toList();
        catchment = new Catchment(parameters, sources, discharges.size());
        state = catchment.start();
        integrator = new DormandPrince(catchment, state);
        groundwater = wave(parameters.get("groundwater"), "groundwater", YEAR);
    }

    /** The flow, the temperature, the loaded fractions and what is discharged. It can be asked once. */
    Series from(int first, int rows) {
        List<String> ids = Stream.concat(
                        Fraction.LOADED.stream(), discharges.stream().map(Discharges::toxicant))
                .map(Fraction::id)
                .toList();
        double[] flow = new double[rows];
        double[][] concentrations = new double[ids.size()][rows];
        for (int sample = 1; sample < first + rows; sample++) {
            advance(sample - 1);
            if (sample >= first) {
                flow[sample - first] = catchment.outflow(state);
                for (int i = 0; i < concentrations.length; i++) {
                    concentrations[i][sample - first] = catchment.concentration(state, i);
                }
            }
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put(Series.FLOW, flow);
        columns.put(Series.TEMPERATURE, temperatures(first, rows));
        for (int i = 0; i < concentrations.length; i++) {
            columns.put(ids.get(i), concentrations[i]);
        }
        return new Series(columns);
    }

    private void advance(int sample) {
        if (sample % PER_HOUR == 0) {
            sources.begin(sample / PER_HOUR);
            // The season hardly moves in an hour, and the soil averages over days.
            catchment.groundwater(groundwater.applyAsDouble(Series.day(sample + PER_HOUR / 2)));
        }
        for (int i = 0; i < discharges.size(); i++) {
            catchment.discharge(i, discharges.get(i).next());
        }
        // The estimate of a step's error does not see a kink, so a step ends on the sharpest.
        double first = Math.min(Series.day(1), catchment.untilRainChanges(state));
        integrate(first);
        if (first < Series.day(1)) {
            integrate(Series.day(1) - first);
        }
    }

    private void integrate(double span) {
        if (!integrator.advance(span)) {
            throw new InputException("the influent generator's sewer, sediment or soil is too small for its flow of "
                    + Numbers.rounded(catchment.outflow(state), 3) + " m3/d, and turns over within a second."
                    + " Raise tankArea, sedimentCapacity or soilArea.");
        }
    }

    private double[] temperatures(int first, int rows) {
        DoubleUnaryOperator yearly = wave(parameters.get("meanTemperature"), "yearly", YEAR);
        double[] daily = IntStream.range(0, Series.PER_DAY)
                .mapToDouble(Series::day)
                .map(wave(0, "daily", 1))
                .toArray();
        return IntStream.range(first, first + rows)
                .mapToDouble(sample -> yearly.applyAsDouble(Series.day(sample)) + daily[sample % Series.PER_DAY])
                .toArray();
    }

    private DoubleUnaryOperator wave(double mean, String name, double period) {
        double amplitude = parameters.get(name + "Amplitude");
        double phase = parameters.get(name + "Phase");
        return day -> mean + amplitude * StrictMath.sin(2 * Math.PI * day / period + phase);
    }
}
