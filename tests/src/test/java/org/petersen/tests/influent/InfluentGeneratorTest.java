package org.petersen.tests.influent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;
import org.petersen.bsm.influent.InfluentGenerator;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.system.TimeSeries;
import org.petersen.tests.Outside;

class InfluentGeneratorTest {
    private static final InfluentGenerator SHORT =
            InfluentGenerator.defaults().with("start", 7).with("days", 14);
    /** Nothing but households and industry, in a fortnight without holidays. */
    private static final InfluentGenerator DRY =
            SHORT.with("noise", 0).with("rain", 0).with("infiltration", 0).with("settleableShare", 0);

    private static Samples samples(InfluentGenerator generator) {
        return Samples.of(generator.generate());
    }

    private static Influent builtIn(Plant plant) {
        return InfluentGenerator.of(plant).orElseThrow().into(plant);
    }

    @ParameterizedTest
    @CsvSource({"80000, 1", "20000, 8", "500000, 4"})
    void theSewerDeliversWhatPeopleAndIndustryDischarge(double population, int subAreas) {
        Samples week = samples(DRY.with("population", population).with("subAreas", subAreas))
                .days(0, 7);
        assertThat(week.mean("Q")).isCloseTo(0.15 * population * 6.8 / 7 + 0.8 * 2500, withinPercentage(0.02));
        assertThat(week.load("S_NH"))
                .isCloseTo(5.8565e-3 * population * 6.72 / 7 + 0.8 * 52.0625, withinPercentage(0.02));
    }

    @Test
    void aLongerSewerFlattensThePeaks() {
        assertThat(samples(DRY.with("subAreas", 8)).percentile("Q", 99))
                .isLessThan(0.95 * samples(DRY.with("subAreas", 1)).percentile("Q", 99));
    }

    @Test
    void runOffIsInProportionToTheRain() {
        InfluentGenerator sealed = DRY.with("sealedShare", 1).with("days", 70);
        double dry = samples(sealed).mean("Q");
        double usual = samples(sealed.with("rain", 1)).mean("Q") - dry;
        assertThat(usual).isGreaterThan(500);
        assertThat(samples(sealed.with("rain", 3)).mean("Q") - dry).isCloseTo(3 * usual, withinPercentage(0.5));
    }

    /** Without households' rhythm, all that varies in a concentration is its noise. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 32_768, 65_535, Integer.MAX_VALUE})
    void everySeedGivesItsOwnIndependentNoise(int seed) {
        InfluentGenerator noisy = DRY.with("days", 70).with("noise", 1).with("subAreas", 1);
        InfluentGenerator seeded = noisy.with("seed", seed);
        assertThat(samples(seeded).get("S_S")).isEqualTo(samples(seeded).get("S_S"));
        double[] own = noise(seeded, "X_I");
        PearsonsCorrelation pearson = new PearsonsCorrelation();
        assertThat(pearson.correlation(own, noise(noisy.with("seed", seed - 1), "X_I")))
                .isCloseTo(0, within(0.1));
        assertThat(pearson.correlation(own, noise(seeded, "X_S"))).isCloseTo(0, within(0.1));
    }

    private static double[] noise(InfluentGenerator generator, String id) {
        double[] with = samples(generator).get(id);
        double[] without = samples(generator.with(id + ".variance", 0)).get(id);
        return IntStream.range(0, with.length)
                .mapToDouble(row -> with[row] - without[row])
                .toArray();
    }

    /** No parameter may be dead, and none may be missing from the manual. */
    @Test
    void everyParameterActsAndIsDocumented() throws IOException {
        String manual = Files.readString(Outside.ROOT.resolve("docs/influent.md"));
        // Wet enough to fill the soil, and to run over it.
        InfluentGenerator wet =
                SHORT.with("start", 2).with("days", 2).with("rainThreshold", -8).with("permeability", 0.8);
        double usual = fingerprint(wet);
        Set<String> testedElsewhere = Set.of("primaryUnderflow", "dischargeDuration");
        wet.parameters().forEach((key, value) -> {
            assertThat(manual).contains(key.replaceFirst(".*\\.", ".") + "`");
            if (!key.endsWith(".share") && !testedElsewhere.contains(key)) {
                double other =
                        key.endsWith("ceiling") || value == 0 ? 1 : value == Math.rint(value) ? value + 1 : 0.9 * value;
                assertThat(fingerprint(wet.with(key, other)))
                        .as(key)
                        .isNotEqualTo(usual)
                        .isFinite();
            }
        });
    }

    private static double fingerprint(InfluentGenerator generator) {
        TimeSeries series = generator.generate().series();
        return series.names().stream()
                .flatMapToDouble(name -> Arrays.stream(series.column(name)))
                .sum();
    }

    @Test
    void sharesDivideTheirPool() {
        Samples changed = samples(DRY.with("X_I.share", 0.3).with("X_S.share", 0.6));
        assertThat(changed.mean("X_I") / changed.mean("X_S")).isCloseTo(0.5, within(1e-6));
        assertThatThrownBy(() -> DRY.with("X_I.share", 0.3).generate())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("add up to 1.118");
    }

