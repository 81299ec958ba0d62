package org.petersen.tests.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.bsm.Trial;
import org.petersen.library.Library;
import org.petersen.plant.Influent;
import org.petersen.system.TimeSeries;
import org.petersen.tests.Outside;
import org.petersen.tests.install.Unpacked.Output;

/** The programs in examples, started as the manual says. */
@DisabledOnOs(OS.WINDOWS)
class ExamplesTest {
    private static final String SCRIPT = "examples/ammonium_control.py";
    private static final List<String> RECORDED = List.of("tank5.S_NH", "tank5.S_O", "oxygen.setpoint");

    private static Unpacked zip;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        zip = new Unpacked(folder);
    }

    private static Output python(Object script, String... arguments) throws Exception {
        Outside.python("jpype, numpy", "-c", "");
        return zip.run(
                Map.of(),
                Stream.concat(Stream.of("/usr/bin/python3", script), Stream.of(arguments))
                        .toArray());
    }

    @Test
    void theControllerInPythonDoesWhatItDoesInJava() throws Exception {
        Output output = python(zip.home.resolve(SCRIPT), "--out", "run.csv");
        assertThat(output.exit()).as(output.err()).isZero();

        Result result = inJava();
        assertThat(output.out())
                .startsWith(String.format(
                        Locale.ROOT, "EQI %.1f  OCI %.1f", result.criterion("EQI"), result.criterion("OCI")));
        List<String> lines = Files.readAllLines(zip.work.resolve("run.csv"));
        assertThat(lines.get(0)).isEqualTo("time," + String.join(",", RECORDED));
        for (String name : RECORDED) {
            double[] column = lines.stream()
                    .skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.split(",")[1 + RECORDED.indexOf(name)]))
                    .toArray();
            assertThat(column).as(name).containsExactly(result.series().column(name), within(1e-6));
            assertThat(Arrays.stream(column).distinct().count())
                    .as(name + " moves")
                    .isGreaterThan(100);
        }
    }

    private static Result inJava() {
        double[] days = IntStream.rangeClosed(0, 14 * 24)
                .mapToDouble(hour -> hour / 24.0)
                .toArray();
        double[] flow = Arrays.stream(days)
                .map(t -> 18446 + 6000 * Math.sin(2 * Math.PI * t))
                .toArray();
        Trial trial = Benchmark.of(Library.plant("bsm1-closed-loop").ideal())
                .influent(Influent.of("wave", new TimeSeries(days, Map.of("influent.flow", flow))))
                .record(RECORDED)
                .start();
        double before = 0;
        double oxygen = 2;
        while (!trial.finished()) {
            double error = trial.read("tank5.S_NH") - 1;
            oxygen = Math.min(Math.max(oxygen + 0.3 * (error - before + error / 96 / 0.2), 0.5), 3);
            before = error;
            trial.set("oxygen.setpoint", oxygen);
            trial.advance(1.0 / 96);
        }
        return trial.finish();
    }

    @Test
    void inACheckoutPythonFindsTheJarsOnceTheyAreBuilt(@TempDir Path checkout) throws Exception {
        Files.createDirectory(checkout.resolve("examples"));
        Path script = Files.copy(zip.home.resolve(SCRIPT), checkout.resolve(SCRIPT));
        assertThat(python(script).err()).contains("run ./petersen once");

        Files.createSymbolicLink(
                Files.createDirectory(checkout.resolve("target")).resolve("app"), zip.home);
        Output output = python(script, "--influent", "no such.csv");
        assertThat(output.exit()).isEqualTo(1);
        assertThat(output.err())
                .as("Petersen's own message")
                .startsWith("error: ")
                .contains("no such.csv")
                .hasLineCount(1);
        Files.delete(checkout.resolve("target/app"));
    }

    @Test
    @Tag("long")
    void theJavaExampleRunsByTheLineInItsComment() throws Exception {
        String source = Files.readString(zip.home.resolve("examples/PredictiveAeration.java"));
        String line = source.substring(source.indexOf("<pre>") + "<pre>".length(), source.indexOf("</pre>"));
        Output output = zip.run(Map.of(), "sh", "-c", "cd \"$0\" && \"$JAVA_HOME\"/bin/" + line, zip.home);
        assertThat(output.exit()).as(output.err()).isZero();
        assertThat(output.out()).containsPattern("predictive +EQI \\d+");
    }
}
