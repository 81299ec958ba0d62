package org.petersen.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.solve.Systems.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.SolverException;
import org.petersen.math.Expr;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Simulation;
import org.petersen.solve.internal.Snapshot;
import org.petersen.system.EquationSystem;
import org.petersen.system.Event;
import org.petersen.system.Guard;
import org.petersen.system.TimeSeries;

/** What a program needs that leads a run from outside. */
class SteppingTest {
    private static TimeSeries series(String id, double[] times, double... values) {
        return new TimeSeries(times, Map.of(id, values));
    }

    private static Event lottery(String id, String value) {
        return new Event(
                id,
                Expr.parse("x > 0.2"),
                true,
                true,
                false,
                Optional.of(Expr.number(2)),
                Optional.of(Expr.ONE),
                Map.of("n", Expr.parse(value)));
    }

    private static List<Object> story(Simulation run) {
        List<Object> story = new ArrayList<>();
        for (int i = 1; i <= 40; i++) {
            run.advanceTo(run.time() + 0.7);
            run.set("k", 1 + i / 100.0);
            story.add(List.of(run.value("x"), run.value("z"), run.value("n"), run.warnings(), run.statistics()));
        }
        run.set("u", 3);
        return story;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRestoredRunRepeatsTheOriginalBitForBit(boolean pruned) {
        EquationSystem.Builder builder = Systems.of(
                        "k = 1",
                        "n = 0",
                        "input u = 0",
                        "input w = 0",
                        "x = 0; v + u",
                        "v = 1; w - k*x",
                        "z = 0; if(x > 0, 1, -1) + floor(time/3) - 50*z")
                .event(lottery("a", "2*n"))
                .event(lottery("b", "n + 1"))
                .guard(new Guard(Expr.parse("time > 9"), Expr.TIME, false, "It is late", "Stop."));
        CompiledSystem system = CompiledSystem.of((pruned ? Systems.diagonal(builder) : builder).build());
        Simulation run = system.start(0, new Tolerances(1e-6, 1e-9));
        run.drive(series("u", new double[] {0, 10, 30}, 0, 0.1, 0));
        run.hold(series("w", new double[] {0, 0.5, 12}, 0, 0.2, -0.1));
        run.advanceTo(1);
        Snapshot saved = run.save();
        List<Object> original = story(run);
        assertThat(run.warnings()).hasSize(1);
        for (Simulation other : List.of(run, system.start(7, Tolerances.PLANT, Map.of("k", 9.0)), run)) {
            other.restore(saved);
            assertThat(other.time()).isEqualTo(1);
            assertThat(other.warnings()).isEmpty();
            assertThat(story(other)).isEqualTo(original);
        }
    }

    /** Equal steps on a calm Jacobian, which is then kept, and is part of what a run is. */
    @Test
    void aRunIsRestoredWithTheJacobianThatItKeeps() {
        CompiledSystem system =
                CompiledSystem.of(Systems.diagonal(Systems.of("x = 1; -x^2")).build());
        Simulation run = system.start(0, Tolerances.PLANT);
        Simulation undisturbed = system.start(0, Tolerances.PLANT);
        Simulation other = system.start(0, Tolerances.PLANT);
        for (int i = 1; i <= 100; i++) {
            other.restore(run.save());
            double x = at(undisturbed, i / 128.0, "x");
            assertThat(List.of(at(run, i / 128.0, "x"), at(other, i / 128.0, "x")))
                    .containsOnly(x);
            assertThat(x).isCloseTo(1 / (1 + i / 128.0), within(1e-6));
        }
    }

    /** A matrix from before the change would hold the state still, and its error estimate too. */
    @ParameterizedTest
    @ValueSource(ints = {40, 41, 42, 43})
    void dropsAKeptJacobianWhenTheStiffnessEnds(int change) {
        Simulation run = CompiledSystem.of(Systems.diagonal(Systems.of("k = 1e9", "x = 1; 1 + k*(1 - x)"))
                        .build())
                .start(0, Tolerances.PLANT);
        IntStream.rangeClosed(1, change).forEach(i -> run.advanceTo(i / 64.0));
        run.set("k", 0);
        IntStream.rangeClosed(1, 8).forEach(i -> run.advanceTo((change + i) / 64.0));
        assertThat(run.value("x")).isCloseTo(1.125, within(1e-6));
    }

    @Test
    void restoresAfterAFailureButNotIntoAnotherSystem() {
        Simulation run = Systems.start("k = -1", "x = 1; k*x^2");
        Snapshot saved = run.save();
        run.set("k", 1);
        assertThatThrownBy(() -> run.advanceTo(2)).isInstanceOf(SolverException.class);
        run.restore(saved);
        assertThat(at(run, 3, "x")).isCloseTo(0.25, within(1e-8));
        assertThatThrownBy(() -> Systems.start("x = 1; -x").restore(saved))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void holdsEachRowUntilTheNext() {
        Simulation run =
                Systems.start(Systems.of("input u = 0", "x = 0; u", "seen = 0", "algebraic z = 0", "0 = z - 2*u")
                        .event(Event.of("e", Expr.parse("u < 0"), Map.of("seen", Expr.TIME))));
        run.hold(series("u", new double[] {1, 2, 4, 5}, 3, 5, -1, 2));
        assertThat(run.value("u")).isEqualTo(3);
        assertThat(at(run, 1.999, "u")).isEqualTo(3);
        assertThat(at(run, 2, "u")).isEqualTo(5);
        assertThat(run.value("z")).isCloseTo(10, within(1e-12));
        assertThat(run.value("x")).isCloseTo(6, within(1e-12));
        assertThat(at(run, 7, "x")).isCloseTo(6 + 10 - 1 + 4, within(1e-12));
        assertThat(run.value("seen")).isEqualTo(4);
        run.resetClock(3);
        assertThat(run.value("u")).isEqualTo(5);
        run.set("u", 5);
        assertThat(at(run, 6, "u")).isEqualTo(5);
    }

    @Test
    void holdsRowsWhoseTimesAreRoundedWithoutExtraSteps() {
        Simulation run = Systems.start("input u = 0", "x = 0; u");
        double[] rounded = IntStream.range(0, 96)
                .mapToDouble(i -> Math.rint(i / 96.0 * 1e8) / 1e8)
                .toArray();
        run.hold(series("u", rounded, IntStream.range(0, 96).asDoubleStream().toArray()));
        IntStream.rangeClosed(1, 96).forEach(i -> run.advanceTo(i / 96.0));
        assertThat(run.value("x")).isCloseTo(47.5, within(1e-10));
        assertThat(run.statistics().steps()).isBetween(96L, 110L);
    }

    @Test
    void keepsItsStepsWhenSetEveryMinute() {
        EquationSystem.Builder tank = Systems.diagonal(Systems.of("k = 0", "x = 0; k - x"));
        Simulation run = CompiledSystem.of(tank.build()).start(0, Tolerances.PLANT);
        double expected = 0;
        for (int minute = 1; minute <= 1440; minute++) {
            double k = minute % 7;
            run.set("k", k);
            run.advanceTo(minute / 1440.0);
            expected = k + (expected - k) * Math.exp(-1 / 1440.0);
        }
        assertThat(run.value("x")).isCloseTo(expected, within(1e-8));
        assertThat(run.statistics().steps() + run.statistics().rejected()).isLessThan(1460);
    }
}
