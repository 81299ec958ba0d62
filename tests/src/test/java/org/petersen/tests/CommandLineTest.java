package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.internal.Numbers;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Model;
import org.petersen.model.Part;
import org.petersen.solve.Tolerances;

class CommandLineTest {
    private static final String HEADER = "time,SI,SS,XI,XS,XBH,XBA,XP,SO,SNO,SNH,SND,XND,SALK,Q\n";
    private static final String WATER = ",30,69.5,51.2,202.32,28.17,0,0,0,0,31.56,6.95,10.59,7,";

    @TempDir
    Path folder;

    /** BSM1's constant influent, a row every 15 minutes. */
    private static String influent(int rows) {
        return HEADER
                + IntStream.range(0, rows)
                        .mapToObj(k -> k / 96.0 + WATER + "18446\n")
                        .collect(Collectors.joining());
    }

    private Cli simulate(String influent, String... options) {
        Stream<Object> command = Stream.of("simulate", "bsm1", "--influent", Cli.write(folder, "in.csv", influent));
        return Cli.run(Stream.concat(command, Stream.of(options)).toArray());
    }

    @Test
    void listsTheLibrary() {
        assertThat(Cli.run("list").ok())
                .containsPattern("asm1 +model")
                .containsPattern("asm1-adm1 +interface")
                .containsPattern("bsm2 +plant");
        assertThat(Cli.run("list", "--json").json().at("/items/0/name").asText())
                .isEqualTo("asm1");
    }

    @Test
    void everythingInTheLibraryPassesItsCheck() {
        for (String name : Library.names()) {
            Cli run = Cli.run("check", name, "--json");
            assertThat(run.exit()).as(run.out()).isZero();
            assertThat(run.json().get("ok").asBoolean()).isTrue();
            assertThat(run.err()).isEmpty();
        }
    }

    @Test
    void aFlippedSignFailsTheCheck() {
        String text = Cli.libraryText("asm1.xml")
                .replaceFirst("(?s)(id=\"hydrolysis\".*?species=\"S_S\" stoichiometry=\")1", "$1-1");
        Cli run = Cli.run("check", Cli.write(folder, "flipped.xml", text), "--json");
        assertThat(run.exit()).isEqualTo(1);
        JsonNode finding = run.json().at("/findings/0");
        assertThat(finding.get("severity").asText()).isEqualTo("error");
        assertThat(finding.get("process").asText()).isEqualTo("hydrolysis");
        assertThat(finding.get("property").asText()).isEqualTo("COD");
        assertThat(finding.get("residual").asDouble()).isEqualTo(-2);
    }

    @Test
    void anEditedRateChangesTheResult() {
        // Doubling the rate of the autotrophs' decay is the same as doubling its constant.
        String text = Cli.libraryText("asm1.xml").replaceFirst("(?s)(id=\"decay_A\".*?<ci>b_A_T</ci>)", "$1<cn>2</cn>");
        Cli.write(folder, "models/mine.xml", text);
        Path plant = Cli.write(folder, "plant.json", """
                {"format": 1, "extends": "bsm1", "models": {"asm1": {"source": "models/mine.xml"}}}""");
        double edited = Cli.run("steady", plant, "--json").number("/streams/effluent/S_NH");
        double set =
                Cli.run("steady", "bsm1", "--json", "--set", "asm1.b_A=0.1").number("/streams/effluent/S_NH");
        assertThat(edited).isCloseTo(set, withinPercentage(1e-5)).isGreaterThan(2 * 1.7333);
    }

    @Test
    void docWritesAPageForEachModel() {
        assertThat(Cli.run("doc", "asm1", "adm1", "--out", folder).ok()).hasLineCount(3);
        assertThat(folder.resolve("adm1.html")).content().contains("<math", "Petersen matrix");
    }

    @Test
    void theDeepestFormulaGetsAPageOrARefusalAsTheStackAllows() throws IOException {
        Cli run = Cli.run("doc", Oversized.make(folder.resolve("deep.xml")), "--out", folder.resolve("site"));
        if (run.exit() != 0) {
            run.isRefusedWith("nested too deeply for a page");
        }
        assertThat(Files.exists(folder.resolve("site"))).isEqualTo(run.exit() == 0);
    }

    @Test
    void docShowsAModelThatTheNewestLevelCannotHold() {
        Path fast = Cli.write(folder, "fast.xml", """
                <sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model id="quick">
                <listOfCompartments><compartment id="c" size="1"/></listOfCompartments>
                <listOfSpecies><species id="A" compartment="c" initialAmount="1"/></listOfSpecies>
                <listOfReactions><reaction id="r" fast="true">
                <listOfReactants><speciesReference species="A"/></listOfReactants>
                </reaction></listOfReactions></model></sbml>""");
        Cli.run("doc", fast, "--out", folder).ok();
        assertThat(folder.resolve("quick.html")).content().contains("is fast");
        assertThat(((Model) Library.open(fast)).place(Part.coefficient("r", "A")))
                .hasValue(fast + ", line 5");
        Cli.run("simulate", fast, "--duration", 1).isRefusedWith("fast");
    }

