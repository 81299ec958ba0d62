package org.petersen.bsm.influent.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;

/** One influent in the making: generated, settled, repeated and fitted to a plant, with all that its user must know. */
public final class Generation {
    private static final String SOURCE = "the generated influent";
    private static final double BENCHMARK_DAYS = 609;
    /** A mean flow that is off by more than this share makes the steady state a poor start. */
    private static final double FAR = 0.2;

    /** In g/m3. What is left of a discharge below this is written as 0. */
    private static final double TRACE = 1e-12;

    private final Parameters parameters;
    private final Profiles profiles;
    private final int period;
    private final boolean settled;
    private final List<String> warnings = new ArrayList<>();

    public Generation(Parameters parameters, Profiles profiles) {
        parameters.requireConsistent();
        this.parameters = parameters;
        this.profiles = profiles;
        period = parameters.whole("period") * Series.PER_DAY;
        settled = parameters.get("primaryVolume") > 0;
        warnings.add(provenance());
        warnings.addAll(profiles.warnings());
        Discharges.caution(parameters).ifPresent(warnings::add);
    }

    public Influent alone() {
        if (parameters.get("scaled") == 1) {
            throw new InputException(
                    "'scaled' fits the influent to a plant's constant one. Name a plant, or leave it out.");
        }
        int rows = rows(BENCHMARK_DAYS);
        return Influent.of(SOURCE, series(rows).slice(0, rows).of("influent")).withWarnings(warnings);
    }

    public Influent into(Plant plant) {
        ConstantInfluent constant = ConstantInfluent.of(plant)
                .orElseThrow(() -> new InputException("its influent follows a formula, so no generated series can"
                        + " replace it. Give the influent's flow and concentrations as numbers."));
        boolean scaled = parameters.has("scaled") ? parameters.get("scaled") == 1 : !constant.isBenchmark(settled);
        requireFit(constant, scaled);
        Protocol protocol = plant.protocol();
        int rows = rows(Math.max(protocol.duration().orElse(BENCHMARK_DAYS), protocol.runIn()));
        Series generated = series(rows);
        int evaluated = (int) Math.min(rows, Math.ceil(protocol.evaluateFrom() * Series.PER_DAY));
        int from = period > 0 || evaluated >= rows - 1 ? 0 : evaluated;
        int to = period > 0 ? period : rows - 1;
        Series window = generated.slice(from, to);
        if (scaled) {
            describeScaling(constant, from, to);
        } else {
            compareFlows(constant, window);
        }
        Series fitted = scaled ? constant.scaled(generated, window) : constant.unscaled(generated);
        return Influent.of(SOURCE, fitted.slice(0, rows).of(plant.influent().id()))
                .withWarnings(warnings);
    }

    /** With a row at both ends. */
    private int rows(double usualDays) {
        Parameters checked = parameters.has("days") ? parameters : parameters.with("days", Math.max(1, usualDays));
        return (int) Math.ceil(checked.get("days") * Series.PER_DAY - 1e-6) + 1;
    }

    /** At least so many rows, and at least one period. */
    private Series series(int rows) {
        int needed = period > 0 ? period + Series.FADE : rows;
        int first = parameters.whole("start") * Series.PER_DAY;
        Sewage sewage = new Sewage(parameters, profiles);
        // The clarifier gets a day to forget its start.
        Series varying = settled
                ? Clarifier.overflow(sewage.from(first - Series.PER_DAY, needed + Series.PER_DAY), parameters)
                        .slice(Series.PER_DAY, needed + Series.PER_DAY)
                : sewage.from(first, needed);
        return completed(period > 0 ? varying.repeated(period, Math.max(rows, period)) : varying);
    }

    /** With the constant fractions, and all in the model's order. */
    private Series completed(Series varying) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put(Series.FLOW, varying.column(Series.FLOW));
        columns.put(Series.TEMPERATURE, varying.column(Series.TEMPERATURE));
        Map<String, Double> values = parameters.values();
        for (Fraction fraction : Fraction.ALL) {
            Double concentration = values.get(fraction.key("concentration"));
            if (varying.columns().containsKey(fraction.id())) {
                columns.put(
                        fraction.id(),
                        Arrays.stream(varying.column(fraction.id()))
                                .map(value -> value < TRACE ? 0 : value)
                                .toArray());
            } else if (fraction.pool() == Fraction.Pool.CONSTANT) {
                columns.put(fraction.id(), varying.constant(concentration == null ? 0 : concentration));
            }
        }
        return new Series(columns);
    }

    private void requireFit(ConstantInfluent constant, boolean scaled) {
        if (!scaled && !constant.isNative()) {
            throw new InputException("the generator makes the components of ASM1, which " + constant.modelId()
                    + " does not have. Set 'scaled' to 1, so that its own follow their patterns.");
        }
        for (Fraction toxicant : Discharges.toxicants(parameters)) {
            if (!constant.takes(toxicant.id())) {
                throw new InputException("the generator discharges " + toxicant.id() + ", which "
                        + constant.modelId() + " does not have. Run the plant on asm1-tox, as"
                        + " examples/bsm1-lt-toxic.json does.");
            }
        }
    }

    private String provenance() {
        String caveat = profiles.folder()
                .map(folder -> "from the profiles in " + folder + ", so a run on it is not comparable with published"
                        + " figures unless the profiles and all parameters are the Task Group's.")
                .orElse("from Petersen's own profiles, so a run on it is not comparable with published figures.");
        return "the influent is generated " + caveat + " The official influent files come with the IWA Task Group's"
                + " packages at https://github.com/wwtmodels; simulate takes one with --influent.";
    }

    private void describeScaling(ConstantInfluent constant, int from, int to) {
        warnings.add(SOURCE + " is scaled so that from day " + Numbers.rounded(Series.day(from)) + " to day "
                + Numbers.rounded(Series.day(to)) + " its mean flow and flow-weighted means are the plant's constant"
                + " influent. The generator's parameters give only its shape"
                + (period > 0 ? ", which then repeats." : "."));
        if (!constant.isNative()) {
            warnings.add(constant.modelId() + " does not have the generator's components. Its particulates follow the"
                    + " particulate COD, its soluble organics the degradable or the inert COD, and its nutrients the"
                    + " ammonium. The rest is constant.");
        }
    }

    private void compareFlows(ConstantInfluent constant, Series window) {
        double mean = Series.mean(window.column(Series.FLOW));
        if (parameters.has("scaled") || Math.abs(mean - constant.flow()) > FAR * constant.flow()) {
            warnings.add(SOURCE + " has a mean flow of " + Numbers.rounded(mean, 3) + " m3/d. The plant's constant"
                    + " influent, of " + Numbers.rounded(constant.flow(), 3)
                    + " m3/d, gives only the steady state from which the run starts.");
        }
    }
}
