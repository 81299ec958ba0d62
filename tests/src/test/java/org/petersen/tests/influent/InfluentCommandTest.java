package org.petersen.tests.influent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.bsm.influent.InfluentGenerator;
import org.petersen.exchange.InfluentFile;
import org.petersen.exchange.internal.columns.Table;
import org.petersen.library.Library;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.system.TimeSeries;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

class InfluentCommandTest {
    private static final String WEEK = "influent-households-week.csv";
    private static final String FLAT_WEEK = "weekday,flow,load\n0,1,1\n1,1,1\n2,1,1\n3,1,1\n4,1,1\n5,1,1\n6,0.5,1\n";

    @TempDir
    Path folder;

    private Cli run(Object... arguments) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "influent",
                                "--json",
                                "--out",
                                folder.resolve("out.csv"),
                                "--set",
                                "start=7",
                                "--set",
                                "days=7"),
                        Stream.of(arguments))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({"bsm1, a.csv", "bsm1-asm3, a.csv.gz", "bsm2, A.CSV"})
    void theFileReadsBackAsTheBuiltInInfluent(String name, String fileName) throws IOException {
        Path file = folder.resolve(fileName);
        Cli run = Cli.run(
                "influent",
                name,
                "--out",
                file,
                "--seed",
                5,
                "--set",
                "protocol.duration=14",
                "--set",
                "generator.subAreas=2");
        assertThat(run.ok()).startsWith("Wrote 1345 rows").containsPattern("TKN +\\d");
        assertThat(Files.readAllBytes(file)[0]).isEqualTo(fileName.endsWith(".gz") ? (byte) 0x1f : (byte) 't');

        Plant plant = Library.plant(name).with("protocol.duration", 14);
        TimeSeries expected = InfluentGenerator.of(plant)
                .orElseThrow()
                .with("seed", 5)
                .with("subAreas", 2)
                .into(plant)
                .series();
        Influent read = InfluentFile.read(file).into(plant);
        assertThat(read.warnings()).isEmpty();
        assertThat(read.series().times()).isEqualTo(expected.times());
        assertThat(read.series().names()).isEqualTo(expected.names());
        expected.names()
                .forEach(id -> assertThat(read.series().column(id)).as(id).isEqualTo(expected.column(id)));
    }

    @Test
    void aPlantWithoutABuiltInInfluentGetsAScaledOne() {
        Cli run = run(Outside.ROOT.resolve("examples/single-tank.json"), "--set", "influent.flow=1234");
        assertThat(run.number("/mean/Q")).isCloseTo(1234, within(1e-6));
        assertThat(run.err()).contains("has no built-in influent");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --set populaton=1000             | Did you mean 'population'?
            --set sewerLength=2              | 'subAreas'
            --set subAreas=9                 | a whole number from 1 to 8
            --set rain=-1                    | from 0 to 100
            --seed -1                        | 'seed' is -1
            --seed 1.5                       | a whole number
            --seed 1 --set seed=2            | both --seed and --set
            --set scaled=1                   | Name a plant
            --set groundwater=100            | would turn negative
            bsm1-asm3 --set scaled=0         | asm3 does not have
            bsm1 --set influent.flwo=1       | Did you mean 'flow'?
            asm1                             | a plant is needed
            --profiles nowhere               | there is no such folder
            --set S_tox.toxicShare=0.01      | no 'S_tox.toxicLoad'
            --set X_tox.inhibitoryLoad=5     | no 'X_tox.inhibitoryShare'
            --set S_tox.toxicShare=0.95 --set S_tox.toxicLoad=5      | at most 0.923
            bsm1 --set S_tox.toxicShare=0.01 --set S_tox.toxicLoad=5 | Run the plant on asm1-tox
            """)
    void badOptionsAreRefused(String options, String message) {
        run((Object[]) options.split(" ", -1)).isRefusedWith(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anotherFormatAndAProfileAreNotWritten() {
        Cli.run("influent", "--out", folder.resolve("a.xlsx")).isRefusedWith(".csv or .csv.gz");
        Cli.run("influent", "--profiles", folder, "--out", Cli.write(folder, WEEK, FLAT_WEEK))
                .isRefusedWith("would be lost");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FLAT_WEEK,
                "\ufeffWeekday;Flow;Load\r\n0;1;1\r\n1;1;1\r\n2;1;1\r\n3;1;1\r\n4;1;1\r\n5;1;1\r\n6;0,5;1\r\n;;\r\n",
                "load,flow,weekday\n1,0.5,6\n1,1,0\n1,1,1\n1,1,2\n1,1,3\n1,1,4\n1,1,5\n",
                "flow\tload\n1\t1\n1\t1\n1\t1\n1\t1\n1\t1\n1\t1\n0.5\t1\n"
            })
    void aProfileReplacesOurs(String text) {
        Cli.write(folder, WEEK, text);
        Cli run = run("--profiles", folder, "--set", "noise=0", "--set", "rain=0", "--set", "infiltration=0");
        assertThat(run.number("/mean/Q")).isCloseTo(12_000 * 6.5 / 7 + 2000, withinPercentage(0.02));
        assertThat(run.err()).contains("no influent-year.csv").doesNotContain(WEEK);
        Table written = Table.read(folder.resolve("out.csv"));
        double[] flow = written.numbers(written.columns().stream()
                .filter(c -> c.name().equals("Q"))
                .findFirst()
                .orElseThrow());
        assertThat(flow[6 * 96 + 48]).as("Sunday noon").isLessThan(0.6 * flow[5 * 96 + 48]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            6,0.5,1   | ""         | 6 rows of numbers, but needs 7
            6,0.5     | 7,0.5      | line 8: 'weekday' is '7'
            6,0.5     | 5,0.5      | each once
            6,0.5     | 6,-0.5     | is negative
            6,0.5     | 6,half     | 'half' is not a number
            flow,load | flow,lode  | no column 'load'
            flow,load | flow,Flow  | two columns
            """)
    void aFaultyProfileIsRefused(String good, String bad, String message) {
        Cli.write(folder, WEEK, FLAT_WEEK.replace(good, bad));
        run("--profiles", folder).isRefusedWith(WEEK, message);
    }

    @Test
    void aFolderWithoutProfilesIsRefusedAndPercentagesAreDoubted() {
        run("--profiles", folder).isRefusedWith("holds no profile", WEEK);
        Cli.write(folder, WEEK, FLAT_WEEK.replace(",1\n", ",100\n"));
        assertThat(run("--profiles", folder).err()).contains("'load' has the mean 100");
    }
}