    @Test
    void ofSeveralSettingsOfOneSpeciesTheLastWins() {
        String command = "simulate asm1 --duration 1e-6 --select [S_I] --set [S_I]=1 --set S_I=2 --set [S_I]=3";
        assertThat(Cli.run((Object[]) command.split(" ")).ok()).contains("\n0,3\n");
    }

    @Test
    void aModelRunsAsABatchReactor() {
        // With no oxygen, nitrate or heterotrophs, the autotrophs only decay, at 0.05/d.
        String[] options = {
            "--set",
            "[S_O]=0",
            "--set",
            "[X_BH]=0",
            "--start",
            "2",
            "--duration",
            "8",
            "--steps",
            "4",
            "--select",
            "[X_BA],b_A"
        };
        List<String> lines = Cli.run(Stream.concat(Stream.of("simulate", "asm1"), Stream.of(options))
                        .toArray())
                .ok()
                .lines()
                .toList();
        assertThat(lines).hasSize(6).startsWith("time,[X_BA],b_A");
        assertThat(lines.get(5)).startsWith("10,").endsWith(",0.05");
        assertThat(Double.parseDouble(lines.get(5).split(",")[1]))
                .isCloseTo(100 * Math.exp(-0.5), withinPercentage(1e-5));
        assertThat(Cli.run("steady", "asm1", "--set", "KLa=100", "--json").number("/values/[S_O]"))
                .isCloseTo(8, within(1e-5));
    }

    @Test
    void convertKeepsFormulasAndNeverReplacesItsInput() {
        Path file = folder.resolve("half.xml");
        Cli.run("convert", "asm1", file, "--set", "Y_H=0.5", "--level", "l2v4").ok();
        Model model = Library.model(file.toString());
        Expr oxygen = model.processes().get(0).coefficient("S_O");
        assertThat(oxygen.symbols()).contains("Y_H");
        assertThat(new Definitions(model.formulas()).value(oxygen)).hasValue(-1);
        Cli.run("convert", file, file).isRefusedWith("would be lost");
        Cli.run("convert", "asm1", folder.resolve("a.doc")).isRefusedWith("a.doc", ".xml");
    }

    @Test
    void steadyPrintsShortTablesWithUnits() {
        assertThat(Cli.run("steady", "bsm1").ok())
                .containsPattern("S_NH +31.56 +1.7333 +1.7333 +g N/m3")
                .containsPattern("EQI +5254.3 +kg PU/d");
    }

    @Test
    void aConstantInfluentKeepsTheSteadyStateAndIsWrittenOut() throws IOException {
        Path out = folder.resolve("new folder");
        Cli run = simulate(influent(14 * 96), "--json", "--out", out.toString(), "--select", "tank5.S_O,recycle.Q");
        assertThat(run.number("/criteria/EQI")).isCloseTo(5254.28, withinPercentage(100 * Tolerances.PLANT.relative()));
        assertThat(run.number("/solver/steps")).isGreaterThanOrEqualTo(28 * 96 - 2);
        assertThat(out.resolve("results.json")).hasContent(run.out());
        assertThat(Files.readAllLines(out.resolve("effluent.csv")))
                .hasSize(14 * 96 + 2)
                .first()
                .asString()
                .startsWith("time,Q,T,S_I,");
        assertThat(Files.readAllLines(out.resolve("selected.csv")))
                .last()
                .asString()
                .matches("14,0\\.4909\\d+,55338");
    }

    @Test
    void anOutputNeverReplacesAnInput() {
        Path input = Cli.write(folder, "effluent.csv", influent(14 * 96));
        Cli.run("simulate", "bsm1", "--influent", input, "--out", folder)
                .isRefusedWith("effluent.csv", "would be lost");
    }

    @Test
    void aRepeatedInfluentEqualsTheSameWrittenOut() {
        IntFunction<String> days = count -> HEADER
                + IntStream.range(0, count * 96)
                        .mapToObj(k -> k / 96.0 + WATER + (12000 + 150 * (k % 96)) + "\n")
                        .collect(Collectors.joining());
        double written = simulate(days.apply(14), "--json").number("/criteria/EQI");
        assertThat(simulate(days.apply(1), "--json", "--extend", "repeat").number("/criteria/EQI"))
                .isCloseTo(written, withinPercentage(0.01));
    }

