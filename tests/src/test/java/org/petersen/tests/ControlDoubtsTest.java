package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.bsm.Trial;
import org.petersen.library.Library;
import org.petersen.plant.Plant;

/** Control that runs, but not as its author thinks. The tank follows d S_I/dt = u - S_I, since S_I is inert. */
class ControlDoubtsTest {
    private static final String OFF = "in the samples";

    @TempDir
    Path folder;

    private Plant plant(String feed, String controls) {
        return Library.plant(
                Cli.write(folder, "plant.json", """
                {"format": 1, "models": {"asm1": {"source": "asm1"}}, "variables": {"u": 1},
                 "units": {
                   "feed": {"type": "influent", "model": "asm1", "flow": 100,
                            "concentrations": {"S_I": "%s", "X_BH": 1e-3, "X_BA": 1e-3}},
                   "tank": {"type": "tank", "in": "feed", "volume": 100},
                   "out": {"type": "outlet", "in": "tank"}},
                 "protocol": {"duration": 2, "evaluateFrom": 1},
                 "controls": {%s}}""".formatted(feed, controls)).toString());
    }

    private Result run(String feed, String controls) {
        return Benchmark.of(plant(feed, controls)).run();
    }

    private static String warnings(Result result) {
        return String.join("\n", result.warnings());
    }

    private static String pulses(int minutesOn) {
        return """
                "p": {"type": "schedule", "times": [0, "%d/1440"], "values": [6, 0], "period": "30/1440"}""".formatted(minutesOn);
    }

    private static String pi(double gain) {
        return """
                "c": {"type": "pi", "input": "tank.S_I", "setpoint": 2, "gain": %s, "integralTime": 1, "min": 0, "max": 5}""".formatted(gain);
    }

    @Test
    void aScheduleThatTheSamplesMisreadIsNamed() {
        Plant plant = plant("p", pulses(10));
        assertThat(warnings(Benchmark.of(plant).run())).contains("the mean of 'p' is 2, but 3 " + OFF);
        assertThat(warnings(Benchmark.of(plant.with("protocol.interval", 5.0 / 1440))
                        .run()))
                .doesNotContain("samples");
        assertThat(warnings(run("p", pulses(15)))).doesNotContain("samples");
    }

    /** It is on for ln(3/2) of each cycle of ln 3, and the samples come once a cycle, early in the pause. */
    @Test
    void anOnOffBlockThatTheSamplesMisreadIsNamed() {
        Plant plant =
                plant("c", """
                "c": {"type": "on-off", "input": "tank.S_I", "onAt": 1, "offAt": 2, "on": 4}""").with("protocol.duration", 4 * Math.log(3)).with("protocol.evaluateFrom", Math.log(3));
        assertThat(warnings(Benchmark.of(plant.with("protocol.interval", Math.log(3)))
                        .run()))
                .contains("for which 'c' is on is 0.369, but 0 " + OFF, "'c' cycles every 1582 minutes");
        assertThat(warnings(Benchmark.of(plant.with("protocol.interval", Math.log(3) / 200))
                        .run()))
                .doesNotContain("samples");
    }

    @Test
    void aFormulaThatTheSamplesMisreadLeavesTheBalanceOpen() {
        assertThat(warnings(run("if(rem(time + 1e-6, 1/48) < 1/144, 6, 0)", "")))
                .contains("the samples leave 33 % of the COD balance open");
    }

    @Test
    void handlesThatTheSamplesMisreadAreNamed() {
        Trial trial = Benchmark.of(plant("u", "")).start();
        Trial.State start = trial.save();
        Consumer<Integer> pulse = minutesOn -> {
            trial.restore(start);
            while (!trial.finished()) {
                trial.set("u", 6);
                trial.advance(minutesOn / 1440.0);
                trial.set("u", 0);
                trial.advance((30 - minutesOn) / 1440.0);
            }
        };
        pulse.accept(10);
        assertThat(warnings(trial.finish())).contains("the mean of 'u' is 2, but 3 " + OFF);
        pulse.accept(15);
        assertThat(warnings(trial.finish())).doesNotContain("samples");
    }

    @Test
    void stepsNeedNotFitTheSamplesOrTheRunIn() {
        Trial trial = Benchmark.of(plant("u", "").with("protocol.runIn", 0.3)).start();
        trial.advance(0.07);
        trial.set("u", 3);
        while (!trial.finished()) {
            trial.advance(0.0371);
            assertThat(trial.read("tank.S_I")).isCloseTo(3 - 2 * Math.exp(-(trial.time() + 0.23)), within(2e-4));
        }
        double sampled = 3 - 2 * Math.exp(-1.23) * -Math.expm1(-1) / (96 * -Math.expm1(-1.0 / 96));
        assertThat(trial.finish().value("out", "S_I")).isCloseTo(sampled, within(2e-4));
    }

