package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.exchange.InfluentFile;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;

/** The closed loops against the MATLAB column of the Task Group's ring test, at default solver settings. */
class ClosedLoopTest {
    private static final String BSM2_INFLUENT = "bsm-data/bsm2/influent_609d_regenerated.csv.gz";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"dry", "rain", "storm"})
    void bsm1Ideal(String weather) {
        Cli run = bsm1(weather, "--ideal");
        assertMatches(run, "BSM1_CL_" + weather + "_ideal");
        assertThat(run.err()).doesNotContain("warning", "noise");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dry", "rain", "storm"})
    void bsm1WithTheOfficialNoise(String weather) {
        Cli run = bsm1(weather, "--noise=" + noise());
        assertMatches(run, "BSM1_CL_" + weather);
        assertThat(run.err()).contains("Sensor noise from " + noise()).doesNotContain("warning");
    }

    @Test
    void bsm2Ideal() {
        assertMatches(bsm2("bsm2-closed-loop", "--ideal"), "BSM2_CL_ideal");
    }

    @Test
    @Tag("long")
    void bsm2WithTheOfficialNoise() {
        JsonNode criteria =
                bsm2("bsm2-closed-loop", "--noise=" + noise()).json().get("criteria");
        List<Map<String, String>> indices = Reference.rows("ringtest-dynamic.csv", "case", "BSM2_CL").stream()
                .filter(row -> List.of("EQI", "OCI").contains(row.get("variable")))
                .toList();
        assertThat(indices)
                .hasSize(2)
                .allSatisfy(row -> assertThat(criteria.get(row.get("variable")).asDouble())
                        .isCloseTo(Reference.value(row), withinPercentage(0.1)));
    }

    /** The ring test was run on the stream of the seed 1, and not on the table: only that gives its controller's errors. */
    @Test
    @Tag("long")
    void bsm2WithDrawnNoise() {
        JsonNode criteria = bsm2("bsm2-closed-loop", "--seed=1").json().get("criteria");
        List<String> keys = List.of("EQI", "OCI", "oxygen_IAE", "oxygen_ISE", "oxygen_max_e", "oxygen_max_du");

        assertThat(Reference.rows("ringtest-dynamic.csv", "case", "BSM2_CL"))
                .filteredOn(row -> keys.contains(row.get("variable")))
                .hasSameSizeAs(keys)
                .allSatisfy(row -> assertThat(criteria.get(row.get("variable").replace("oxygen_", "oxygen."))
                                .asDouble())
                        .isCloseTo(Reference.value(row), withinPercentage(0.05)));
    }

    /** The averages that an independent implementation gives with the same tunings. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({"bsm2-cl1, 0.477, 10.42, 15.17, 12.91, 49.03", "bsm2-cl2, 1.22, 7.61, 14.92, 10.80, 48.79"})
    void theBooksOtherStrategies(String plant, double nh, double no, double tss, double n, double cod) {
        JsonNode effluent = bsm2(plant, "--ideal").json().at("/streams/effluent");
        Map.of("S_NH", nh, "S_NO", no, "TSS", tss, "N_tot", n, "COD", cod)
                .forEach((id, value) ->
                        assertThat(effluent.get(id).asDouble()).as(id).isCloseTo(value, withinPercentage(1)));
    }

    @ParameterizedTest
    @CsvSource({"bsm2-cl1, oxygen5, tank5/S_O, 1.2", "bsm2-cl2, ammonium, tank5/S_NH, 0.4"})
    void theOtherStrategiesHoldTheirSetpointsAndOwnToTheirTunings(
            String plant, String block, String variable, double setpoint) {
        assertThat(Cli.run("steady", plant, "--json", "--set", block + ".setpoint=" + setpoint)
                        .number("/streams/" + variable))
                .isCloseTo(setpoint, within(1e-6));
        assertThat(Library.plant(plant).about().name()).contains("unofficial tunings");
    }

    @Test
    void drawnNoiseFollowsItsSeedAndIsOwnedTo() {
        Function<Integer, Cli> run = seed -> shortRun("bsm1-closed-loop", "--seed=" + seed);
        Cli first = run.apply(7);
        assertThat(first.err()).contains("Sensor noise from the seeded generator (seed 7)");
        assertThat(run.apply(7).json().get("criteria")).isEqualTo(first.json().get("criteria"));
        assertThat(run.apply(8).number("/criteria/oxygen.IAE")).isNotEqualTo(first.number("/criteria/oxygen.IAE"));
    }

    @Test
    void aNoiseTableThatDoesNotFitIsNamed() {
        Path one = Cli.write(folder, "one.csv", "time,n1\n0,1\n0.001,-1\n0.002,1\n0.003,-1\n");
        shortRun("bsm1-closed-loop", "--noise=" + one).isRefusedWith("one.csv", "channel 2", "only 1 column");
        Path loud = Cli.write(folder, "loud.csv", "t,a,b\n0,1,5\n0.01,-1,-5\n0.02,1,5\n0.03,-1,-5\n");
        assertThat(shortRun("bsm1-closed-loop", "--noise=" + loud).err())
                .contains("channel 2 has the mean 0 and the root mean square 5")
                .doesNotContain("channel 1");
        assertThat(shortRun("bsm1", "--noise=" + loud).err()).contains("loud.csv was not used");
        Path minutes = Cli.write(folder, "minutes.csv", "t,a,b\n0,1,1\n1,-1,-1\n");
        shortRun("bsm1-closed-loop", "--noise=" + minutes).isRefusedWith("minutes.csv, line 3", "in days");
    }

    @Test
    void drawnFaultsTakeTheirShareOfTheTime() {
        Path file = Cli.write(folder, "faulty.json", """
                {"format": 1, "extends": "bsm1", "protocol": {"runIn": 0, "duration": 200, "evaluateFrom": 0},
                 "controls": {"probe": {"type": "sensor", "class": "ideal", "input": "tank5.S_O", "max": 10,
                   "faults": {"failure": {"share": 0.3, "duration": "4/96"}}}}}""");
        Result result = Benchmark.of(Library.plant(file.toString()))
                .constantInfluent()
                .record(List.of("probe", "probe.fault"))
                .run();
        double[] reading = result.series().column("probe");
        double[] state = result.series().column("probe.fault");
        assertThat(Arrays.stream(reading)
                        .map(value -> value == 0 ? 1 : 0)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.3, within(0.03));
        assertThat(IntStream.range(1, state.length)).allMatch(k -> (reading[k] == 0) == (state[k] == 5));
        assertThat(result.notes()).anyMatch(note -> note.contains("Faults in probe") && note.contains("Assumption"));
    }

    @Test
    void bsm1LtReducesToBsm1() {
        Plant bsm1 = Library.plant("bsm1-closed-loop").ideal();
        Plant reduced = Library.plant("bsm1-lt").ideal();
        for (Map.Entry<String, Expr> value : bsm1.influent().values().entrySet()) {
            reduced =
                    reduced.with("influent." + value.getKey(), value.getValue().value());
        }
        reduced = reduced.with("influent.flow", 18446)
                .with("tank1.carbon", 0)
                .with("longTermRisk", 0)
                .with("season.value1", 385)
                .with("protocol.runIn", 14)
                .with("protocol.duration", 14)
                .with("protocol.evaluateFrom", 7);
        Influent dry = InfluentFile.read(weather("dry")).into(bsm1);
        Result expected = Benchmark.of(bsm1).influent(dry).run();
        Result result = Benchmark.of(reduced).influent(dry).run();
        assertThat(result.value("tank5", "T")).isCloseTo(15, within(1e-9));
        for (String key : List.of("EQI", "OCI", "SP", "AE", "S_NH_e95", "nitrate.IAE")) {
            assertThat(result.criterion(key)).as(key).isCloseTo(expected.criterion(key), withinPercentage(0.01));
        }
    }

    private static Cli shortRun(String plant, String option) {
        return Cli.run(
                "simulate",
                plant,
                "--json",
                "--constant",
                option,
                "--set=protocol.runIn=0",
                "--set=protocol.duration=0.5",
                "--set=protocol.evaluateFrom=0");
    }

    private static Cli bsm1(String weather, String option) {
        return Cli.run(
                "simulate",
                "bsm1-closed-loop",
                "--json",
                option,
                "--influent",
                weather(weather),
                "--run-in",
                weather("dry"));
    }

    private static Cli bsm2(String plant, String option) {
        return Cli.run("simulate", plant, "--json", option, "--influent", Outside.shared(BSM2_INFLUENT));
    }

    private static Path weather(String name) {
        return Outside.shared("bsm-data/bsm1/influent_" + name + ".csv");
    }

    private static Path noise() {
        return Outside.shared("bsm-data/noise/sensor_noise.csv.gz");
    }

    private static void assertMatches(Cli run, String name) {
        run.ok();
        JsonNode json = run.json();
        SoftAssertions softly = new SoftAssertions();
        for (Map<String, String> row : Reference.rows("ringtest-dynamic.csv", "case", name)) {
            String variable = row.get("variable");
            double expected = Reference.value(row);
            boolean mean = row.get("stream").equals("effluent_average");
            boolean controller = row.get("stream").equals("controller");
            String pointer = mean
                    ? "/streams/effluent/" + variable
                    : "/criteria/" + (controller ? variable.replaceFirst("_", ".") : variable);
            double allowed;
            if (controller) {
                allowed = variable.endsWith("mean_e") ? 1e-3 : 0.02 * expected;
            } else if (variable.contains("_viol_")) {
                allowed = Reference.allowedInViolations(variable, expected, json);
            } else {
                allowed = expected * (variable.equals("EQI") || variable.equals("OCI") ? 5e-4 : 3e-3);
            }
            softly.assertThat(json.at(pointer).asDouble(Double.NaN)).as(pointer).isCloseTo(expected, within(allowed));
        }
        softly.assertAll();
    }
}
