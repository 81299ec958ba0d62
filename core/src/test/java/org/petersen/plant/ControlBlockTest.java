package org.petersen.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.Variable;

/** The control blocks around a tank of dye. Expected values are closed forms, or the benchmark's step responses. */
class ControlBlockTest {
    private static final double MINUTE = 1.0 / 1440;

    private static final Model MODEL = Model.builder(About.of("dye"))
            .components(List.of(Component.of(Label.of("dye", "g/m3"), Phase.SOLUBLE, Map.of())))
            .processes(List.of(Process.of("none", Map.of("dye", Expr.number(-1)), Expr.ZERO)))
            .build();

    /** The tank follows d dye/dt = u - dye, where u is the given formula. */
    private static Plant plant(String feed, Block... blocks) {
        Plant.Builder builder = Plant.builder(About.of("test"))
                .model("m", MODEL)
                .variable("x", Expr.ZERO)
                .unit(Unit.of("feed", UnitType.INFLUENT)
                        .withModel("m")
                        .withSetting("flow", Expr.number(100))
                        .withValue("dye", Expr.parse(feed)))
                .unit(Unit.of("tank", UnitType.TANK, "feed").withSetting("volume", Expr.number(100)))
                .unit(Unit.of("out", UnitType.OUTLET, "tank"));
        Stream.of(blocks).forEach(builder::control);
        return builder.build();
    }

    private static Simulation start(Plant plant) {
        return CompiledSystem.of(PlantEquations.of(plant).system()).start(0, Tolerances.PRECISE);
    }

    private static Simulation alone(Block block) {
        return start(plant("0", block));
    }

    private static void assertAt(Simulation run, double time, String id, double expected) {
        run.advanceTo(time);
        assertThat(run.value(id)).as("%s at %s", id, time).isCloseTo(expected, within(1e-5));
    }

    private static Block sensor(String kind, String input) {
        return Block.sensor("s", kind).with("input", input).with("max", 10);
    }

    private static Block pi(String id, String input, String setpoint, double gain, double integralTime) {
        return Block.of(id, BlockType.PI)
                .with("input", input)
                .with("setpoint", setpoint)
                .with("gain", gain)
                .with("integralTime", integralTime);
    }

    private static Block schedule(String id, double... timesAndValues) {
        Block block = Block.of(id, BlockType.SCHEDULE);
        for (int i = 0; i < timesAndValues.length; i++) {
            block = block.with((i % 2 == 0 ? "time" : "value") + (i / 2 + 1), timesAndValues[i]);
        }
        return block;
    }

    @ParameterizedTest
    @CsvSource({"A, 1, 0.90002", "B0, 10, 0.90007", "C0, 20, 0.90007", "B1, 10, 0.90007", "C1, 20, 0.90007"})
    void aSensorReachesNineTenthsOfAStepInItsResponseTime(String kind, double minutes, double expected) {
        Simulation run = alone(sensor(kind, "x"));
        run.set("x", 1);
        assertAt(run, minutes * MINUTE, "s", expected);
    }

    @Test
    void noiseComesAfterTheLagAndBeforeTheRange() {
        Simulation run = alone(sensor("A", "7").with("min", 5).with("max", 9));
        run.set("s.noise", 2);
        assertAt(run, 0, "s", 7.2);
        run.set("s.noise", 30);
        assertAt(run, 0, "s", 9);
        run.set("s.noise", -30);
        assertAt(run, 0, "s", 5);
    }

    @Test
    void classDDeliversEachSampleHalfAnHourLate() {
        Simulation run = alone(sensor("D", "time*1440/100"));
        assertAt(run, 59 * MINUTE, "s", 0);
        assertAt(run, 60 * MINUTE, "s", 0.3);
        assertAt(run, 89 * MINUTE, "s", 0.3);
        assertAt(run, 599 * MINUTE, "s", 5.4);
        run.resetClock(0);
        assertAt(run, 29 * MINUTE, "s", 5.7);
        assertAt(run, 61 * MINUTE, "s", 0.3);
    }

    @Test
    void aSampleIsHeld() {
        Simulation run = alone(sensor("B1", "x"));
        run.set("x", 1);
        assertAt(run, 14.9 * MINUTE, "s", 0.90007);
    }

    @Test
    void anIdealSensorWithAnIntervalOnlyHoldsUntilThePlantIsMadeIdeal() {
        Plant plant = plant("0", sensor("ideal", "40*time").with("interval", 0.25));
        assertAt(start(plant), 0.7, "s", 20);
        assertAt(start(plant.ideal()), 0.7, "s", 28);
    }

    @Test
    void anActuatorClipsAndThenLags() {
        Block actuator = Block.of("a", BlockType.ACTUATOR).with("input", "x").with("max", 1);
        Simulation run = alone(actuator);
        run.set("x", 500);
        assertAt(run, 4 * MINUTE, "a", 0.90002);

        Simulation ideal = start(plant("0", actuator, sensor("D", "x")).ideal());
        ideal.set("x", 500);
        assertAt(ideal, 0, "a", 1);
        assertAt(ideal, 0, "s", 500);
    }

