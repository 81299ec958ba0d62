package org.petersen.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Role;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Simulation;

/** The unit processes on a model that is not ASM1: a dye that decays, and sand. Expected values are closed forms. */
class UnitProcessTest {
    private static final Model MODEL = Model.builder(About.of("dye"))
            .components(List.of(
                    Component.of(Label.of("dye", "g/m3", Role.SUBSTRATE), Phase.SOLUBLE, Map.of()),
                    Component.of(Label.of("sand", "g/m3", Role.SOLIDS), Phase.PARTICULATE, Map.of())))
            .parameters(List.of(Parameter.of(Label.of("k"), 2)))
            .processes(List.of(Process.of("decay", Map.of("dye", Expr.number(-1)), Expr.parse("k*dye"))))
            .build();

    /** Such as {@code unit("a", TANK, "feed b", "volume=5")}. */
    private static Unit unit(String id, UnitType type, String in, String... settings) {
        Unit unit = Unit.of(id, type, in.split(" "));
        for (String setting : settings) {
            unit = unit.withSetting(
                    setting.substring(0, setting.indexOf('=')),
                    Expr.parse(setting.substring(setting.indexOf('=') + 1)));
        }
        return unit;
    }

    /** Fed with 100 m3/d that hold 10 g/m3 of dye and 1,000 of sand. */
    private static Plant plant(Unit... units) {
        Plant.Builder builder = Plant.builder(About.of("test"))
                .model("m", MODEL)
                .unit(Unit.of("feed", UnitType.INFLUENT)
                        .withModel("m")
                        .withSetting("flow", Expr.number(100))
                        .withValue("dye", Expr.number(10))
                        .withValue("sand", Expr.number(1000)));
        Stream.of(units).forEach(builder::unit);
        return builder.build();
    }

    private static Simulation start(Plant plant) {
        return CompiledSystem.of(PlantEquations.of(plant).system()).start(0, Tolerances.PRECISE);
    }

    private static Simulation steady(Plant plant) {
        Simulation simulation = start(plant);
        simulation.settle();
        return simulation;
    }

    private static void assertValue(Simulation simulation, String id, double expected) {
        assertThat(simulation.value(id)).as(id).isCloseTo(expected, within(1e-6 * Math.max(1, expected)));
    }

