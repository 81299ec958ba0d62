package org.petersen.tests.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.tests.Cli;

/** The options of {@code simulate} that shape the built-in influent. */
class RunOptionsTest {
    @TempDir
    Path folder;

    private Path plant;
    private Path week;

    @BeforeEach
    void writeAPlantAndAWeekWithHalfTheFlowOnSunday() {
        plant = Cli.write(folder, "basin.json", """
                {"format": 1, "models": {"asm1": {"source": "asm1"}},
                 "units": {"influent": {"type": "influent", "model": "asm1", "flow": 100, "concentrations": {"S_NH": 1}},
                           "basin": {"type": "tank", "in": "influent", "volume": 10},
                           "effluent": {"type": "outlet", "in": "basin"}},
                 "generator": {"scaled": 0, "noise": 0, "rain": 0, "infiltration": 0},
                 "protocol": {"duration": 7}}""");
        week = Cli.write(folder, "influent-households-week.csv", "flow,load\n" + "1,1\n".repeat(6) + "0.5,1\n");
    }

    private Cli simulate(Object... options) {
        Cli run = Cli.run(Stream.concat(Stream.of("simulate", plant, "--json"), Stream.of(options))
                .toArray());
        run.ok();
        return run;
    }

    @Test
    void profilesShapeTheRunAndAreListedInItsReport() throws IOException {
        Cli run = simulate("--profiles", folder, "--out", folder);
        // 80,000 persons use 150 litres each, and industry 2000 m3/d.
        assertThat(run.number("/streams/influent/Q")).isCloseTo(12_000 * 6.5 / 7 + 2000, withinPercentage(0.3));
        assertThat(run.err()).doesNotContain("no effect");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("Profile households-week", week.toString(), "generated from the profiles in");
    }

    @Test
    void whatAnInfluentFileOverrulesIsNamedInTheReportToo() throws IOException {
        String water = ",30,70,50,200,28,0,0,0,0,31,7,10,7,500,15\n";
        Path file = Cli.write(
                folder,
                "in.csv",
                "time,S_I,S_S,X_I,X_S,X_BH,X_BA,X_P,S_O,S_NO,S_NH,S_ND,X_ND,S_ALK,Q,T\n0" + water + "7" + water);
        Cli run = simulate("--influent", file, "--profiles", folder, "--set", "generator.rain=2", "--out", folder);
        String[] warnings = {"--set generator.rain has no effect", "--profiles has no effect", "follows " + file};
        assertThat(run.number("/streams/influent/Q")).isCloseTo(500, withinPercentage(1e-9));
        assertThat(run.err()).contains(warnings);
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains(warnings)
                .doesNotContain(week.toString());
    }

    @Test
    void soIsWhatAConstantInfluentOverrules() {
        assertThat(simulate("--constant", "--set", "generator.rain=2").err())
                .contains("--set generator.rain has no effect", "the constant one");
        Cli.run("simulate", "asm1", "--duration", 1, "--profiles", folder).isRefusedWith("--profiles", "a model");
    }
}
