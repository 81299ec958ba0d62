package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's samples and series, through {@code check} and {@code translate}. */
class InterfaceSamplesTest {
    private static final String SAMPLES = """
            site,S_I,S_S,X_I,X_S,X_BH,X_BA,X_P,S_O,S_NO,S_NH,S_ND,X_ND,S_ALK,pH
            north,30,50,1000,2000,0,0,0,0,0,20,4,100,7,7
            south,30,4,0,0,0,0,0,9,0,20,0,0,7,6
            """;

    @TempDir
    Path folder;

    @Test
    void eachPropertyIsShownInAndOutForEachSample() {
        Path samples = Cli.write(folder, "s.csv", SAMPLES);
        assertThat(Cli.run("check", "asm1-adm1", "--samples", samples).ok())
                .containsPattern("COD, g COD/m3 +in +out +declared loss +residual")
                .containsPattern("line 2 \\(north\\) +3080 +3080 +0 +0")
                .containsPattern("line 3 \\(south\\) +25 +30 +-5 +0")
                .containsPattern("line 2 \\(north\\) +184 +184 +0 +0")
                .contains("warning: asm1-adm1: for the sample at line 3 (south)", "2 of yours");
        Cli json = Cli.run("check", "asm1-adm1", "--samples", samples, "--json");
        assertThat(json.number("/interfaces/asm1-adm1/properties/COD/totals/2/lost"))
                .isCloseTo(-5, within(1e-9));
        assertThat(json.number("/interfaces/asm1-adm1/samples/line 3 (south)/pH"))
                .isEqualTo(6);
    }

    @Test
    void aMissingColumnCanBeSetAndSamplesAreOnlyForInterfaces() {
        Path samples = Cli.write(folder, "s.csv", SAMPLES.replace("S_NO", "depth"));
        Cli.run("check", "asm1-adm1", "--samples", samples).isRefusedWith("--set S_NO=0");
        Cli run = Cli.run("check", "asm1-adm1", "--samples", samples, "--set", "S_NO=6");
        assertThat(run.ok()).containsPattern("line 2 \\(north\\) +190 +184 +6 +0");
        assertThat(run.err()).contains("passes them on: site, depth");
        Cli.run("check", "asm1", "--samples", samples).isRefusedWith("--samples does not apply");
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm1-adm1", "adm1-asm1"})
    void theRandomSamplesReachEveryBranch(String name) {
        assertThat(Cli.run("check", name).ok()).containsPattern("reach (\\d+) of \\1 branches");
    }

    @Test
    void aUnitUnderTheHeaderIsPassedOnWithItsColumn() {
        Path samples = Cli.write(
                folder,
                "s.csv",
                SAMPLES.replace("site", "Q").replace("pH\n", "pH\nL/s\n").replaceAll("north|south", "5"));
        assertThat(Cli.run("translate", "asm1-adm1", samples).ok()).startsWith("Q (L/s),S_su");
    }

    @Test
    void aTemperatureThatTheInterfaceReadsIsPassedOnToo() {
        Path samples = Cli.write(folder, "s.csv", SAMPLES.replace("site", "T").replaceAll("north|south", "12"));
        assertThat(Cli.run("translate", "asm1-rwqm1", samples).ok())
                .startsWith("T,")
                .contains("\n12,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lab-asm1", "lab-asm2d", "lab-asm3"})
    void aLaboratoryNeedNotMeasureNitrateOrPhosphate(String name) {
        String table = "COD,CODf,TKN,NH4-N,TP,Alk\n500,200,50,35,8,6\n500,200,50,35,8,300\n";
        Cli run = Cli.run("translate", name, Cli.write(folder, "lab.csv", table), "--json");
        assertThat(run.number("/samples/0/S_I")).isCloseTo(0.3 * 200, within(1e-9));
        assertThat(run.err())
                .contains("no column for N_nitrate, so it is 0", "line 3: The alkalinity is above 40")
                .doesNotContain("line 2");
        Cli.run("translate", name, Cli.write(folder, "lab.csv", table.replace("TKN", "depth")))
                .isRefusedWith("no column for N_Kjeldahl.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm1-asm3", "asm1-asm2d", "asm1-rwqm1"})
    void sludgeThatReleasesAmmoniumIsWarnedOfAndEffluentIsNot(String name) {
        Path samples = Cli.write(folder, "s.csv", """
                S_I,S_S,X_I,X_S,X_BH,X_BA,X_P,S_O,S_NO,S_NH,S_ND,X_ND,S_ALK
                30,1,4,0.2,10,0.6,2,0.5,10,0.2,0.5,0,4
                30,1,2000,100,5000,300,900,0.5,10,2,0.7,7,4
                """);
        assertThat(Cli.run("translate", name, samples).err())
                .contains("line 3: Ammonium is more than doubled")
                .hasLineCount(1);
    }

    @Test
    void aSteadyStreamIsSelectedWhole() {
        assertThat(Cli.run("steady", "bsm1", "--select", "tank5,recycle.Q").ok())
                .contains("tank5.Q", "tank5.S_ALK", "tank5.TSS", "recycle.Q");
    }

    @Test
    void aDigestersSeriesBecomesAnInfluent() throws IOException {
        Path plant = Cli.write(folder, "short.json", """
                {"format": 1, "extends": "bsm2", "protocol": {"duration": 1, "evaluateFrom": 0}}""");
        Cli source = Cli.run("simulate", plant, "--out", folder, "--select", "digester", "--json");
        source.ok();
        Cli translated = Cli.run("translate", "adm1-asm1", folder.resolve("selected.csv"));
        assertThat(translated.ok())
                .startsWith("time,Q,T,S_I,")
                .hasLineCount(Files.readAllLines(folder.resolve("selected.csv")).size());

        Path receiver = Cli.write(folder, "receiver.json", """
                {"format": 1, "models": {"asm1": {"source": "asm1"}},
                 "units": {"influent": {"type": "influent", "model": "asm1", "flow": 100, "concentrations": {"S_NH": 1000}},
                           "basin": {"type": "tank", "in": "influent", "volume": 10},
                           "effluent": {"type": "outlet", "in": "basin"}},
                 "protocol": {"duration": 1}}""");
        Cli run = Cli.run(
                "simulate", receiver, "--influent", Cli.write(folder, "reject.csv", translated.out()), "--json");
        assertThat(run.err()).doesNotContain("reject.csv");
        for (String id : List.of("Q", "S_NH", "X_S", "S_ALK")) {
            assertThat(run.number("/streams/influent/" + id))
                    .as(id)
                    .isCloseTo(source.number("/streams/adm_to_asm/" + id), withinPercentage(1e-3));
        }
    }
}
