package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.library.Library;
import org.petersen.system.TimeSeries;

/** The settling risks against the benchmark's report and the results that come with the Task Group's simulator files. */
class RiskTest {
    private static final List<String> INDICES = List.of(
            "bulking_DO",
            "bulking_load",
            "bulking_N",
            "foaming_load",
            "foaming_substrate",
            "rising",
            "bulking",
            "foaming",
            "overall");
    private static final double BSM1_SAMPLE_PERCENT = 100 / 672.0;

    @TempDir
    Path folder;

    @Test
    void bsm1InDryWeather() throws IOException {
        JsonNode criteria = bsm1("bsm1", "dry");
        assertRow(criteria, "BSM1 dry", false, 2.1 * BSM1_SAMPLE_PERCENT);
        assertRow(criteria, "BSM1 open, dry", true, 2.1 * BSM1_SAMPLE_PERCENT);
        assertSpell(criteria, "bulking_DO", 8.4479, 8.5729);
        assertSpell(criteria, "bulking_load", 12.0104, 12.4375);
        assertSpell(criteria, "rising", 13.4688, 13.8229);
        assertThat(criteria.get("risk_overall_any_percent").asDouble()).isEqualTo(100);
        assertThat(criteria.get("risk_foaming_longest_start").isNull()).isTrue();
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "bsm1, rain, 'BSM1 open, rain'",
        "bsm1, storm, 'BSM1 open, storm'",
        "bsm1-closed-loop, dry, 'BSM1 closed, dry'"
    })
    void bsm1InOtherCases(String plant, String weather, String row) throws IOException {
        assertRow(bsm1(plant, weather), row, true, 3.1 * BSM1_SAMPLE_PERCENT);
    }

    @Test
    void bsm2() throws IOException {
        JsonNode criteria = criteria("simulate", "bsm2", "--json", "--influent", bsm2Influent());
        assertRow(criteria, "BSM2", false, 0.06);
        assertRow(criteria, "BSM2 open", true, 0.06);
    }

    @Tag("long")
    @Test
    void bsm2InClosedLoop() throws IOException {
        JsonNode criteria = criteria("simulate", "bsm2-closed-loop", "--ideal", "--json", "--influent", bsm2Influent());
        assertRow(criteria, "BSM2 closed, ideal sensors", true, 0.06);
    }

    @Test
    void theCourseIsWhatTheCriteriaSumUp() {
        Result result = Benchmark.of(
                        Library.plant("bsm1").with("protocol.runIn", 0).with("protocol.duration", 8))
                .run();
        TimeSeries risks = result.risks().orElseThrow();
        assertThat(risks.times()).hasSize(96).startsWith(7);
        assertThat(risks.names()).hasSize(2 * INDICES.size()).containsAll(INDICES);
        for (String name : risks.names()) {
            assertThat(Arrays.stream(risks.column(name)).average().orElseThrow())
                    .isCloseTo(result.criterion("risk_" + name + "_mean"), within(1e-12));
        }
    }

    @Test
    void theTextHasTablesOfControllersAndRisksAndNamesTheAssumption() {
        assertThat(Cli.run(
                                "simulate",
                                "bsm1-lt",
                                "--constant",
                                "--ideal",
                                "--set",
                                "protocol.evaluateFrom=0",
                                "--set",
                                "protocol.duration=1")
                        .ok())
                .contains("The form of the settling risks is an assumption")
                .containsPattern("controller +oxygen +nitrate\\n")
                .containsPattern("\\nIAE +\\S+ +\\S+ +integral of the absolute error")
                .containsPattern("\\nrising sludge( +[\\d.]+){4}\\n")
                .doesNotContain("risk_", "oxygen.");
    }

    @Test
    void namesOfUnitsDoNotMatter() {
        String renamed = Cli.libraryText("bsm1.json")
                .replace("tank1", "z")
                .replace("tank3", "a")
                .replace("\"settler.", "\"basin.")
                .replace("\"settler\": ", "\"basin\": ")
                .replace("return", "ras");
        JsonNode expected = criteria("steady", "bsm1", "--json");
        JsonNode actual = criteria("steady", Cli.write(folder, "renamed.json", renamed), "--json");
        for (String index : INDICES) {
            String key = "risk_" + index + "_mean";
            assertThat(actual.get(key).asDouble())
                    .as(key)
                    .isCloseTo(expected.get(key).asDouble(), within(1e-6));
        }
    }

    @Test
    void anotherModelAndLayoutAreJudgedAtTheFirstAeratedTank() {
        assertThat(Cli.run("steady", "a2o-asm2d").ok())
                .containsPattern("bulking from low oxygen in aerobic1 +0\\.\\d+")
                .containsPattern("rising sludge +0\\.\\d+");
    }

    @Test
    void aPlantCanSayWhereItsOxygenIs() {
        // With plenty of oxygen, every rule gives a low risk.
        Path plant = Cli.write(folder, "own.json", """
                {"format": 1, "extends": "bsm1", "variables": {"riskOxygen": "tank3.S_O + 5"}}""");
        assertThat(criteria("steady", plant, "--json")
                        .get("risk_bulking_DO_mean")
                        .asDouble())
                .isCloseTo(0, within(1e-3));
    }

    @Test
    void aPlantWithoutReturnSludgeHasNoRisksAndSaysSo() {
        Path plant = Cli.write(folder, "pond.json", """
                {"format": 1, "models": {"m": {"source": "asm1"}},
                 "units": {"in": {"type": "influent", "model": "m", "flow": 100, "concentrations": {"S_S": 50, "S_NH": 20}},
                           "pond": {"type": "tank", "in": "in", "volume": 2000, "kla": 20},
                           "out": {"type": "outlet", "in": "pond"}},
                 "evaluation": {"influent": "in", "effluent": "out", "sludgeWeight": 5}}""");
        assertThat(Cli.run("steady", plant).ok())
                .contains("The settling risks are left out", "EQI")
                .doesNotContain("bulking");
    }

    private static Path bsm2Influent() {
        return Outside.shared("bsm-data/bsm2/influent_609d_regenerated.csv.gz");
    }

    private static JsonNode bsm1(String plant, String weather) {
        Path dry = Outside.shared("bsm-data/bsm1/influent_dry.csv");
        List<Object> arguments = new ArrayList<>(List.of("simulate", plant, "--json", "--run-in", dry, "--influent"));
        arguments.add(dry.resolveSibling("influent_" + weather + ".csv"));
        if (!Library.plant(plant).controls().isEmpty()) {
            arguments.add("--noise=" + Outside.shared("bsm-data/noise/sensor_noise.csv.gz"));
        }
        return criteria(arguments.toArray());
    }

    private static JsonNode criteria(Object... arguments) {
        Cli run = Cli.run(arguments);
        run.ok();
        return run.json().get("criteria");
    }

    /** The published times are one sample late. */
    private static void assertSpell(JsonNode criteria, String index, double from, double to) {
        String key = "risk_distributed_" + index + "_longest_";
        assertThat(criteria.get(key + "start").asDouble() + 1 / 96.0).as(index).isCloseTo(from, within(1.1 / 96));
        assertThat(criteria.get(key + "days").asDouble()).as(index).isCloseTo(to - from, within(1.1 / 96));
    }

    /** Each cell of the reference is "mean / % severe". */
    private static void assertRow(JsonNode criteria, String name, boolean distributed, double percent)
            throws IOException {
        String row = Files.readAllLines(Outside.shared("spec/risk.md")).stream()
                .filter(line -> line.startsWith("| " + name + " |"))
                .findFirst()
                .orElseThrow();
        List<String> cells = List.of(row.split("[|/]", -1));
        List<String> indices = INDICES.stream()
                .filter(index -> !distributed || !index.equals("bulking_N"))
                .toList();
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < indices.size(); i++) {
            String key = (distributed ? "risk_distributed_" : "risk_") + indices.get(i);
            softly.assertThat(criteria.get(key + "_mean").asDouble())
                    .as(key)
                    .isCloseTo(Double.parseDouble(cells.get(2 + 2 * i)), within(5e-4));
            softly.assertThat(criteria.get(key + "_severe_percent").asDouble())
                    .as(key + ", severe")
                    .isCloseTo(Double.parseDouble(cells.get(3 + 2 * i)), within(percent));
        }
        softly.assertAll();
    }
}
