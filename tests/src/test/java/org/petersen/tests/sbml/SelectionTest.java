package org.petersen.tests.sbml;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.tests.Cli;

/** The columns of a model's time course on the command line. */
class SelectionTest {
    @TempDir
    Path folder;

    /** Of parameters, given as {@code id=value}. */
    private Path model(String parameters) {
        return Cli.write(
                folder,
                "m.xml",
                "<sbml xmlns='http://www.sbml.org/sbml/level3/version2/core' level='3' version='2'><model>"
                        + "<listOfParameters>"
                        + parameters.replaceAll("(\\w+)=(\\S+)", "<parameter id='$1' value='$2' constant='true'/>")
                        + "</listOfParameters></model></sbml>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=2 b=3             | time,b | time,b     | 1,3
            a=2 b=3             | b,Time | time,b     | 1,3
            a=2 b=3             | time   | time       | 1
            a=2 b=3             | b,a,b  | time,b,a   | 1,3,2
            a=2 b=3             | ''     | time,a,b   | 1,2,3
            time=5              | time   | time,time  | 1,5
            a=NaN b=INF c=-INF  | a,b,c  | time,a,b,c | 1,NaN,Infinity,-Infinity
            ''                  | ''     | time       | 1
            """)
    void theTimeComesFirstAndEachQuantityOnce(String parameters, String selection, String header, String last) {
        String csv = Cli.run("simulate", model(parameters), "--duration=1", "--steps=1", "--select", selection)
                .ok();
        assertThat(csv).startsWith(header + "\n").endsWith("\n" + last + "\n");
    }

    @Test
    void aRepeatedNameIsPointedOut() {
        assertThat(Cli.run("steady", model("a=2"), "--select", "a,a").err()).contains("'a' is selected twice");
    }

    @Test
    void aQuantityCalledTimeDoesNotDisplaceTheTime() {
        Cli run = Cli.run("simulate", model("time=5"), "--duration=1", "--steps=1", "--json");
        assertThat(run.number("/series/time/1")).isEqualTo(1);
        assertThat(run.number("/series/time_2/1")).isEqualTo(5);
    }

    @Test
    void anArchiveTakesTheTimeInItsSelectionToo() {
        Path file = folder.resolve("m.omex");
        Cli.run("convert", model("a=2 b=3"), file, "--steps=1", "--select", "time,b")
                .ok();
        assertThat(Cli.run("simulate", file).ok()).isEqualTo("time,b\n0,3\n10,3\n");
    }

    @Test
    void aModelWithoutQuantitiesSaysSo() {
        assertThat(Cli.run("steady", model("")).err()).contains("nothing to report");
    }
}