    @Test
    void aSeedThatDrawsASweepsRowsHasAnEffect() {
        plant("u", "");
        Cli sweep = Cli.run(
                "sweep", folder.resolve("plant.json"), "--vary=u=1:2", "--samples=2", "--seed=7", "--select=tank.S_I");
        assertThat(sweep.ok() + sweep.err()).doesNotContain("no effect");
    }

    @Test
    void aControllerThatNoUnitFollowsIsNamed() {
        String line = pi(3) + """
                , "a": {"type": "actuator", "input": "c"}""";
        assertThat(warnings(run("u", line))).contains("no unit follows 'c', 'a'");
        assertThat(warnings(Benchmark.of(plant("u", line)).steady())).contains("no unit follows 'c', 'a'");
        assertThat(warnings(run("a", line))).doesNotContain("'c'", "'a'");

        Trial trial = Benchmark.of(plant("u", line)).start();
        trial.set("u", trial.read("a"));
        assertThat(warnings(trial.finish())).doesNotContain("no unit follows");
    }

    @Test
    void aControllerWithTheWrongSignIsNamed() {
        assertThat(warnings(run("c", pi(-3)))).containsPattern("pi 'c' is at its '(min|max)' in every sample");
    }

    @Test
    void anAlarmIsNoControllerAndIsOnOrOffFromTheFirstSample() {
        Plant plant = plant("u", """
                "limit": {"type": "schedule", "times": [0, 1], "values": [1.2, 3]},
                "alarm": {"type": "on-off", "input": "tank.S_I", "onAt": "limit", "offAt": "limit - 1"}""");
        Result result = Benchmark.of(plant).record(List.of("alarm")).run();
        assertThat(result.criteria()).isEmpty();
        assertThat(result.notes()).anyMatch(note -> note.contains("'alarm' sets nothing"));
        assertThat(warnings(result)).doesNotContain("no unit follows");
        assertThat(result.series().column("alarm")).startsWith(1).containsOnly(1, 0);
    }

    @Test
    void aFaultActsFromTheFirstSampleAlsoAfterARunIn() {
        Plant plant = plant("u", """
                "state": {"type": "schedule", "times": [0, 0.5], "values": [5, 3]},
                "s": {"type": "sensor", "class": "ideal", "input": 4, "max": 10, "fault": "state"}""");
        for (int runIn = 0; runIn < 2; runIn++) {
            Trial trial = Benchmark.of(plant.with("protocol.runIn", runIn)).start();
            assertThat(trial.read("s")).isZero();
            trial.advanceTo(0);
            assertThat(trial.read("s")).isZero();
            trial.advanceTo(0.5);
            assertThat(trial.read("s")).isCloseTo(5, within(1e-12));
        }
    }

    @Test
    void aSensorOutOfItsRangeIsNamed() {
        Plant plant = plant("u", """
                "s": {"type": "sensor", "class": "A", "input": "4*time", "max": 5, "noiseLevel": 0}""");
        assertThat(warnings(Benchmark.of(plant).run())).contains("sensor 's': its input is outside its range");
        assertThat(warnings(Benchmark.of(plant.with("s.max", 8)).run())).doesNotContain("'s'");
    }

    @Test
    void whatWouldHaveNoEffectIsRefusedOrNamed() {
        Plant plant = plant("p", pulses(15) + """
                , "s": {"type": "sensor", "class": "A", "input": 1, "max": 5, "noiseLevel": 0}""");
        assertThat(warnings(Benchmark.of(plant.with("protocol.seed", 7)).run())).contains("the seed 7 has no effect");
        Trial trial = Benchmark.of(plant).start();
        for (String id : List.of("s.noiseLevel", "p.time2")) {
            assertThatThrownBy(() -> trial.set(id, 0.01)).hasMessageContaining("no handle");
        }
        assertThatThrownBy(() -> plant.ideal().with("s.noiseLevel", 0.1))
                .hasMessageContaining("it is ideal, so 'noiseLevel' would have no effect");
        assertThatThrownBy(() -> plant("u", """
                "s": {"type": "sensor", "class": "A", "input": 1, "max": 5,
                      "faults": {"failure": {"share": 0.1, "duration": 1}, "shift": {"size": 2}}}""")).hasMessageContaining("'faults.shift' needs a 'share'");
    }
}
