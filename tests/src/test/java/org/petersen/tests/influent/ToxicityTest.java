package org.petersen.tests.influent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.bsm.influent.InfluentGenerator;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

class ToxicityTest {
    private static final Path EXAMPLE = Outside.ROOT.resolve("examples/bsm1-lt-toxic.json");
    private static final Model ASM1 = Library.model("asm1");
    private static final Model TOXIC = Library.model("asm1-tox")
            .with("K_tox_H", 8)
            .with("n_H", 2)
            .with("K_tox_A", 2)
            .with("n_A", 0.5)
            .with("K_tox_d", 20)
            .with("n_d", 3);

    /** Each rate over that of ASM1, with the toxicant split between its two forms. */
    private static double[] factors(double toxicant) {
        Map<String, Expr> state = new HashMap<>(TOXIC.formulas());
        ASM1.components().forEach(component -> state.put(component.id(), Expr.number(3)));
        state.putAll(
                Map.of("S_tox", Expr.number(0.25 * toxicant), "X_tox", Expr.number(0.75 * toxicant), "KLa", Expr.ONE));
        Definitions values = new Definitions(state);
        ToDoubleFunction<Process> rate =
                process -> values.value(process.rate().orElseThrow()).orElseThrow();
        return IntStream.range(0, ASM1.processes().size())
                .mapToDouble(i -> rate.applyAsDouble(TOXIC.processes().get(i))
                        / rate.applyAsDouble(ASM1.processes().get(i)))
                .toArray();
    }

    /** The two files repeat each other, and must not drift apart. */
    @Test
    void withoutToxicantItIsAsm1() {
        assertThat(TOXIC.quantities()).containsAll(ASM1.quantities());
        assertThat(TOXIC.processes().stream().map(Process::stoichiometry))
                .isEqualTo(ASM1.processes().stream().map(Process::stoichiometry).toList());
        assertThat(factors(0)).containsOnly(1).hasSize(9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 2, 8, 20, 1e4})
    void theFactorsAreTheBooks(double c) {
        double h = 64 / (64 + c * c);
        double a = h * Math.sqrt(2) / (Math.sqrt(2) + Math.sqrt(c));
        double d = 1 + 2 * c * c * c / (8000 + c * c * c);
        assertThat(factors(c)).containsExactly(new double[] {h, h, a, d, d, 1, 1, 1, 1}, within(1e-12));
    }

    @Test
    void theConstantsAreRequired(@TempDir Path folder) {
        String plant = """
                {"format": 1, "extends": "bsm1", "models": {"asm1": {"source": "asm1-tox"}}}""";
        Cli.run("steady", Cli.write(folder, "plant.json", plant)).isRefusedWith("'K_tox_H' has no value");
    }

    @Test
    void aSolubleToxicantPassesAndAParticulateOneGathersInTheSludge() {
        Cli clean = Cli.run("steady", EXAMPLE, "--json");
        assertThat(clean.number("/criteria/EQI"))
                .isCloseTo(Cli.run("steady", "bsm1-lt", "--json").number("/criteria/EQI"), withinPercentage(1e-6));
        Cli run = Cli.run("steady", EXAMPLE, "--json", "--set", "influent.S_tox=3", "--set", "influent.X_tox=0.3");
        assertThat(run.number("/streams/tank5/S_tox")).isCloseTo(3, within(0.001));
        assertThat(run.number("/streams/tank5/X_tox")).isGreaterThan(3);
        assertThat(run.number("/streams/influent/COD")).isEqualTo(clean.number("/streams/influent/COD"));
        assertThat(run.number("/streams/effluent/S_NH")).isGreaterThan(1.1 * clean.number("/streams/effluent/S_NH"));
    }

    /** A sewer that is all but absent shows the chain itself. */
    @Test
    void dischargesHaveTheirSharesLoadsAndDuration() {
        Influent influent = InfluentGenerator.defaults()
                .with("start", 2)
                .with("days", 728)
                .with("subAreas", 1)
                .with("tankArea", 100)
                .with("S_tox.inhibitoryShare", 0.3)
                .with("S_tox.inhibitoryLoad", 10)
                .with("S_tox.toxicShare", 0.2)
                .with("S_tox.toxicLoad", 100)
                .with("X_tox.toxicShare", 0.4)
                .with("X_tox.toxicLoad", 100)
                .generate();
        assertThat(influent.warnings()).anyMatch(warning -> warning.startsWith("assumption: "));
        int[] soluble = states(Samples.of(influent), "S_tox");
        int[] particulate = states(Samples.of(influent), "X_tox");
        int rows = soluble.length;
        ToDoubleFunction<IntPredicate> share =
                holds -> IntStream.range(1, rows).filter(holds).count() / (rows - 1.0);
        assertThat(share.applyAsDouble(row -> soluble[row] == 1)).isCloseTo(0.3, within(0.03));
        assertThat(share.applyAsDouble(row -> soluble[row] == 2)).isCloseTo(0.2, within(0.03));
        assertThat(share.applyAsDouble(row -> soluble[row] == 2 && particulate[row] == 2))
                .isCloseTo(0.08, within(0.02));
        double toxicSteps = share.applyAsDouble(row -> soluble[row] == 2)
                / share.applyAsDouble(row -> soluble[row] == 2 && soluble[row - 1] != 2);
        assertThat(toxicSteps).isCloseTo(12, within(1.2));
        assertThat(Samples.of(influent).load("X_tox")).isCloseTo(40, within(3.0));
    }

    private static int[] states(Samples samples, String id) {
        double[] flow = samples.get("Q");
        double[] values = samples.get(id);
        return IntStream.range(0, flow.length)
                .mapToDouble(row -> flow[row] * values[row] / 1000)
                .mapToInt(load -> load > 50 ? 2 : load > 5 ? 1 : 0)
                .toArray();
    }

    @Test
    void theClarifierTakesHalfOfTheParticulateToxicantAndScalingNone() {
        Plant plant =
                Library.plant(EXAMPLE.toString()).with("protocol.duration", 28).with("protocol.evaluateFrom", 0);
        InfluentGenerator often = InfluentGenerator.of(plant)
                .orElseThrow()
                .with("S_tox.toxicShare", 0.3)
                .with("X_tox.toxicShare", 0.3);
        Samples raw =
                Samples.of(often.with("primaryVolume", 0).with("scaled", 0).into(plant));
        Samples settled = Samples.of(often.with("primaryUnderflow", 0.02).into(plant));
        assertThat(settled.load("S_tox") / raw.load("S_tox")).isCloseTo(0.98, within(0.01));
        assertThat(settled.load("X_tox") / raw.load("X_tox")).isCloseTo(0.52, within(0.03));
        Samples scaled = Samples.of(often.with("primaryUnderflow", 0.02).into(plant.with("influent.flow", 30_000)));
        assertThat(scaled.load("S_tox")).isCloseTo(settled.load("S_tox"), withinPercentage(1e-9));
    }
}
