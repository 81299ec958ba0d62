package org.petersen.bsm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.petersen.bsm.internal.RiskIndex;
import org.petersen.bsm.internal.RiskRules;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.Role;
import org.petersen.plant.Evaluation;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.Flow;
import org.petersen.plant.internal.Wiring;
import org.petersen.system.TimeSeries;

/**
 * The risks of bulking, foaming and rising sludge (Comas et al. 2008), as the benchmark's report has them and as the
 * Task Group's simulator files do.
 */
final class SettlingRisk {
    /** A plant variable that chooses BSM2's form of the risks over BSM1's, where it is not 0. */
    private static final String LONG_TERM = "longTermRisk";
    /** A plant variable that gives the oxygen by which bulking is judged. */
    private static final String OXYGEN = "riskOxygen";

    private static final double FILTER_DAYS = 3;
    private static final double RISING_FILTER_DAYS = 0.0833;
    private static final Expr GROWTH = Expr.parse("1.2*exp(-(T - 5)^2/625)");
    private static final Expr SOLUBLE_NITROGEN = Expr.parse("11.003972*exp(-0.020295*T)");

    private final Window window;
    private final List<Aeration> aerations = new ArrayList<>();
    private final FeedIndicators book;
    private final FeedIndicators distributed;
    private final DoubleSupplier longTerm;
    private final Supplier<double[]> times;
    private final Supplier<double[]> age;
    private final Supplier<double[]> substrate;
    private final Supplier<double[]> nitrate;
    private final Supplier<double[]> margin;
    private final Supplier<double[]> growth;

    private record Aeration(String place, DoubleSupplier kla, Supplier<double[]> oxygen) {}

    /** The indicators that depend on what is taken as the feed. */
    private record FeedIndicators(
            Supplier<double[]> removed,
            Supplier<double[]> fed,
            Supplier<double[]> nutrients,
            Supplier<double[]> readiness) {}

    private SettlingRisk(Plant plant, Streams streams, Evaluation evaluation, SludgeLoop loop, Window window) {
        this.window = window;
        RiskIndicators indicators = new RiskIndicators(streams, loop);
        List<String> raw = List.of(evaluation.influent());
        book = feed(indicators, loop.settledFeeds().isEmpty() ? raw : loop.settledFeeds(), evaluation);
        distributed = feed(indicators, raw, evaluation);
        if (plant.variables().containsKey(OXYGEN)) {
            aerations.add(new Aeration(OXYGEN, () -> Double.MAX_VALUE, window.series(Expr.symbol(OXYGEN))));
        }
        for (Unit tank : loop.tanks()) {
            Expr oxygen = streams.find(tank.id(), Role.OXYGEN).orElseThrow();
            aerations.add(new Aeration(tank.id(), window.mean(Flow.variable(tank.id(), "kla")), window.series(oxygen)));
        }
        Expr asBsm2 = plant.variables().containsKey(LONG_TERM)
                ? Expr.of(Op.NE, Expr.symbol(LONG_TERM), Expr.ZERO)
                : Expr.number(plant.variables().containsKey(Plant.TEMPERATURE) ? 0 : 1);
        longTerm = window.mean(asBsm2);
        times = window.series(Expr.TIME);
        age = window.series(indicators.sludgeAge());
        substrate = window.series(indicators.substrate());
        nitrate = window.series(indicators.nitrate());
        margin = window.series(indicators.marginToBubbles(law(SOLUBLE_NITROGEN, 8, asBsm2, indicators.temperature())));
        growth = window.series(law(GROWTH, 1, asBsm2, indicators.temperature()));
    }

    /** Adds the risks to the figures, or else a note that says what they need. */
    static void add(
            Plant plant, Streams streams, Evaluation evaluation, Window window, Figures figures, List<String> notes) {
        List<SludgeLoop> loops = new Wiring(plant)
                .works(evaluation).stream()
                        .filter(unit -> unit.type() == UnitType.SETTLER)
                        .map(settler -> new SludgeLoop(plant, settler))
                        .filter(loop -> !loop.tanks().isEmpty())
                        .toList();
        if (loops.size() != 1) {
            notes.add(
                    "The settling risks are left out. They need one settler that returns sludge to tanks, and the plant has "
                            + (loops.isEmpty() ? "none" : loops.size()) + ".");
            return;
        }
        SludgeLoop loop = loops.get(0);
        Optional<String> lacking = Stream.concat(
                        Stream.of(loop.settler() + ".overflow", evaluation.influent(), evaluation.effluent()),
                        loop.settledFeeds().stream())
                .filter(stream -> !RiskIndicators.isDeclared(streams, stream))
                .findFirst();
        if (lacking.isPresent()) {
            notes.add("The settling risks are left out. They need " + RiskIndicators.NEEDS + " in "
                    + streams.model(lacking.get()).about().source() + ".");
            return;
        }
        if (plant.variables().containsKey(LONG_TERM)) {
            notes.add("The form of the settling risks is an assumption, set by the variable " + LONG_TERM
                    + ": 1 for that of BSM2, 0 for that of BSM1.");
        }
        figures.addRisks(new SettlingRisk(plant, streams, evaluation, loop, window)::read);
    }

