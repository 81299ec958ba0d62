package org.petersen.bsm.influent.internal;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.petersen.bsm.internal.ResourceRow;

/** What households, industry and the weather give in one hour. Each hour draws one number from every stream. */
final class Sources {
    private static final int HOUSEHOLD_STREAM = 3857;
    private static final int INDUSTRY_STREAM = 2000;
    private static final int RAIN_STREAM = 3000;

    /** Of households and industry, in m3/d. */
    double flow;
    /** What the rain's filter tends to. */
    double weather;
    /** In g/d: soluble COD, particulate COD, ammonium and Kjeldahl nitrogen. */
    final double[] loads = new double[Parameters.POLLUTANTS.size()];
    /** What is added to the concentration of each loaded fraction. */
    final double[] scatter = new double[Fraction.LOADED.size()];

    private final IntToDoubleFunction water;
    private final DoubleSupplier rain;
    private final List<IntToDoubleFunction> pollutants;
    private final List<DoubleSupplier> scatters;

    Sources(Parameters parameters, Profiles profiles, RandomStreams noise) {
        water = water(parameters, profiles, noise);
        rain = noise.normal(RAIN_STREAM, parameters.get("rainVariance"));
        pollutants = Parameters.POLLUTANTS.stream()
                .map(pollutant -> load(pollutant, parameters, profiles, noise))
                .toList();
        scatters = Fraction.LOADED.stream()
                .map(f -> noise.added(f.data().number("stream"), parameters.get(f.key("variance"))))
                .toList();
    }

    /** To be called once for each hour, in order. */
    void begin(int hour) {
        flow = water.applyAsDouble(hour);
        weather = 1 + rain.getAsDouble();
        for (int i = 0; i < loads.length; i++) {
            loads[i] = pollutants.get(i).applyAsDouble(hour);
        }
        for (int i = 0; i < scatter.length; i++) {
            scatter[i] = scatters.get(i).getAsDouble();
        }
    }

    static double clip(double value, double lowest, double highest) {
        double raised = value > lowest ? value : lowest;
        return raised < highest ? raised : highest;
    }

    private static IntToDoubleFunction water(Parameters parameters, Profiles profiles, RandomStreams noise) {
        double thousands = parameters.get("population") / 1000;
        double litres = parameters.get("waterUse");
        double works = parameters.get("industryFlow");
        IntToDoubleFunction homes = households(profiles, Profile.FLOW, Profile.FLOW);
        IntToDoubleFunction industry = industry(profiles, Profile.FLOW);
        DoubleSupplier homeNoise = noise.added(HOUSEHOLD_STREAM, parameters.get("householdVariance"));
        DoubleSupplier industryNoise = noise.added(INDUSTRY_STREAM, parameters.get("industryVariance"));
        return hour ->
                thousands * clip(litres * homes.applyAsDouble(hour) + homeNoise.getAsDouble(), 0.001, 50 * litres)
                        + clip(works * industry.applyAsDouble(hour) + industryNoise.getAsDouble(), 0.001, 10 * works);
    }

    private static IntToDoubleFunction load(
            ResourceRow pollutant, Parameters parameters, Profiles profiles, RandomStreams noise) {
        String id = pollutant.id();
        double people = parameters.get("population") / 1000 * parameters.get(id + ".perPerson");
        double works = parameters.get(id + ".industry");
        IntToDoubleFunction homes = households(profiles, id, Profile.LOAD);
        IntToDoubleFunction industry = industry(profiles, id);
        DoubleSupplier homeNoise =
                noise.added(pollutant.number("householdStream"), parameters.get(id + ".householdVariance") * people);
        DoubleSupplier industryNoise =
                noise.added(pollutant.number("industryStream"), parameters.get(id + ".industryVariance") * works);
        return hour -> 1000
                * (clip(people * homes.applyAsDouble(hour) + homeNoise.getAsDouble(), 0.1, 20 * people)
                        + clip(works * industry.applyAsDouble(hour) + industryNoise.getAsDouble(), 0.1, 20 * works));
    }

    private static IntToDoubleFunction households(Profiles profiles, String daily, String weekly) {
        IntToDoubleFunction day = profiles.hourly(Profile.HOUSEHOLD_DAY, daily);
        IntToDoubleFunction week = profiles.hourly(Profile.HOUSEHOLD_WEEK, weekly);
        IntToDoubleFunction year = profiles.hourly(Profile.YEAR, Profile.HOUSEHOLDS);
        return hour -> day.applyAsDouble(hour) * week.applyAsDouble(hour) * year.applyAsDouble(hour);
    }

    private static IntToDoubleFunction industry(Profiles profiles, String column) {
        IntToDoubleFunction week = profiles.hourly(Profile.INDUSTRY_WEEK, column);
        IntToDoubleFunction year = profiles.hourly(Profile.YEAR, Profile.INDUSTRY);
        return hour -> week.applyAsDouble(hour) * year.applyAsDouble(hour);
    }
}
