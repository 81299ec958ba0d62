package org.petersen.tests.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.tests.sweep.Sweeps.TANK;
import static org.petersen.tests.sweep.Sweeps.assertRefused;
import static org.petersen.tests.sweep.Sweeps.column;
import static org.petersen.tests.sweep.Sweeps.rows;
import static org.petersen.tests.sweep.Sweeps.sweep;
import static org.petersen.tests.sweep.Sweeps.words;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** Each row is the run that {@code simulate} or {@code steady} makes of the same settings. */
class SweepTest {
    private static final List<String> SHORT =
            words("--set", "protocol.runIn=0", "--set", "protocol.evaluateFrom=0.25", "--set", "protocol.duration=0.5");

    @TempDir
    Path folder;

    @Test
    void steadyStates() {
        Path runs = runs("tank5.kla,asm1.mu_A,tank3.b_H,settler.layers\n120,0.6,0.25,\n60,,0.35,12\n");
        List<String> options = words("--set", "asm1.mu_A=0.55", "--rtol", "1e-5");
        List<Map<String, String>> rows = rows(sweep("bsm1", runs, "--steady", "--select", "tank5.S_O", options)
                .ok());
        assertSame(rows.get(0), "steady", "bsm1", options, set("tank5.kla=120", "asm1.mu_A=0.6", "tank3.b_H=0.25"));
        JsonNode second = assertSame(
                rows.get(1), "steady", "bsm1", options, set("tank5.kla=60", "tank3.b_H=0.35", "settler.layers=12"));
        assertThat(column(rows, "tank5.S_O")[1])
                .isEqualTo(second.at("/streams/tank5/S_O").asDouble());
    }

    @Test
    void runsOnTheBuiltInInfluentWithDrawnNoise() {
        Path runs = runs("oxygen.setpoint,generator.seed,influent.S_NH\n1.5,,\n1,,35\n1,7,35\n");
        List<String> options = words(SHORT, "--seed", 3);
        List<Map<String, String>> rows =
                rows(sweep("bsm1-closed-loop", runs, options, "--threads", 1).ok());
        assertSame(rows.get(0), "simulate", "bsm1-closed-loop", options, set("oxygen.setpoint=1.5"));
        assertSame(rows.get(1), "simulate", "bsm1-closed-loop", options, set("oxygen.setpoint=1", "influent.S_NH=35"));
        assertThat(rows.get(2).get("IQI")).isNotEqualTo(rows.get(1).get("IQI"));
        assertThat(rows.get(0)).containsKey("oxygen.IAE").containsEntry("message", "");
    }

    @Test
    void runsOnFilesWithIdealSensors() {
        Path dry = Outside.shared("bsm-data/bsm1/influent_dry.csv");
        List<String> options = words(
                SHORT,
                "--set",
                "protocol.runIn=0.5",
                "--ideal",
                "--influent",
                dry.resolveSibling("influent_storm.csv"),
                "--run-in",
                dry);
        Path runs = runs("oxygen.gain,temperature\n25,15\n50,12\n");
        List<Map<String, String>> rows =
                rows(sweep("bsm1-closed-loop", runs, options, "--select", "tank5.kla", "--threads", 2)
                        .ok());
        JsonNode second = assertSame(
                rows.get(1), "simulate", "bsm1-closed-loop", options, set("oxygen.gain=50", "temperature=12"));
        // The controller's output, without an actuator between, is the tank's aeration.
        assertThat(column(rows, "tank5.kla")[1])
                .isCloseTo(second.at("/criteria/oxygen.mean_u").asDouble(), within(1e-9));
    }