    @Test
    void aBadInfluentIsRefusedWithItsPlace() {
        String good = influent(14 * 96);
        Cli.run("simulate", "bsm1", "--influent", folder.resolve("none.csv")).isRefusedWith("none.csv", "no such file");
        simulate(good.replace("SNH", "other")).isRefusedWith("in.csv", "no column for S_NH");
        simulate(good.replace(",Q", ",Q (kg/h)")).isRefusedWith("'Q' is in 'kg/h'", "m3/d");
        simulate(good.replace("\n1.0,30", "\n1.0,n/a")).isRefusedWith("in.csv, line 98, column 'SI'", "'n/a'");
        simulate(good.replace("\n1.0,", "\n0.5,")).isRefusedWith("line 98", "0.5 does not come after");
        simulate(good.replaceFirst(",18446", ",-1")).isRefusedWith("line 2", "negative");
        simulate(good.replace("\n1.0" + WATER + "18446", "\n1.0" + WATER + "0"))
                .isRefusedWith("unit 'settler'", "negative", "t = ", "wastage.flow");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            steady bsm3                               | nothing of that name in the library
            steady bsm1 --set tank9.kla=1             | nothing can be set as 'tank9.kla'
            steady bsm1 --set tank1.KLa=1             | Did you mean 'kla'?
            steady bsm1 --set mu_A=1                  | Did you mean 'asm1.mu_A'?
            steady bsm1 --set asm1.muA=1              | Did you mean 'mu_A'?
            steady bsm1 --set asm1.KLa=100            | has no effect
            steady bsm1 --set asm1.mu_A_T=1           | follows from
            steady bsm1 --set tank1.kla=0,5           | decimal point
            steady bsm1 --set tank1.kla               | ID=VALUE
            steady bsm1 --set wastage.flow=-5         | unit 'wastage': 'flow' is negative
            steady bsm1 --set wastage.flow=20000      | the flow of 'settler.overflow' in m3/d is negative
            steady bsm1 --set tank1.initial.S_XY=1    | no state 'S_XY'
            steady bsm1 --rtol abc                    | 'abc' is not a number
            simulate asm1 --duration 1 --steps 2.5    | '2.5' is not a whole number
            simulate asm1 --duration 1 --sheet Matrix | no spreadsheet
            translate asm1 x.csv                      | 'asm1' is a model
            """)
    void badUsageGetsOneClearLine(String command, String message) {
        Cli.run((Object[]) command.split(" ")).isRefusedWith(message);
    }

    @Test
    void anEmptyNameIsNotTheCurrentFolder() {
        Cli.run("check", "").isRefusedWith("the name is empty");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            steady bsm1 --set influent.T=10        | its temperature is not used
            steady bsm1 --set asm1.mu_A=-1         | asm1.mu_A is below its lowest plausible value
            steady bsm1 --set tank1.i_XB=0.1       | unit 'tank1' loses
            steady bsm1 --set tank1.temperature=10 | HE is negative
            steady bsm2 --set adm1.N_aa=0.009      | unit 'asm_to_adm' gains
            """)
    void aDoubtfulResultComesWithAWarning(String command, String warning) {
        Cli run = Cli.run((Object[]) command.split(" "));
        run.ok();
        assertThat(run.err()).startsWith("warning: ").contains(warning);
    }

    @Test
    void anHourlyInfluentWithRoundedTimesRunsAndItsGapIsNamed() {
        String rows = IntStream.range(1, 14 * 24)
                .filter(hour -> hour < 48 || hour >= 72)
                .mapToObj(hour -> Numbers.rounded(hour / 24.0) + WATER + "18446\n")
                .collect(Collectors.joining());
        Cli run = simulate(HEADER + rows, "--set", "influent.S_NH=50");
        run.ok();
        assertThat(run.err())
                .contains("gap from day 1.95833 to day 3, before line 49", "changes only the steady state");
    }

    @Test
    void aSolverFailureNamesThePlaceAndExitsWith3() {
        Path plant = Cli.write(folder, "plant.json", """
                {"format": 1, "extends": "bsm1", "units": {"tank3": {"kla": "240*sqrt(1 - time)"}}}""");
        Cli run = Cli.run("simulate", plant);
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("tank3.").containsPattern("t = (1|0.99)").doesNotContain("Exception");
    }

    @Test
    void translateNamesAMissingColumnAndWarnsOfAShortage() {
        Path samples = Cli.write(
                folder, "s.csv", "name,SI,SS,XI,XS,XBH,XBA,XP,SO,SNH,SND,XND,SALK\n=cmd,30,1,0,0,0,0,0,5,20,1,0,5\n");
        Cli.run("translate", "asm1-adm1", samples).isRefusedWith("s.csv", "no column for S_NO");
        Cli run = Cli.run("translate", "asm1-adm1", samples, "--set", "S_NO=10");
        assertThat(run.ok()).startsWith("name,S_su,").contains("\n'=cmd,0,");
        assertThat(run.err()).startsWith("warning: ").contains("s.csv, line 2");
        assertThat(Cli.run("translate", "asm1-adm1", samples, "--set", "S_NO=0", "--set", "T_op=35")
                        .err())
                .contains("T_op is below its lowest plausible value");
    }
}
