package org.petersen.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.solve.Systems.at;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.SolverException;
import org.petersen.math.Expr;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.Event;

class EventsTest {
    private static Event event(String trigger, String target, String value) {
        return Event.of("e", Expr.parse(trigger), Map.of(target, Expr.parse(value)));
    }

    private static Event delayed(Event e, double delay, boolean persistent, boolean early) {
        return new Event(
                e.id(),
                e.trigger(),
                true,
                persistent,
                early,
                Optional.of(Expr.number(delay)),
                e.priority(),
                e.assignments());
    }

    private static Event ranked(Event e, String priority, boolean persistent) {
        return new Event(
                e.id(),
                e.trigger(),
                true,
                persistent,
                false,
                e.delay(),
                Optional.of(Expr.parse(priority)),
                e.assignments());
    }

    @Test
    void locatesTheRootOfATrigger() {
        Simulation run = Systems.start(Systems.of("x = 1; -x").event(event("x < 0.5", "x", "1")));
        assertThat(at(run, 10, "x")).isCloseTo(Math.exp(-(10 % Math.log(2))), within(1e-7));
        assertThat(run.statistics().events()).isEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource({
        "time == 2.5, 2.5",
        "time*time == 2, 1.41421356237",
        "x == 3.3, 3.3",
        "time > 4 && time < 4.000001, 4",
        "abs(x - 7) < 1e-7, 6.9999999",
        "arc > 24.999999, 4.999",
        "floor(time) == 6, 6",
        "!(time != 1.5), 1.5"
    })
    void seesTriggersThatAreTrueForAMoment(String trigger, double time) {
        Simulation run = Systems.start(
                Systems.of("x = 0; 1", "arc = 0; 10 - 2*x", "seen = -1").event(event(trigger, "seen", "time")));
        assertThat(at(run, 10, "seen")).isCloseTo(time, within(1e-8));
        assertThat(run.statistics().events()).isEqualTo(1);
    }

    @Test
    void showsAnOutputTimeAfterItsEvents() {
        Simulation run = Systems.start(
                Systems.of("a = 0", "b = 0").event(event("time >= 1", "a", "1")).event(event("time > 1", "b", "1")));
        assertThat(at(run, 1, "a")).isEqualTo(1);
        assertThat(run.value("b")).isZero();
        assertThat(at(run, 1.1, "b")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 1"})
    void firesAtTheStartOnlyIfTheTriggerWasFalse(boolean initiallyTrue, double expected) {
        Event event = new Event(
                "e",
                Expr.parse("time >= 0"),
                initiallyTrue,
                true,
                true,
                Optional.empty(),
                Optional.empty(),
                Map.of("a", Expr.ONE));
        assertThat(Systems.start(Systems.of("a = 0").event(event)).value("a")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"true, true, 1", "true, false, 3", "false, true, 0"})
    void delaysAnEvent(boolean persistent, boolean early, double expected) {
        Simulation run = Systems.start(
                Systems.of("a = 0").event(delayed(event("time >= 1 && time < 2", "a", "time"), 2, persistent, early)));
        assertThat(at(run, 2.999, "a")).isZero();
        assertThat(at(run, 3, "a")).isEqualTo(expected);
    }

    @Test
    void followsPrioritiesThroughACascade() {
        Simulation run = Systems.start(Systems.of("log = 0")
                .event(ranked(event("time >= 1", "log", "10*log + 3"), "1", true))
                .event(ranked(event("time >= 1", "log", "10*log + 1"), "5", true))
                .event(ranked(event("log == 1", "log", "10*log + 2"), "2*log", true)));
        assertThat(at(run, 2, "log")).isEqualTo(123);
    }

    @Test
    void drawsLotsAmongEqualsTheSameWayEachRun() {
        EquationSystem.Builder builder = Systems.of("a = 0", "b = 0")
                .event(ranked(event("time >= a + b + 1", "a", "a + 1"), "1", false))
                .event(ranked(event("time >= a + b + 1", "b", "b + 1"), "1", false));
        Simulation run = Systems.start(builder);
        assertThat(at(run, 1000, "a")).isBetween(440.0, 560.0).isEqualTo(at(Systems.start(builder), 1000, "a"));
        assertThat(run.value("a") + run.value("b")).isEqualTo(1000);
    }

    @Test
    void renewsConstantsAndConstraints() {
        Simulation run = Systems.start(Systems.of("k = 1", "algebraic z = 0", "0 = z - k*k", "x = 0; z", "seen = 0")
                .event(event("time >= 1", "k", "3"))
                .event(event("z > 5", "seen", "time")));
        assertThat(at(run, 2, "x")).isCloseTo(10, within(1e-9));
        assertThat(run.value("seen")).isEqualTo(1);
    }

    @Test
    void refusesEndlessEvents() {
        assertThatThrownBy(() -> Systems.start(Systems.of("a = 0")
                                .event(event("time >= 1 && a == 0", "a", "1"))
                                .event(event("a == 1", "a", "0")))
                        .advanceTo(2))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("event 'e'", "t = 1 d", "cascade");
        assertThatThrownBy(() -> Systems.start(Systems.of("k = -1", "x = 1; k")
                                .event(event("x < 0", "k", "1"))
                                .event(event("x > 0", "k", "-1")))
                        .advanceTo(2))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("event 'e'", "t = 1 d", "without end");
    }
}
