package org.petersen.tests.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.compare.Diff;
import org.petersen.compare.Difference;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** {@code --like}, {@code ?} and {@code diff} from the command line. */
class ComparingTest {
    private static final String NITRIFICATION = """
            process,S_O,S_NH,S_NO,S_ALK,X_BA,rate
            growth,?,?,1/Y_A,?,1,mu_A*S_NH/(K_NH + S_NH)*X_BA
            """;

    @TempDir
    Path folder;

    private static Path theirs(String file) {
        return Outside.shared("third-party-models/" + file);
    }

    private static List<JsonNode> findings(Cli run, String key, String value) {
        List<JsonNode> found = new ArrayList<>();
        run.json().get("findings").forEach(found::add);
        return found.stream()
                .filter(finding -> finding.path(key).asText().equals(value))
                .toList();
    }

    private Model converted(Object... arguments) {
        Path file = folder.resolve("converted.xml");
        Cli.run(Stream.concat(
                                Stream.of("convert", arguments[0], file),
                                Stream.of(arguments).skip(1))
                        .toArray())
                .ok();
        return Library.model(file.toString());
    }

    private static double coefficient(Model model, int process, String component) {
        return new Definitions(model.formulas())
                .value(model.processes().get(process).coefficient(component))
                .orElseThrow();
    }

    @Test
    void anoxicGrowthWithoutNitrogenGasLosesNitrogen() {
        Cli run = Cli.run("check", theirs("poopylab/template_asm1.csv"), "--like", "asm1", "--json");
        assertThat(run.exit()).isEqualTo(1);
        List<JsonNode> errors = findings(run, "severity", "error").stream()
                .filter(f -> f.path("property").asText().equals("N"))
                .toList();
        assertThat(errors).hasSize(1);
        assertThat(errors.get(0).get("residual").asDouble()).isCloseTo(-0.17222, within(1e-5));
        assertThat(findings(run, "kind", "borrowed").toString()).contains("i_N_XB as i_XB");
    }

    @Test
    void aTableWithUnknownsAndNoValuesPasses() {
        Path table = theirs("qsdsan/_asm1.tsv");
        Cli.run("check", table, "--like", "asm1").ok();
        Model model = converted(table, "--like", "asm1");
        assertThat(model.processes().get(5).coefficient("S_ALK")).hasToString("1/14");
        assertThat(coefficient(model.with("i_XB", 0.09).with("f_P", 0.1), 3, "X_ND"))
                .isCloseTo(0.09 - 0.1 * 0.06, within(1e-15));
    }

    @Test
    void carbonAndNitrogenOfTheDigesterSolveToThePublishedFormulas() {
        Model model = converted(theirs("qsdsan/_adm1.tsv"), "--like", "adm1");
        assertThat(Diff.of(model, Library.model("adm1")).differences())
                .noneMatch(difference -> difference.kind().equals("coefficient"));
        assertThat(model.processes())
                .noneMatch(process -> process.stoichiometry().containsValue(Process.UNKNOWN));
    }

    @Test
    void surplusUnknownsOfALargeTableAreZero() {
        Path table = theirs("qsdsan/_asm2d.tsv");
        Cli.run("check", table, "--like", "asm2d").ok();
        Model model = converted(table, "--like", "asm2d");
        assertThat(model.processes().get(15).coefficient("S_NH4")).isEqualTo(Expr.ZERO);
        assertThat(coefficient(model, 0, "S_ALK")).isCloseTo(0.01 / 14, within(1e-15));
        // Only the rounded 3.45 g of hydroxide per g of phosphorus is not as published.
        assertThat(Diff.of(model, Library.model("asm2d")).differences().stream()
                        .filter(d -> d.kind().equals("coefficient")))
                .hasSize(2)
                .allMatch(difference -> difference.message().contains("X_MeOH"));
    }

    @Test
    void theWrongBiomassInARateIsNamed() {
        Model model = Library.model("asm2d");
        Process lysis = model.processes().stream()
                .filter(p -> p.coefficient("X_AUT").is(-1))
                .findFirst()
                .orElseThrow();
        Expr wrong = Edits.inlined(model, lysis.rate().orElseThrow()).substitute(Map.of("X_AUT", Expr.symbol("X_H")));
        assertThat(Diff.of(model, Edits.rate(model, lysis.id(), wrong)).differences())
                .singleElement()
                .extracting(Difference::message)
                .asString()
                .startsWith("B has X_H where A has X_AUT, in the rate of");
    }

