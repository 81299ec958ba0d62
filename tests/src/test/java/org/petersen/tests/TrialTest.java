package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.InputException;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.CompiledBenchmark;
import org.petersen.bsm.Result;
import org.petersen.bsm.Trial;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.system.TimeSeries;

/** Runs that a program leads, held against the same control written into the plant. */
class TrialTest {
    private static final Plant BSM1 = Library.plant("bsm1")
            .with("protocol.runIn", 1)
            .with("protocol.duration", 2)
            .with("protocol.evaluateFrom", 1);

    @TempDir
    Path folder;

    private static Benchmark benchmark(Plant plant) {
        return Benchmark.of(plant).influent(Influent.of("waves", waves()));
    }

    private static TimeSeries waves() {
        double[] times =
                IntStream.rangeClosed(0, 48).mapToDouble(hour -> hour / 24.0).toArray();
        return new TimeSeries(
                times,
                Map.of(
                        "influent.flow",
                        Arrays.stream(times)
                                .map(t -> 18446 + 6000 * Math.sin(2 * Math.PI * t))
                                .toArray()));
    }

    @Test
    void aTrialThatSetsNothingIsTheRun() {
        Trial trial = benchmark(BSM1).start();
        assertThat(trial.time()).isEqualTo(-1);
        int steps = 0;
        for (; !trial.finished(); steps++) {
            trial.advance(1.0 / 96);
        }
        assertThat(steps).isEqualTo(3 * 96);
        assertThat(trial.finish().criteria()).isEqualTo(benchmark(BSM1).run().criteria());
    }

    @Test
    void aHandleSetFromCodeIsEvaluatedLikeASchedule() {
        Block plan = Block.of("plan", BlockType.SCHEDULE)
                .with("period", 1)
                .with("time1", 0)
                .with("value1", 40)
                .with("time2", 7.0 / 24)
                .with("value2", 200);
        Plant scheduled = BSM1.toBuilder()
                .control(plan)
                .unit(BSM1.units().get("tank5").withSetting("kla", Expr.symbol("plan")))
                .build()
                .with("protocol.runIn", 0);
        Plant plain = BSM1.with("protocol.runIn", 0).with("tank5.kla", 40);
        Trial trial =
                benchmark(plain).assess("air", "2 - tank5.S_O", "tank5.kla").start();
        for (int hour = 0; !trial.finished(); hour++) {
            trial.set("tank5.kla", hour % 24 < 7 ? 40 : 200);
            trial.advance(1.0 / 24);
        }
        Result result = trial.finish();
        double kla = (7 * 40 + 17 * 200) / 24.0;
        assertThat(result.criterion("AE")).isCloseTo(8 * 1333 * (480 + kla) / 1800, within(1e-9));
        assertThat(result.criterion("air.mean_u")).isCloseTo(kla, within(1e-9));
        assertThat(result.criterion("air.max_du")).isEqualTo(160);
        assertThat(result.criterion("EQI"))
                .isCloseTo(benchmark(scheduled).run().criterion("EQI"), withinPercentage(0.005));
        assertThat(result.notes()).contains("A program set tank5.kla during the run.");
    }

    @Test
    void whatWasTriedAndTakenBackLeavesNoTrace() {
        Plant plant = Library.plant("bsm1-closed-loop").toBuilder()
                .protocol(BSM1.protocol())
                .build();
        Benchmark benchmark = benchmark(plant).record(List.of("oxygen_sensor"));
        Result plain = benchmark.run();

        Trial trial = benchmark.start();
        trial.advanceTo(-0.5);
        Trial.State early = trial.save();
        trial.advanceTo(1.5);
        Trial.State late = trial.save();
        trial.restore(early);
        assertThat(trial.time()).isEqualTo(-0.5);
        trial.set("oxygen.setpoint", 0.5);
        assertThat(trial.finish().criterion("AE")).isLessThan(0.95 * plain.criterion("AE"));

        trial.restore(late);
        Result result = trial.finish();
        assertThat(result.criteria()).isEqualTo(plain.criteria());
        assertThat(result.notes()).isEqualTo(plain.notes());
        assertThat(result.series().column("oxygen_sensor"))
                .isEqualTo(plain.series().column("oxygen_sensor"));
        assertThatThrownBy(() -> benchmark.start().restore(late)).hasMessageContaining("another trial");
    }

    @Test
    void onlyHandlesCanBeSetAndOnlyWithinTheirRange() {
        Trial trial = Benchmark.of(Library.plant("bsm1-closed-loop").ideal())
                .constantInfluent()
                .start();
        Map.of(
                        "tank5.kla", "follows the formula aeration5",
                        "tank5.volume", "no handle",
                        "tank5.S_O", "no handle",
                        "influent.flow", "no handle",
                        "tank4.kal", "Did you mean 'tank4.kla'")
                .forEach((id, cause) -> assertThatThrownBy(() -> trial.set(id, 1))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
        assertThatThrownBy(() -> trial.set("tank4.kla", -1)).hasMessageContaining("must be at least 0");
        assertThatThrownBy(() -> trial.set("tank4.kla", Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> trial.advance(-1)).hasMessageContaining("restore a state");
        assertThatThrownBy(() -> trial.read("tank9.S_O")).hasMessageContaining("no variable 'tank9.S_O'");
    }

    @Test
    void aCompiledBenchmarkGivesWhatAChangedPlantDoes() {
        CompiledBenchmark compiled = benchmark(BSM1).compile();
        Map.of("tank5.kla", 150.0, "asm1.Y_H", 0.6, "tank3.mu_A", 0.3, "settler.layers", 12.0, "influent.S_NH", 40.0)
                .forEach((id, value) -> assertThat(
                                compiled.run(Map.of(id, value)).criteria())
                        .as(id)
                        .isEqualTo(benchmark(BSM1.with(id, value)).run().criteria()));
    }

    @Test
    void theExampleAeratesMoreUnderAHighLoad() throws Exception {
        Plant loaded = Library.plant("bsm1").with("influent.S_NH", 38).toBuilder()
                .protocol(BSM1.protocol())
                .build();
        String source = Outside.ROOT.resolve("examples/PredictiveAeration.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", folder.toString(), source))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Result controlled = (Result) loader.loadClass("PredictiveAeration")
                    .getMethod("run", Plant.class)
                    .invoke(null, loaded);
            assertThat(controlled.value("effluent", "S_NH"))
                    .isLessThan(Benchmark.of(loaded).run().value("effluent", "S_NH"));
        }
    }
}
