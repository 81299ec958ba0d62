package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The open-loop runs against the MATLAB column of the Task Group's ring test, at default solver settings. */
class RingTest {
    @ParameterizedTest
    @ValueSource(strings = {"dry", "rain", "storm"})
    void bsm1(String weather) {
        Cli run = Cli.run("simulate", "bsm1", "--json", "--influent", influent(weather), "--run-in", influent("dry"));
        assertMatches(run, "BSM1_OL_" + weather);
        assertThat(run.err()).contains("Run in for 14 d on " + influent("dry")).doesNotContain("warning");
    }

    @Test
    void bsm1RunsInOnTheInfluentItselfAndSaysSo() {
        Cli run = Cli.run("simulate", "bsm1", "--influent", influent("dry"));
        assertThat(run.ok())
                .contains("Run in for 14 d on the influent itself")
                .containsPattern("EQI +66(89|9\\d)\\.\\d +kg PU/d");
    }

    @Test
    void bsm2() {
        Cli run = Cli.run(
                "simulate",
                "bsm2",
                "--json",
                "--influent",
                Outside.shared("bsm-data/bsm2/influent_609d_regenerated.csv.gz"));
        assertMatches(run, "BSM2_OL");
        assertThat(run.err()).isEmpty();
        assertThat(run.number("/streams/effluent/S_NH")).isCloseTo(1.650, within(5e-4));
        assertThat(run.number("/criteria/SP_book")).isCloseTo(2645.12, withinPercentage(0.05));
        assertThat(run.number("/criteria/OCI_book")).isCloseTo(9187.92, withinPercentage(0.05));
    }

    @Test
    void bsm2OnItsConstantInfluent() {
        Outside.shared("reference");
        Cli run = Cli.run("simulate", "bsm2", "--json", "--constant");
        assertMatches(run, "BSM2_SS");
        assertThat(run.err()).contains("no influent was given");
    }

    private static Path influent(String weather) {
        return Outside.shared("bsm-data/bsm1/influent_" + weather + ".csv");
    }

    private static void assertMatches(Cli run, String name) {
        run.ok();
        JsonNode json = run.json();
        SoftAssertions softly = new SoftAssertions();
        for (Map<String, String> row : Reference.rows("ringtest-dynamic.csv", "case", name)) {
            String variable = row.get("variable");
            String pointer = (row.get("stream").equals("criteria") ? "/criteria/" : "/streams/effluent/") + variable;
            double expected = Reference.value(row);
            softly.assertThat(json.at(pointer).asDouble(Double.NaN))
                    .as(pointer)
                    .isCloseTo(expected, within(allowed(row, expected, json)));
        }
        softly.assertAll();
    }

    private static double allowed(Map<String, String> row, double expected, JsonNode json) {
        String variable = row.get("variable");
        if (variable.contains("_viol_")) {
            return Reference.allowedInViolations(variable, expected, json);
        }
        return expected * (row.get("stream").equals("criteria") && !variable.endsWith("_e95") ? 5e-4 : 2e-3);
    }
}