    @Test
    void kjeldahlNitrogenIncludesTheAmmonium() {
        assertThatThrownBy(() -> DRY.with("NH4.perPerson", 13).generate())
                .hasMessageContaining("'NH4.perPerson' is above 'TKN.perPerson'");
    }

    @Test
    void aSewerThatIsFarTooSmallIsRefused() {
        assertThatThrownBy(() ->
                        SHORT.with("tankArea", 10).with("tankOutflow", 1e9).generate())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Raise tankArea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bsm1", "bsm1-asm3", "bsm1-river"})
    void aFortnightHasTheMeansOfTheConstantInfluent(String name) {
        Plant plant = Library.plant(name).with("influent.flow", 20_000).with("influent.S_S", 90);
        Influent influent = builtIn(plant);
        assertThat(influent.series().names()).doesNotContain("influent.temperature");
        assertThat(influent.warnings().get(0)).contains("not comparable", "github.com/wwtmodels");
        assertThat(influent.warnings().get(1)).contains("scaled");
        for (Samples days : List.of(Samples.of(influent), Samples.of(influent).days(7, 14))) {
            assertThat(days.mean("Q")).isCloseTo(20_000, withinPercentage(1e-9));
            plant.influent()
                    .values()
                    .forEach((id, value) ->
                            assertThat(days.mean(id)).as(id).isCloseTo(value.value(), withinPercentage(1e-9)));
            assertThat(days.percentile("S_S", 95)).isGreaterThan(2 * days.percentile("S_S", 5));
        }
    }

    @Test
    void theFortnightEndsAsItBegins() {
        TimeSeries series = builtIn(Library.plant("bsm1")).series();
        assertThat(series.rows()).isEqualTo(14 * 96 + 1);
        for (String name : series.names()) {
            double[] values = series.column(name);
            double[] steps = IntStream.range(1, values.length)
                    .mapToDouble(row -> Math.abs(values[row] - values[row - 1]))
                    .toArray();
            assertThat(values[values.length - 1]).isEqualTo(values[0]);
            assertThat(steps[steps.length - 1])
                    .as(name)
                    .isLessThanOrEqualTo(Arrays.stream(steps, 96, 6 * 96).max().orElseThrow());
        }
    }

    @Test
    void theSolidsOfAnotherModelStayTrueToTheirParts() {
        Influent influent = builtIn(Library.plant("bsm1-asm3"));
        assertThat(influent.warnings()).anyMatch(warning -> warning.contains("particulates follow"));
        Samples all = Samples.of(influent);
        double[] solids = all.get("X_SS");
        double[] inert = all.get("X_I");
        double[] slow = all.get("X_S");
        double[] biomass = all.get("X_H");
        for (int row = 0; row < solids.length; row++) {
            assertThat(solids[row])
                    .isCloseTo(0.75 * (inert[row] + slow[row]) + 0.9 * biomass[row], withinPercentage(1e-3));
        }
        assertThat(all.percentile("S_NH4", 95)).isGreaterThan(2 * all.percentile("S_NH4", 5));
        assertThat(all.percentile("S_I", 95)).isLessThan(2 * all.percentile("S_I", 5));
    }

    @Test
    void bsm2IsScaledOnlyIfItsConstantInfluentIsChanged() {
        Plant plant = Library.plant("bsm2").with("protocol.evaluateFrom", 7).with("protocol.duration", 14);
        double[] unscaled =
                samples(InfluentGenerator.defaults().with("days", 14)).get("S_NH");
        assertThat(Samples.of(builtIn(plant)).get("S_NH")).isEqualTo(unscaled);

        Plant changed =
                plant.with("influent.S_NH", 24).with("influent.temperature", 10).with("influent.X_BA", 2);
        Samples window = Samples.of(builtIn(changed)).days(7, 14);
        assertThat(window.mean("S_NH")).isCloseTo(24, within(1e-9));
        assertThat(window.mean("T")).isCloseTo(10, within(1e-9));
        assertThat(window.mean("X_BA")).isCloseTo(2, within(1e-9));

        Influent kept = builtIn(changed.with("generator.scaled", 0));
        assertThat(Samples.of(kept).get("S_NH")).isEqualTo(unscaled);
        assertThat(kept.warnings()).anyMatch(warning -> warning.contains("only the steady state"));
    }

    @Test
    void anInfluentOfFormulasIsLeftAlone() {
        Plant bsm1 = Library.plant("bsm1");
        Plant plant = bsm1.toBuilder()
                .unit(bsm1.influent().withSetting("flow", Expr.parse("18446*(1 + 0.2*sin(time))")))
                .build();
        assertThat(InfluentGenerator.of(plant)).isEmpty();
        assertThatThrownBy(() -> SHORT.into(plant))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("follows a formula");
    }
}