    private FeedIndicators feed(RiskIndicators indicators, List<String> feeds, Evaluation evaluation) {
        return new FeedIndicators(
                window.series(indicators.removedLoad(feeds, evaluation.effluent())),
                window.series(indicators.fedLoad(feeds)),
                window.series(indicators.bodPerNitrogen(feeds)),
                window.series(indicators.readiness(feeds)));
    }

    /** BSM1 has a constant in place of a law of temperature. Away from its 15 degC, that follows the law in proportion. */
    private static Expr law(Expr ofTemperature, double inBsm1, Expr asBsm2, Expr temperature) {
        Expr value = ofTemperature.substitute(Map.of("T", temperature));
        return Expr.choose(asBsm2, value, value.times(inBsm1 / ofTemperature.evaluate(Map.of("T", 15.0))));
    }

    private RiskFigures read() {
        Aeration aerated = aerations.stream()
                .filter(tank -> tank.kla.getAsDouble() >= Costs.MIXED_BY_AIR_FROM_KLA)
                .findFirst()
                .orElseGet(() -> aerations.stream()
                        .max(Comparator.comparingDouble(tank -> tank.kla.getAsDouble()))
                        .orElseThrow());
        double[] ages = filtered(age.get(), FILTER_DAYS);
        double[] starved = infer("low-substrate", substrate.get(), ages);
        double[] rising = smoothed(infer("rising", nitrate.get(), margin.get()), RISING_FILTER_DAYS);
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (boolean asDistributed : List.of(false, true)) {
            Map<RiskIndex, double[]> risks = risks(asDistributed, aerated.oxygen.get(), ages, starved, rising);
            risks.forEach((index, values) -> columns.put(index.id(asDistributed), values));
        }
        return new RiskFigures(new TimeSeries(times.get(), columns), window.length() / ages.length, aerated.place);
    }

    private Map<RiskIndex, double[]> risks(
            boolean asDistributed, double[] oxygen, double[] ages, double[] starved, double[] rising) {
        FeedIndicators feed = asDistributed ? distributed : book;
        String variant = asDistributed ? "-distributed" : "";
        double[] fed = feed.fed.get();
        double[] readiness = feed.readiness.get();
        double[] nutrients = feed.nutrients.get();
        Map<RiskIndex, double[]> risks = new EnumMap<>(RiskIndex.class);
        risks.put(RiskIndex.BULKING_OXYGEN, infer("low-oxygen", feed.removed.get(), oxygen));
        risks.put(RiskIndex.BULKING_LOAD, withGrowth(max(starved, infer("bulking-load" + variant, fed, ages))));
        risks.put(RiskIndex.BULKING_NITROGEN, infer("low-nitrogen", nutrients, nutrients));
        risks.put(RiskIndex.FOAMING_LOAD, withGrowth(infer("foaming-load" + variant, fed, ages)));
        risks.put(
                RiskIndex.FOAMING_SUBSTRATE,
                max(infer("readiness-load", fed, readiness), infer("readiness-age", ages, readiness)));
        risks.replaceAll((index, values) -> smoothed(values, FILTER_DAYS));
        risks.put(RiskIndex.RISING, rising);
        for (RiskIndex index : RiskIndex.values()) {
            index.parts().stream()
                    .map(part -> Ordered.get(risks, part))
                    .reduce(SettlingRisk::max)
                    .ifPresent(highest -> risks.put(index, highest));
        }
        return risks;
    }

    private double[] withGrowth(double[] risk) {
        double[] values = growth.get();
        for (int k = 0; k < values.length; k++) {
            values[k] = Math.min(1, values[k] * risk[k]);
        }
        return values;
    }

    private double[] smoothed(double[] risk, double days) {
        return longTerm.getAsDouble() > 0 ? filtered(risk, days) : risk;
    }

    /** A first-order filter that starts at the window's first sample. */
    private double[] filtered(double[] values, double days) {
        double weight = Math.min(1, window.length() / values.length / days);
        double[] filtered = values.clone();
        for (int k = 1; k < filtered.length; k++) {
            filtered[k] = filtered[k - 1] + weight * (values[k] - filtered[k - 1]);
        }
        return filtered;
    }

    private static double[] infer(String table, double[] rows, double[] columns) {
        return RiskRules.table(table).infer(rows, columns);
    }

    private static double[] max(double[] a, double[] b) {
        double[] higher = new double[a.length];
        for (int k = 0; k < higher.length; k++) {
            higher[k] = Math.max(a[k], b[k]);
        }
        return higher;
    }
}
