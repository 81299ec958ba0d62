package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** With the numerical aids of the Task Group's MATLAB plants, their results come out to five digits. */
class DelaysTest {
    @Test
    void bsm1() {
        assertIndices("bsm1-delay.json", "bsm1/influent_dry.csv", 6690.10, 16148.01);
    }

    @Tag("long")
    @Test
    void bsm2() {
        assertIndices("bsm2-delays.json", "bsm2/influent_609d_regenerated.csv.gz", 5661.36, 9208.17);
    }

    private static void assertIndices(String plant, String influent, double quality, double cost) {
        Cli run = Cli.run(
                "simulate",
                Outside.ROOT.resolve("examples/" + plant),
                "--influent",
                Outside.shared("bsm-data/" + influent),
                "--rtol",
                "1e-6",
                "--json");
        assertThat(run.number("/criteria/EQI")).isCloseTo(quality, withinPercentage(1e-3));
        assertThat(run.number("/criteria/OCI")).isCloseTo(cost, withinPercentage(1e-3));
    }
}
