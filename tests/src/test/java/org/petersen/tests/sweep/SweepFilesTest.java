package org.petersen.tests.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.petersen.tests.sweep.Sweeps.TANK;
import static org.petersen.tests.sweep.Sweeps.assertRefused;
import static org.petersen.tests.sweep.Sweeps.column;
import static org.petersen.tests.sweep.Sweeps.rows;
import static org.petersen.tests.sweep.Sweeps.sweep;
import static org.petersen.tests.sweep.Sweeps.words;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.tests.Cli;

/** Files of results: killed, taken up, split into shards and merged. */
class SweepFilesTest {
    private static final int ROWS = 7;
    private static final List<String> DRAW =
            words(TANK, "--steady", "--vary", "tank.kla=100:200", "--vary", "asm1.mu_A=20%");
    private static final List<String> SWEEP = words(DRAW, "--samples", ROWS);

    private static String whole = "";

    @TempDir
    Path folder;

    @BeforeAll
    static void runWithoutAFile() {
        whole = sweep(SWEEP).ok();
    }

    @Test
    void aSweepThatIsKilledGoesOn() throws IOException, InterruptedException {
        List<String> words = words(DRAW, "--samples", 40);
        Path file = folder.resolve("results.csv");
        Process process = new ProcessBuilder(words(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.petersen.cli.Main",
                        "sweep",
                        words,
                        "--threads",
                        1,
                        "--out",
                        file))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (process.isAlive()
                    && (!Files.exists(file) || Files.readAllLines(file).size() < 4)) {
                Thread.sleep(5);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        long saved = Files.readString(file).chars().filter(c -> c == '\n').count() - 1;
        assertThat(saved).as(Files.readString(folder.resolve("log"))).isBetween(2L, 39L);
        Cli again = sweep(words, "--out", file);
        assertThat(again.ok()).contains("40 rows, 0 failed", "over 40 rows");
        assertThat(again.err()).contains(saved + " rows saved before, " + (40 - saved) + " row");
        assertThat(file).hasContent(sweep(words).ok());
    }

    @Test
    void aFileThatWasCutAnywhereIsMended() throws IOException {
        Path file = saved("results.csv");
        int header = whole.indexOf('\n') + 1;
        for (int cut : new int[] {0, 9, header - 1, header, whole.length() - 60, whole.length() - 1}) {
            Files.writeString(file, whole.substring(0, cut) + (cut == header ? "\0\0\0" : ""));
            sweep(SWEEP, "--out", file).ok();
            assertThat(Files.readString(file)).as("cut at " + cut).isEqualTo(whole);
        }
    }

    @Test
    void onlyTheRowsThatAreMissingAreRun() throws IOException {
        Path file = saved("results.csv");
        List<String> lines = whole.lines().toList();
        Files.write(file, Stream.of(0, 5, 1, 7, 2).map(lines::get).toList());
        assertThat(sweep(SWEEP, "--out", file, "--threads", 3).err()).contains("4 rows saved before, 3 rows to run");
        assertThat(Files.readString(file)).isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource({
        "--seed 2, values of the rows",
        "--vary asm1.b_H=5%, settings",
        "--set wastage.flow=36, plant",
        "--rtol 1e-5, tolerances",
        "--select tank.S_O, outputs",
        "--shard 1/2, shard 1/1"
    })
    void anotherSweepIsRefused(String change, String difference) {
        Path file = saved("results.csv");
        assertRefused(sweep(SWEEP, change.split(" "), "--out", file), "another sweep", difference, "--samples " + ROWS);
        assertThat(file).hasContent(whole);
    }

    @Test
    void anInfluentCountsByItsNumbersAndNotByItsName() {
        String text =
                "time,Q,T,S_I,S_S,X_I,X_S,S_NH,S_ND,X_ND,S_ALK\n0,2000,18,25,80,40,180,28,5,9,7\n1,2100,18,25,80,40,180,28,5,9,7\n";
        List<String> words = words(
                TANK,
                Cli.write(folder, "runs.csv", "tank.kla\n150\n"),
                "--set",
                "protocol.duration=1",
                "--out",
                folder.resolve("r.csv"),
                "--influent");
        sweep(words, Cli.write(folder, "a.csv", text)).ok();
        assertThat(sweep(words, Cli.write(folder, "b.csv", text.replace(',', ';')))
                        .err())
                .contains("0 rows to run");
        assertRefused(
                sweep(words, Cli.write(folder, "a.csv", text.replace("2100", "2101"))), "differs in the influent");
    }

    @Test
    void whatIsNotItsOwnIsLeftAsItIs() throws IOException {
        Path other = Cli.write(folder, "thesis.csv", "a,b\n1,2");
        assertRefused(sweep(SWEEP, "--out", other), "thesis.csv.sweep does not");
        assertThat(other).hasContent("a,b\n1,2");
        Path file = saved("results.csv");
        Map.of(
                        whole.replace("\n3,1", "\n3,2"),
                        "line 4: it was changed",
                        whole.replace(',', ';'),
                        "line 1",
                        whole + whole.lines().toList().get(2) + "\n",
                        "row 2 stands twice")
                .forEach((text, message) -> {
                    Cli.write(folder, "results.csv", text);
                    assertRefused(sweep(SWEEP, "--out", file), message);
                    assertThat(file).hasContent(text);
                });
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            assertThat(channel.lock().isValid()).isTrue();
            assertRefused(sweep(SWEEP, "--out", file), "another sweep is writing");
        }
    }

    @Test
    void shardsMergeToTheWhole() throws IOException {
        List<Path> shards = Stream.of(3, 1, 2)
                .map(i -> saved("shards/" + i + ".csv", "--shard", i + "/3"))
                .toList();
        assertThat(column(rows(Files.readString(shards.get(1))), "row")).containsExactly(1, 4, 7);
        assertThat(merge(shards, shards.get(0) + ".sweep").ok()).isEqualTo(whole);
        Path file = folder.resolve("all.csv");
        Cli merged = merge(shards, "--out", file, "--json");
        assertThat(file).hasContent(whole);
        Cli resumed = sweep(SWEEP, "--out", file, "--json");
        assertThat(resumed.err()).contains("0 rows to run");
        assertThat(merged.ok()).contains("\"summary\"").isEqualTo(resumed.ok());
    }

    @Test
    void aMergeNoticesWhatIsWrong() throws IOException {
        Path first = saved("1.csv", "--shard", "1/5");
        Path third = saved("3.csv", "--shard", "3/5");
        assertRefused(merge(first, third), "shards 2,4-5 of 5 are missing");
        assertRefused(merge(first, saved("copy.csv", "--shard", "1/5")), "both shard 1/5");
        assertRefused(
                merge(first, saved("other.csv", "--shard", "2/5", "--set", "tank.volume=800")),
                "another sweep",
                "plant");
        assertRefused(merge(first, saved("half.csv", "--shard", "2/2")), "same number of parts");
        assertRefused(merge(first, Cli.write(folder, "plain.csv", whole)), "no shard");
        assertRefused(merge(first, third, "--out", third), "input");
        String text = Files.readString(first);
        Files.writeString(first, text.substring(0, text.length() - 20));
        assertRefused(merge(first, third), "1.csv has only 1 of its 2 rows", "merge again: 1-2,4-5");
        Files.writeString(first, text + Files.readAllLines(third).get(1) + "\n");
        assertRefused(merge(first, third), "row 3 is not of shard 1/5");
    }

    private Path saved(String name, Object... options) {
        Path file = folder.resolve(name);
        sweep(SWEEP, options, "--out", file).ok();
        return file;
    }

    private static Cli merge(Object... arguments) {
        return Cli.run(words("merge", arguments).toArray());
    }
}
