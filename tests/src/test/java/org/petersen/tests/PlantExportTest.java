package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Extension;
import org.petersen.bsm.Result;
import org.petersen.exchange.InfluentFile;
import org.petersen.library.Library;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.sbml.PlantSbml;
import org.petersen.sbml.SbmlLevel;
import org.petersen.sbml.SbmlSystem;
import org.petersen.solve.Runs;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.TimeSeries;
import org.petersen.system.Variable;

class PlantExportTest {
    private static final Path SCRIPTS = Outside.ROOT.resolve("tests/src/test/resources/org/petersen/tests");
    private static final Path SMALL = Outside.ROOT.resolve("examples/single-tank.json");
    /** A full storage tank is bypassed, so nothing brings its contents back. */
    private static final String AT_REST = "storage_";

    @TempDir
    static Path exports;

    @TempDir
    Path folder;

    private static Path exported(String plant) {
        Path file = exports.resolve(plant + ".xml");
        if (!Files.exists(file)) {
            Cli.run("convert", plant, file).ok();
        }
        return file;
    }

    private static void assertClose(String id, double found, double expected, double share) {
        assertThat(found).as(id).isCloseTo(expected, within(share * Math.abs(expected) + 1e-14));
    }

    @ParameterizedTest
    @CsvSource({"bsm1, 200", "bsm2, 1000"})
    void readBackAndDisturbedItReturnsToThePlantsSteadyState(String plant, double days) {
        EquationSystem system = SbmlSystem.read(exported(plant)).system();
        assertThat(system.constraints()).isEmpty();
        Random random = new Random(3);
        Map<String, Double> start = new HashMap<>();
        system.variables(Variable.Kind.STATE).stream()
                .filter(state -> !state.id().startsWith(AT_REST))
                .forEach(state -> start.put(state.id(), state.formula().value() * (0.8 + 0.4 * random.nextDouble())));
        Simulation run = CompiledSystem.of(system).start(0, Tolerances.PRECISE, start);
        run.advanceTo(days);

        Result steady = Benchmark.of(Library.plant(plant)).steady();
        assertThat(steady.states()).hasSameSizeAs(system.derivatives());
        steady.states().forEach((id, state) -> assertClose(id, run.value(id.replace('.', '_')), state.value(), 1e-6));
        for (String stream : List.of("effluent", "sludge", "tank1", "tank5")) {
            steady.streams()
                    .get(stream)
                    .forEach((id, value) -> assertClose(id, run.value(stream + "_" + id), value.value(), 1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bsm1", "bsm2"})
    void soItDoesWithLibSbmlAndSciPyAlone(String plant) {
        Map<String, Double> steady = new HashMap<>();
        Benchmark.of(Library.plant(plant))
                .steady()
                .states()
                .forEach((id, state) -> steady.put(id.replace('.', '_'), state.value()));
        List<String[]> rows = Outside.python(
                        "libsbml, scipy",
                        SCRIPTS.resolve("plain_simulator.py").toString(),
                        exported(plant).toString(),
                        "1000",
                        AT_REST)
                .lines()
                .map(line -> line.split(" "))
                .toList();
        assertThat(rows).hasSize(steady.size());
        assertThat(rows)
                .filteredOn(row -> Math.abs(Double.parseDouble(row[2]) / Double.parseDouble(row[1]) - 1) > 0.05)
                .hasSizeGreaterThan(rows.size() / 2);
        rows.forEach(row -> assertClose(row[0], Double.parseDouble(row[3]), steady.get(row[0]), 1e-6));
    }

    /** libSBML's search for circles takes it a minute on bsm2, so that plant is checked only on request. */
    @ParameterizedTest
    @EnumSource(SbmlLevel.class)
    void libSbmlFindsNoError(SbmlLevel level) throws IOException {
        Path files = folder.resolve("files");
        Cli.run("convert", SMALL, files.resolve("table.xml"), "--level", level, "--influent", table(9))
                .ok();
        for (String plant : System.getProperty("export.plants", "bsm1").split(",", -1)) {
            Cli.run("convert", plant, files.resolve(plant + ".xml"), "--level", level)
                    .ok();
        }
        String findings = Outside.python(
                "libsbml", SCRIPTS.resolve("libsbml_findings.py").toString(), files.toString(), "no units");
        assertThat(findings).contains("table.xml read").doesNotContain(" error ");
        assertThat(Files.readString(files.resolve("table.xml"))).doesNotContain("algebraicRule", "required=");
    }

    /** A day of waves for the small plant, at uneven times. */
    private Path table(int rows) {
        StringBuilder text = new StringBuilder("time,Q,T,S_S,X_I,X_S,X_BH,S_I,S_NH,S_ND,X_ND,S_ALK\n");
        for (int row = 0; row < rows; row++) {
            double time = Math.pow(row / (rows - 1.0), 1.2);
            text.append(time + "," + (2000 + 600 * Math.sin(9 * time)) + ",15," + (80 + 30 * Math.cos(7 * time))
                    + ",50,200,28,30," + (row == 3 ? 90 : 28) + ",7,10,7\n");
        }
        return Cli.write(folder, "waves.csv", text.toString());
    }

    @ParameterizedTest
    @EnumSource(names = {"L3V2", "L2V4"})
    void withATableItFollowsThePlantsOwnRun(SbmlLevel level) {
        Plant plant = Library.plant(SMALL.toString());
        Influent influent = InfluentFile.read(table(25)).into(plant);
        List<String> ids = List.of("influent.S_NH", "effluent.Q", "effluent.S_NH", "effluent.TSS", "tank.S_O");
        Tolerances tight = new Tolerances(1e-8, 1e-10);
        TimeSeries own = Benchmark.of(plant.with("protocol.duration", 1.5))
                .influent(influent)
                .extension(Extension.HOLD)
                .tolerances(tight)
                .record(ids)
                .run()
                .series();

        PlantSbml.of(plant).with(influent).write(folder.resolve("plant.xml"), level);
        SbmlSystem read = SbmlSystem.read(folder.resolve("plant.xml"));
        List<String> columns = ids.stream().map(id -> id.replace('.', '_')).toList();
        TimeSeries plain = Runs.timeCourse(read.system(), read.select(columns), 0, 1.5, 144, tight)
                .series();
        for (String id : ids) {
            for (int row = 0; row <= 144; row++) {
                assertClose(id + " in row " + row, plain.value(id.replace('.', '_'), row), own.value(id, row), 1e-5);
            }
        }
    }

    @Test
    void aTableBeyondTheStatedSizeIsRefused() {
        Cli.run("convert", SMALL, folder.resolve("plant.xml"), "--influent", table(8334))
                .isRefusedWith("waves.csv", "8334 rows of 3 changing columns", "25000", "at most 8333 rows");
        assertThat(folder.resolve("plant.xml")).doesNotExist();
    }

    @Test
    void aParameterChangedInTheFileActsAsTheSettingDoes() {
        double plain = Cli.run(
                        "steady",
                        exported("bsm1"),
                        "--json",
                        "--select",
                        "effluent_S_NH",
                        "--set",
                        "tank5_kla=150",
                        "--set",
                        "asm1_mu_A=0.6",
                        "--set",
                        "wastage_flow=300",
                        "--set",
                        "recycle_flow=40000",
                        "--set",
                        "influent_flow=20000")
                .number("/values/effluent_S_NH");
        double own = Cli.run(
                        "steady",
                        "bsm1",
                        "--json",
                        "--set",
                        "tank5.kla=150",
                        "--set",
                        "asm1.mu_A=0.6",
                        "--set",
                        "wastage.flow=300",
                        "--set",
                        "recycle.flow=40000",
                        "--set",
                        "influent.flow=20000")
                .number("/streams/effluent/S_NH");
        assertClose("S_NH", plain, own, 1e-6);
    }

    @Test
    void itIsReadableAndAlwaysTheSame() throws IOException {
        Cli.run("convert", "bsm1", folder.resolve("again.xml")).ok();
        assertThat(folder.resolve("again.xml")).hasSameBinaryContentAs(exported("bsm1"));
        assertThat(Files.readString(exported("bsm1")).replaceAll("\\s+", " "))
                .contains(
                        "Written by Petersen from the plant 'bsm1'",
                        "the flow of 'settler.overflow' in m3/d is negative")
                .containsPattern("id=\"tank5_kla\" name=\"tank5.kla\" value=\"84\" units=\"per_d\" constant=\"true\"")
                .doesNotContain("settler_layers", "tank2_in_S_NH");
    }

    @Test
    void idsThatWouldClashStayApart() {
        Path plant = Cli.write(folder, "clash.json", """
                {"format": 1, "extends": "bsm1", "variables": {"tank5_S_NH": 3, "pi": 4},
                 "units": {"tank5": {"kla": "20*tank5_S_NH + 6*pi"}}}""");
        Cli.run("convert", plant, folder.resolve("clash.xml")).ok();
        Simulation start = CompiledSystem.of(
                        SbmlSystem.read(folder.resolve("clash.xml")).system())
                .start(0, Tolerances.PLANT);
        assertThat(start.value("tank5_S_NH_2")).isEqualTo(3);
        assertThat(start.value("tank5_kla")).isEqualTo(84);
        assertThat(start.value("tank5_S_NH")).isCloseTo(1.73, within(0.01));
    }
}