    /** With the integral time equal to the tank's, the loop is of first order, at the rate of the gain. */
    @Test
    void piCancelsTheTanksLag() {
        assertAt(start(plant("c", pi("c", "tank.dye", "2", 3, 1))), 0.5, "tank.dye", 2 * (1 - Math.exp(-1.5)));
    }

    @Test
    void aSaturatedIntegralStopsAtTheTrackingOffset() {
        Simulation run =
                start(plant("c", pi("c", "tank.dye", "5", 3, 0.5).with("max", 2).with("trackingTime", 0.1)));
        assertAt(run, 30, "tank.dye", 2);
        assertAt(run, 30, "c.unlimited", 2 + 3 * (5 - 2) * 0.1 / 0.5);
    }

    @Test
    void theDerivativeActsOnTheInputAlone() {
        Simulation run = alone(Block.of("c", BlockType.PID)
                .with("input", "4*time")
                .with("setpoint", "10*time")
                .with("gain", 3)
                .with("derivativeTime", 0.2));
        assertAt(run, 0.02, "c", 3 * (6 * 0.02 - 0.2 * 4 * (1 - Math.exp(-1))));
        assertAt(run, 1, "c", 3 * (6 - 0.2 * 4));
        run.set("c.derivativeTime", 0);
        assertAt(run, 2, "c", 3 * 12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B1", "D"})
    void aCascadeSettlesAtItsSetpointWhateverItsSensor(String kind) {
        Simulation run = start(plant(
                "inner",
                sensor(kind, "2*tank.dye"),
                pi("outer", "s", "6", 0.2, 1),
                pi("inner", "tank.dye", "outer", 5, 1)));
        run.settle();
        assertAt(run, 0, "tank.dye", 3);
        assertAt(run, 1, "outer", 3);
    }

    @Test
    void aControllersErrorIsThatOfTheTrueValue() {
        Simulation run = start(plant("0", sensor("A", "12"), pi("c", "s/2", "1", 1, 1)));
        assertAt(run, 0, "c.error", -5);
        assertAt(run, 0, "c", -4);
    }

    @Test
    void aLagMayMeasureWhatItSets() {
        Simulation run = start(plant("c", sensor("A", "feed.dye"), pi("c", "s", "4", 0.1, 0.01)));
        run.settle();
        assertAt(run, 0, "tank.dye", 4);
    }

    @Test
    void onOffCyclesBetweenItsThresholds() {
        Plant plant = plant(
                "c",
                Block.of("c", BlockType.ON_OFF)
                        .with("input", "tank.dye")
                        .with("onAt", 1)
                        .with("offAt", 2)
                        .with("on", 4));
        Simulation run = start(plant);
        assertAt(run, Math.log(2), "tank.dye", 2);
        assertAt(run, Math.log(3), "tank.dye", 4.0 / 3);
        assertAt(run, Math.log(4) + 10 * Math.log(3), "tank.dye", 1);

        Simulation steady = start(plant);
        steady.settle();
        assertAt(steady, 0, "tank.dye", 1.6);
    }

    @Test
    void aScheduleChangesOnTheSampleAndRepeats() {
        Simulation run = alone(schedule("p", 0, 1, 7.0 / 24, 2, 22.0 / 24, 3).with("period", 1));
        for (int sample = 0; sample < 96 * 30; sample++) {
            int hour = sample / 4 % 24;
            assertAt(run, sample / 96.0, "p", hour < 7 ? 1 : hour < 22 ? 2 : 3);
        }
    }

    @Test
    void eachFaultChangesTheSignalInItsWay() {
        Block states = schedule("state", 0, 1, 1, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 1);
        Simulation run = start(plant("0", states, sensor("ideal", "time/2").with("fault", "state")));
        assertAt(run, 0.5, "s", 0.25);
        assertAt(run, 2.5, "s", 1.25 + 0.1 * 1.5);
        assertAt(run, 3.5, "s", 1.75 + 1);
        assertAt(run, 4.9, "s", 2 + 1);
        assertAt(run, 5.5, "s", 0);
        assertAt(run, 6.5, "s", 2 + 2 * (3.25 - 2));
        assertAt(run, 7.5, "s", 0);
        assertAt(run, 8.5, "s", 4.25);
    }

    @Test
    void aFaultyActuatorStaysWithinItsLimitsAndSparesTheSteadyState() {
        Simulation run = start(plant(
                "a",
                Block.of("a", BlockType.ACTUATOR)
                        .with("input", 3)
                        .with("max", 4)
                        .with("fault", 3)
                        .with("faults.shift.size", 2)));
        run.settle();
        assertAt(run, 0, "tank.dye", 3);
        assertAt(run, 1, "a", 4);
    }

    @Test
    void signalsTakeTheUnitsOfWhatTheyMeasureAndSet() {
        Map<String, Variable> variables = PlantEquations.of(plant("c", sensor("A", "tank.Q"), pi("c", "s", "1", 1, 1)))
                .system()
                .variables();
        assertThat(variables.get("c.error").unit()).isEqualTo("m3/d");
        assertThat(variables.get("c").unit()).isEqualTo("g/m3");
    }
}