    @Tag("long")
    @Test
    void bsm2WithTheOfficialNoise() {
        List<String> options = words(
                set("protocol.evaluateFrom=5", "protocol.duration=10"),
                "--noise",
                Outside.shared("bsm-data/noise/sensor_noise.csv.gz"),
                "--profiles",
                Outside.shared("spec/tables"));
        Path runs = runs("wastage.flow,adm1.k_m_ac\n300,8\n400,7\n");
        List<Map<String, String>> rows =
                rows(sweep("bsm2-closed-loop", runs, options).ok());
        assertSame(rows.get(1), "simulate", "bsm2-closed-loop", options, set("wastage.flow=400", "adm1.k_m_ac=7"));
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBytes() {
        List<String> words =
                words(TANK, "--vary", "asm1.*=10%", "--vary", "tank.kla=100:200", "--samples", 12, "--constant", SHORT);
        String one = sweep(words, "--threads", 1).ok();
        assertThat(rows(one)).hasSize(12).allMatch(row -> row.get("status").equals("ok"));
        assertThat(sweep(words, "--threads", 5).ok()).isEqualTo(one);
    }

    @Test
    void aRunThatFailsIsAMarkedRow() {
        Cli run = sweep(TANK, runs("wastage.flow,asm1.mu_A\n-1,0.6\n5000,0.6\n35,0.11\n35,0.6\n"), "--steady");
        List<Map<String, String>> rows = rows(run.ok());
        assertThat(rows).extracting(row -> row.get("status")).containsExactly("failed", "failed", "ok", "ok");
        assertThat(rows.get(0)).containsEntry("effluent.S_NH", "").containsEntry("wastage.flow", "-1");
        assertThat(rows.get(0).get("message")).contains("must be at least 0");
        assertThat(rows.get(1).get("message")).contains("is negative");
        assertThat(rows.get(2).get("message")).contains("washout");
        assertThat(rows.get(3).get("message")).isEmpty();
        assertThat(run.err()).contains("4 of 4 rows, 2 failed", "2 rows failed", "1 row gave warnings");
        assertThat(sweep(TANK, runs("wastage.flow\n5000\n"), "--steady").exit()).isEqualTo(3);
    }

    @Test
    void fractionsThatMissOneAreMarked() {
        Cli run = sweep("bsm1", runs("generator.X_I.share\n0.3\n"), "--steady");
        assertThat(rows(run.ok()).get(0).get("message")).contains("sum to 1.118, not to 1");
        assertThat(run.err()).contains("generator.X_I.share has no effect on a steady state");
    }

    @Test
    void textStaysText() {
        Path runs = runs("name,status,=note,tank.kla\n007,\"a, \"\"b\"\"\nc\",=1+1,100\n1.50,é,-x,120\n");
        List<Map<String, String>> rows = rows(sweep(TANK, runs, "--steady").ok());
        assertThat(rows.get(0))
                .containsEntry("name", "007")
                .containsEntry("status_2", "a, \"b\" c")
                .containsEntry("'=note", "'=1+1");
        assertThat(rows.get(1))
                .containsEntry("name", "1.50")
                .containsEntry("status_2", "é")
                .containsEntry("status", "ok");
        JsonNode first = sweep(TANK, runs, "--steady", "--json").json().at("/rows/0");
        assertThat(first.get("name").textValue()).isEqualTo("007");
        assertThat(first.get("=note").textValue()).isEqualTo("=1+1");
        assertThat(first.get("effluent.S_NH").doubleValue()).isEqualTo(column(rows, "effluent.S_NH")[0]);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffScenario list\r\n# tank.kla;then more\r\n\r\ntank.kla;asm1.mu_A;\r\n100;0,5;\r\n;;\r\n120,5;;\r\n",
                "tank.kla\tasm1.mu_A\n1/d\t[1/d]\n1e2\t.5\n# later\n120.5\n",
                "```csv\nTank.kla,ASM1.MU_A\n---,---\n100,0.5\n120.5,\n```\n",
                "# tank.kla asm1.mu_A\n100   0.5\n120.5\n",
                "tank.kla (d-1), asm1.mu_A [1/day]\n100, 0.50\n\"120.5\","
            })
    void tablesAsPeopleSaveThem(String text) {
        assertThat(sweep(TANK, runs(text), "--steady", "--dry-run").ok())
                .isEqualTo("tank.kla,asm1.mu_A\n100,0.5\n120.5,\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "tank.kla,tank.kal/1,2 | Did you mean 'kla'",
                "tank.kla,mu_A/1,2 | Did you mean 'asm1.mu_A'",
                "tank.kla,tank.volum/1,big | Did you mean 'volume'",
                "tank.kla,tank.initial.nothing/1,2 | nothing",
                "tank.kla,NO3/1,2 | column 'NO3'",
                "run no.,tank.kla,run_in/1,2,3 | column 'run_in'",
                "tank.kla,number of layers/1,2 | column 'number of layers'",
                "tank.kla,tank.kla/1,2 | two columns",
                "tank.kla,asm1.mu_A/x,y/1,2 | line 2, column 'tank.kla': 'x' is not a number",
                "tank.kla,asm1.mu_A/1,2/3,0,5 | line 3: it has 3 cells",
                "tank.kla (h-1)/5 | must be in 1/d",
                "tank.kla;tank.volume/100;1.200 | fraction or thousands",
                "name,note/a,b | no column sets anything",
                "tank.kla,asm1.mu_A | not 0",
                "1,2/3,4 | no header",
                "setting,min,max/tank.kla,1,2 | --samples"
            })
    void refusesATableThatCouldMislead(String lines, String message) {
        assertRefused(sweep(TANK, runs(lines.replace('/', '\n')), "--steady"), "runs.csv", message);
    }