    @Test
    void aTankDilutesDosesAndReacts() {
        Plant plant = plant(
                unit("tank", UnitType.TANK, "feed", "volume=50", "carbon=1", "carbonStrength=500"),
                unit("out", UnitType.OUTLET, "tank"));
        assertValue(steady(plant), "out.dye", (100 * 10 + 500) / (101 + 2 * 50.0));
        assertValue(steady(plant.with("tank.k", 4)), "out.dye", 1500 / 301.0);
        Simulation filling = start(plant);
        filling.advanceTo(0.5);
        assertValue(filling, "out.sand", 1000 * 100 / 101.0 * (1 - Math.exp(-101 / 50.0 * 0.5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fraction=0.75", "flow=0.75*tank.Q", "flow=300"})
    void aRecycleIsSolvedWithoutALag(String setting) {
        Plant plant = plant(
                unit("tank", UnitType.TANK, "feed back", "volume=50"),
                unit("back", UnitType.SPLITTER, "tank", setting),
                unit("out", UnitType.OUTLET, "back.rest"));
        assertThat(PlantEquations.of(plant).warnings()).isEmpty();
        assertValue(steady(plant), "tank.Q", 400);
        assertValue(steady(plant), "out.dye", 5);
    }

    @ParameterizedTest
    @CsvSource({"150, 175, 25", "250, 200, 0"})
    void aBypassInsideARecycleIsSolvedOnEitherSideOfItsLimit(double limit, double feed, double bypassed) {
        Plant plant = plant(
                unit("over", UnitType.BYPASS, "feed back", "limit=" + limit),
                unit("back", UnitType.SPLITTER, "over.rest", "fraction=0.5"),
                unit("out", UnitType.OUTLET, "back.rest over"));
        assertThat(PlantEquations.of(plant).warnings()).isEmpty();
        Simulation simulation = steady(plant);
        assertValue(simulation, "over.in.Q", feed);
        assertValue(simulation, "over.Q", bypassed);
        assertValue(simulation, "out.sand", 1000);
    }

    @Test
    void aLoopWithoutAClosedFormGetsALagAndSaysSo() {
        Plant plant = plant(
                unit("thick", UnitType.THICKENER, "feed back", "solids=10000", "capture=0.9"),
                unit("back", UnitType.SPLITTER, "thick.overflow", "fraction=0.5"),
                unit("out", UnitType.OUTLET, "back.rest"),
                unit("cake", UnitType.OUTLET, "thick.underflow"));
        assertThat(PlantEquations.of(plant).warnings())
                .singleElement()
                .asString()
                .contains("unit 'thick'", "lag");
        // The sand that reaches the thickener is 100,000 g/d and half of the tenth that escapes.
        assertValue(steady(plant), "cake.Q", 0.9 * 100_000 / (1 - 0.05) / 10_000);
    }

    @Test
    void aSetFlowAboveTheFeedAndALoopWithNoWayOutAreRefused() {
        Plant split = plant(unit("s", UnitType.SPLITTER, "feed", "flow=150"), unit("out", UnitType.OUTLET, "s s.rest"));
        assertThatThrownBy(() -> steady(split))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'s.rest'", "negative", "-50");
        Plant closed = plant(
                unit("tank", UnitType.TANK, "feed back", "volume=50"),
                unit("back", UnitType.SPLITTER, "tank", "fraction=1"),
                unit("out", UnitType.OUTLET, "back.rest"));
        assertThatThrownBy(() -> steady(closed))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("unit 'tank'", "leave the loop");
    }

    @Test
    void aSettlerOfAnySizeConservesItsSolids() {
        Simulation simulation = steady(plant(
                unit("s", UnitType.SETTLER, "feed", "area=5", "height=3", "layers=6", "feedLayer=2"),
                unit("pump", UnitType.PUMP, "s.underflow", "flow=20"),
                unit("top", UnitType.OUTLET, "s.overflow"),
                unit("bottom", UnitType.OUTLET, "pump")));
        assertThat(80 * simulation.value("top.sand") + 20 * simulation.value("bottom.sand"))
                .isCloseTo(100_000, withinPercentage(1e-6));
        assertThat(simulation.value("top.sand")).isLessThan(100);
        assertValue(simulation, "bottom.dye", 10);
    }

    @Test
    void aStorageTankFillsIsBypassedAndEmptiesWithoutChatter() {
        Unit storage = unit("store", UnitType.STORAGE, "feed", "volume=200", "flow=40")
                .withInitial("filled", Expr.number(60))
                .withInitial("sand", Expr.ZERO);
        Simulation simulation = start(plant(storage, unit("out", UnitType.OUTLET, "store")));
        simulation.advanceTo(1);
        assertValue(simulation, "store.filled", 120);
        assertValue(simulation, "out.Q", 40);
        // With V = 60 + 60 t, the deficit of a tracer falls as V^(-100/60).
        assertValue(simulation, "out.sand", 1000 * (1 - Math.pow(2, -100 / 60.0)));
        simulation.advanceTo(5);
        assertValue(simulation, "store.filled", 180);
        assertValue(simulation, "out.Q", 100);
        assertValue(simulation, "out.sand", 1000);
        simulation.set("store.flow", 150);
        simulation.advanceTo(50);
        assertThat(simulation.value("store.filled")).isBetween(20.0, 20.2);
        assertValue(simulation, "out.Q", 100);
        assertThat(simulation.statistics().steps()).isLessThan(20_000);
    }

    @Test
    void aLagFollowsTheLoad() {
        Simulation simulation =
                start(plant(unit("lag", UnitType.LAG, "feed", "timeConstant=2"), unit("out", UnitType.OUTLET, "lag")));
        simulation.advanceTo(2);
        assertValue(simulation, "out.dye", 10 * (1 - Math.exp(-1)));
    }

    @Test
    void aerationOfAModelWithoutItIsRefused() {
        Plant plant =
                plant(unit("tank", UnitType.TANK, "feed", "volume=1", "kla=10"), unit("out", UnitType.OUTLET, "tank"));
        assertThatThrownBy(() -> PlantEquations.of(plant))
                .hasMessageContainingAll("unit 'tank'", "'kla' would have no effect", "aeration");
    }
}