    @Test
    void diffNamesTheAmmoniumTermThatTheOriginalLacks() {
        Cli run = Cli.run("diff", theirs("qsdsan/_asm1.tsv"), "asm1", "--like", "asm1");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out().lines().filter(line -> line.startsWith("rate:")))
                .hasSize(2)
                .allMatch(line -> line.contains("only A's depends on S_NH and K_NH"));
    }

    @Test
    void suppliedFilesWinOverWhatIsBorrowed() {
        Path table = Cli.write(folder, "table.csv", NITRIFICATION);
        Path values = Cli.write(folder, "values.csv", "name,value\nYA,0.2\ni_XB,0.1\n");
        Path contents = Cli.write(folder, "contents.csv", "component,COD,N\nS_NO,-64/14,1\nS_NH,0,1\nS_O,-1,0\n");
        Model model = converted(table, "--like", "asm1", "--parameters", values, "--composition", contents);
        assertThat(coefficient(model, 0, "S_O")).isCloseTo(1 - 64.0 / 14 / 0.2, within(1e-12));
        assertThat(coefficient(model, 0, "S_NH")).isCloseTo(-5.1, within(1e-12));
        Cli.run("convert", table, values, "--parameters", values).isRefusedWith("is an input");
    }

    @Test
    void convertTellsWhatItBorrowedAndKeepsWhatItCannotSolve() {
        Path table = Cli.write(folder, "table.csv", NITRIFICATION);
        assertThat(Cli.run("convert", table, folder.resolve("out.xml"), "--like", "asm1")
                        .ok())
                .contains("note: ", "Y_A = 0.24", "solved 3");
        assertThat(converted(table).processes().get(0).coefficient("S_O")).isEqualTo(Process.UNKNOWN);
    }

    @Test
    void anUnknownWithNoSolutionFailsTheCheck() {
        Path table = Cli.write(folder, "table.csv", "process,S_NH,S_ND,S_ALK,rate\nammonification,?,-1,1,k_a*S_ND\n");
        Cli run = Cli.run("check", table, "--like", "asm1", "--json");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(findings(run, "kind", "unknown").toString()).contains("no solution exists", "B2", "charge");
    }

    @Test
    void aCompletedTableRuns() {
        Path table = Cli.write(folder, "table.csv", """
                process,S_NH,S_ND,S_ALK,rate
                ammonification,1,-1,?,k_a*20*S_ND

                component,initial value
                S_NH,0
                S_ND,14
                S_ALK,0
                """);
        Cli run = Cli.run(
                "simulate", table, "--like", "asm1", "--duration", 1, "--steps", 1, "--select", "S_ALK", "--json");
        assertThat(run.number("/series/S_ALK/1")).isCloseTo(1 - Math.exp(-0.05 * 20), within(1e-4));
    }

    @Test
    void diffExitsWithWhetherAnythingDiffers() {
        assertThat(Cli.run("diff", "asm1", "asm1").ok()).startsWith("No difference");
        Path file = folder.resolve("changed.xml");
        Cli.run("convert", "asm1", file, "--set", "Y_H=0.6").ok();
        Cli run = Cli.run("diff", "asm1", file, "--json");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().get("differences")).hasSize(1);
        assertThat(run.json().at("/differences/0/message").asText())
                .isEqualTo("the value of Y_H is 0.67 in A and 0.6 in B.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<cn>5</cn>|<cn>5.001</cn>|1",
                "<cn>7</cn>|<cn>8</cn>|1",
                "<cn>3</cn>|<cn>4</cn>|1",
                "<cn>9</cn>|<cn>10</cn>|1",
                "<gt/>|<lt/>|1",
                "<gt/>|<eq/>|1",
                "initialValue='true'|initialValue='false'|1",
                "<eventAssignment variable='x'>|<eventAssignment variable='k'>|1",
                "id='dose'|id='feed'|0",
                "<cn>3</cn><ci>k</ci>|<ci>k</ci><cn>3</cn>|0",
                "<gt/><ci>x</ci><cn>5</cn>|<lt/><cn>5</cn><ci>x</ci>|0",
                "<ci>y</ci><cn>9</cn>|<cn>9</cn><ci>y</ci>|0"
            })
    void eventsAndRulesAreComparedByMeaning(String old, String changed, int exit) {
        String text = """
        <sbml xmlns='http://www.sbml.org/sbml/level3/version2/core' level='3' version='2'><model id='m'>
        <listOfParameters><parameter id='x' value='1' constant='false'/><parameter id='y' value='1' constant='false'/>
        <parameter id='k' value='2' constant='false'/></listOfParameters>
        <listOfRules><rateRule variable='x'>{<apply><times/><cn>3</cn><ci>k</ci></apply>}</rateRule>
        <algebraicRule>{<apply><minus/><ci>y</ci><cn>9</cn></apply>}</algebraicRule></listOfRules>
        <listOfEvents><event id='dose' useValuesFromTriggerTime='true'>
        <trigger initialValue='true' persistent='true'>{<apply><gt/><ci>x</ci><cn>5</cn></apply>}</trigger>
        <listOfEventAssignments><eventAssignment variable='x'>{<cn>7</cn>}</eventAssignment></listOfEventAssignments>
        </event></listOfEvents></model></sbml>
        """.replace("{", "<math xmlns='http://www.w3.org/1998/Math/MathML'>")
                .replace("}", "</math>");
        assertThat(text).contains(old);
        Cli run = Cli.run(
                "diff", Cli.write(folder, "a.xml", text), Cli.write(folder, "b.xml", text.replace(old, changed)));
        assertThat(run.exit()).as(run.toString()).isEqualTo(exit);
    }

    @Test
    void anotherLevelIsNoDifferenceButALostEventIs() {
        Path original = theirs("sbml/BIOMD0000000001.xml");
        Cli.run("convert", original, folder.resolve("copy.xml")).ok();
        Cli.run("diff", original, folder.resolve("copy.xml")).ok();
        Cli.run("convert", original, folder.resolve("copy.csv")).ok();
        Cli run = Cli.run("diff", original, folder.resolve("copy.csv"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("cannot be told", "RemovalACh");
    }

    @Test
    void whatDoesNotApplyIsRefused() {
        Cli.run("diff", "bsm1", "bsm1").isRefusedWith("is a plant", "two models or two interfaces");
        Cli.run("diff", "asm1", "asm1-adm1").isRefusedWith("is an interface");
        Cli.run("check", "bsm1", "--like", "asm1").isRefusedWith("--like does not apply to a plant");
        Cli.run("check", "asm1", "--like", "bsm1").isRefusedWith("--like");
    }
}