    @Test
    void aWorkbookInOtherUnits() throws IOException {
        Path file = folder.resolve("trials.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            XSSFSheet sheet = book.createSheet("trials");
            XSSFRow header = sheet.createRow(0);
            XSSFRow values = sheet.createRow(1);
            List<String> names = List.of("run", "wastage.flow (m3/h)", "influent.S_NH [mg N/l]");
            for (int i = 0; i < names.size(); i++) {
                header.createCell(i).setCellValue(names.get(i));
                values.createCell(i).setCellValue(1 + 0.5 * i);
            }
            book.write(out);
        }
        Cli run = sweep(TANK, file, "--steady", "--dry-run");
        assertThat(run.ok()).isEqualTo("run,wastage.flow,influent.S_NH\n1,36,2\n");
        assertThat(run.err()).contains("converted from m3/h to m3/d").hasLineCount(1);
    }

    @Test
    void refusesOptionsBeforeAnyRun() {
        Path runs = runs("tank.kla\n100\n");
        assertRefused(sweep(TANK, runs), "the run has no length");
        assertRefused(sweep(TANK, runs, "--steady", "--noise", runs), "--noise does not apply");
        assertRefused(sweep(TANK, runs, "--steady", "--select", "tank.S_NX"), "no variable 'tank.S_NX'");
        assertRefused(sweep(TANK, runs, "--steady", "--shard", "0/2"), "from 1 to N");
        assertRefused(sweep(TANK, runs, "--steady", "--threads", 0), "--threads");
        assertRefused(sweep(TANK, runs, "--steady", "--out", runs), "input");
        assertRefused(sweep(TANK), "nothing to sweep");
        assertRefused(sweep("asm1", runs), "no plant");
    }

    private Path runs(String text) {
        return Cli.write(folder, "runs.csv", text);
    }

    private static List<String> set(String... values) {
        return Stream.of(values).flatMap(value -> Stream.of("--set", value)).toList();
    }

    /** To the last bit, in every criterion and in the effluent. */
    private static JsonNode assertSame(Map<String, String> row, Object... command) {
        Cli single = Cli.run(words(command, "--json").toArray());
        single.ok();
        JsonNode json = single.json();
        Map.of("/criteria", "", "/streams/effluent", "effluent.").forEach((place, prefix) -> {
            assertThat(json.at(place).size()).isGreaterThan(10);
            json.at(place).properties().forEach(figure -> {
                String cell = row.get(prefix + figure.getKey());
                assertThat(cell.isEmpty() ? null : Double.valueOf(cell))
                        .as(figure.getKey())
                        .isEqualTo(
                                figure.getValue().isNull()
                                        ? null
                                        : figure.getValue().asDouble());
            });
        });
        return json;
    }
}
