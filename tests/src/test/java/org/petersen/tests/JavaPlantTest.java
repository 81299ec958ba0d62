package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.petersen.InputException;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.library.Library;
import org.petersen.model.About;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;
import org.petersen.plant.Evaluation;
import org.petersen.plant.Influent;
import org.petersen.plant.Noise;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.system.TimeSeries;

/** A plant that has no file, through the public classes alone. */
class JavaPlantTest {
    private static Plant plant() {
        return Plant.builder(About.of("one tank"))
                .model("lab", Library.model("lab"))
                .model("asm1", Library.model("asm1"))
                .unit(Unit.of("raw", UnitType.INFLUENT)
                        .withModel("lab")
                        .withSetting("flow", 100)
                        .withValue("COD_total", 400)
                        .withValue("COD_filtered", 100)
                        .withValue("N_Kjeldahl", 50)
                        .withValue("N_ammonium", 30)
                        .withValue("ALK", 7))
                .unit(Unit.of("feed", UnitType.INTERFACE, "raw")
                        .withModel("asm1")
                        .withConversion(Library.conversion("lab-asm1")))
                .unit(Unit.of("tank", UnitType.TANK, "feed")
                        .withSetting("volume", 600)
                        .withSetting("kla", "oxygen"))
                .unit(Unit.of("effluent", UnitType.OUTLET, "tank"))
                .control(Block.of("oxygen", BlockType.PI)
                        .with("input", "tank.S_O")
                        .with("setpoint", 2)
                        .with("gain", 25)
                        .with("integralTime", 0.002)
                        .with("min", 0))
                .evaluation(Evaluation.of("feed", "effluent", 5))
                .build();
    }

    private static TimeSeries series(String name, double last) {
        return new TimeSeries(new double[] {0, 0.25}, Map.of(name, new double[] {400, last}));
    }

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void runsWithAnInterfaceAndAController() {
        Plant plant = plant().with("protocol.duration", 0.25);
        Result result = Benchmark.of(plant)
                .influent(Influent.of("ramp", series("raw.COD_total", 640)))
                .run();
        // The 24 samples of the window rise from 400 in steps of 10.
        assertThat(result.value("feed", "COD")).isCloseTo(515, within(1e-6));
        assertThat(result.value("tank", "S_O")).isCloseTo(2, within(0.01));

        assertRefused(() -> result.value("efluent", "COD"), "no stream 'efluent'. Did you mean 'effluent'?");
        assertRefused(() -> result.value("effluent", "SNH"), "no quantity 'SNH'. Did you mean 'S_NH'?");
        assertRefused(() -> result.criterion("eqi"), "no criterion 'eqi'. Did you mean 'EQI'?");
        assertRefused(() -> plant.model("tnak"), "no unit 'tnak'. Did you mean 'tank'?");
    }

    @Test
    void refusesWhatTheReadersOfFilesRefuse() {
        assertRefused(() -> Influent.of("mine", series("raw.ALK", Double.NaN)), "mine: 'raw.ALK' is NaN at day 0.25");
        assertRefused(() -> Influent.of("mine", series("raw.flow", -1)), "mine: 'raw.flow' is -1 at day 0.25");
        assertRefused(() -> Influent.of("mine", new TimeSeries(new double[1], Map.of())), "no column");
        assertRefused(() -> Noise.of("mine", series("n1", Double.NaN)), "mine: 'n1' is NaN");
        assertRefused(() -> Evaluation.of("a", "b", Double.NaN), "is NaN");
        assertRefused(() -> Evaluation.of("a", "b", 5).withPumping(Map.of("a", -1.0)), "is negative");
    }
}
