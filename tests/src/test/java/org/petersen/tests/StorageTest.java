package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.exchange.InfluentFile;
import org.petersen.library.Library;
import org.petersen.plant.Plant;
import org.petersen.system.TimeSeries;

/** BSM2's storage tank under a set outflow, against the benchmark's sharp rules stepped by Euler's method on the same feed. */
class StorageTest {
    private static final int DAYS = 20;
    /** Of 0.9 s. */
    private static final int STEPS_PER_SAMPLE = 1000;

    @Test
    void aNightlyFlowFillsAndEmptiesIt() {
        Plant plant = (Plant) Library.open(
                Outside.ROOT.resolve("examples/bsm2-night-storage.json").toString());
        assertFollowsTheRules(plant, time -> time % 1 < 0.25 ? 700 : 0);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(doubles = {50, 150, 170, 300, 1500})
    void aConstantFlow(double flow) {
        assertFollowsTheRules(Library.plant("bsm2").with("storage.flow", flow), time -> flow);
    }

    @Test
    void aTankThatStartsFullHoldsRejectWater() {
        Result steady = Benchmark.of(Library.plant("bsm2"))
                .record(List.of("storage.contents.S_NH"))
                .steady();
        assertThat(steady.series().value("storage.contents.S_NH", 0))
                .isCloseTo(steady.value("dewatering.overflow", "S_NH"), withinPercentage(15));
    }

    private static void assertFollowsTheRules(Plant whole, DoubleUnaryOperator setFlow) {
        Plant plant = whole.with("protocol.evaluateFrom", 0).with("protocol.duration", DAYS);
        Result result = Benchmark.of(plant)
                .influent(InfluentFile.read(Outside.shared("bsm-data/bsm2/influent_609d_regenerated.csv.gz"))
                        .into(plant))
                .record(List.of("storage.in.Q", "storage.in.S_NH", "storage.filled", "storage.contents.S_NH"))
                .run();
        TimeSeries run = result.series();
        double volume = run.value("storage.filled", 0);
        double ammonium = run.value("storage.contents.S_NH", 0);
        double released = 0;
        double step = 1.0 / 96 / STEPS_PER_SAMPLE;
        for (int row = 1; row < run.rows(); row++) {
            for (int k = 0; k < STEPS_PER_SAMPLE; k++) {
                double share = (k + 0.5) / STEPS_PER_SAMPLE;
                double feed = between(run, "storage.in.Q", row, share);
                double strength = between(run, "storage.in.S_NH", row, share);
                double set = setFlow.applyAsDouble(run.time(row - 1) + share / 96);
                boolean bypassed = volume >= 144 && feed > set;
                double filling = bypassed ? 0 : feed;
                double pumped = bypassed || volume <= 16 ? 0 : set;
                released += step * (pumped * ammonium + (feed - filling) * strength);
                ammonium += step * filling / volume * (strength - ammonium);
                volume += step * (filling - pumped);
            }
            assertThat(run.value("storage.filled", row))
                    .as("day " + run.time(row))
                    .isCloseTo(volume, within(0.3));
            assertThat(run.value("storage.contents.S_NH", row)).isCloseTo(ammonium, withinPercentage(0.1));
        }
        // The plant's own mean comes from samples of an outflow that jumps.
        assertThat(result.value("storage", "Q") * result.value("storage", "S_NH"))
                .isCloseTo(released / DAYS, withinPercentage(2));
        // Without a set flow it takes 2 to 3 steps a sample. Chatter would take hundreds.
        assertThat(result.run().orElseThrow().steps()).isLessThan(6L * run.rows());
    }

    private static double between(TimeSeries run, String variable, int row, double share) {
        return (1 - share) * run.value(variable, row - 1) + share * run.value(variable, row);
    }
}
