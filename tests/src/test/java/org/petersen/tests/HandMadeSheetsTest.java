package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.library.Library;
import org.petersen.math.Expr;

/** Sheets as engineers type them, and published ones, from the command line to the keys of the JSON. */
class HandMadeSheetsTest {
    private static final String ASM1 = """
        Table 2. The model of the plant

        j,Process,SS,XS,XBH,XBA,XP,SO,SNO,SNH,SND,XND,SALK,Process rate
        1,Aerobic growth,-1/YH,,1,,,-(1-YH)/YH,,-iXB,,,-iXB/14,muH*SS/(KS+SS)*SO/(KOH+SO)*XBH
        2,Anoxic growth,(-1)/YH,,1,,,,-(1-YH)/(2.86*YH),(-iXB),,,(1-YH)/(14*2.86*YH)-iXB/14,muH*SS/(KS+SS)*KOH/(KOH+SO)*SNO/(KNO+SNO)*etag*XBH
        3,Nitrification,,,,1,,-(4.57-YA)/YA,1/YA,-iXB-1/YA,,,-iXB/14-1/(7*YA),muA*SNH/(KNH+SNH)*SO/(KOA+SO)*XBA
        4,Decay H,,1-fP,-1,,fP,,,,,iXB-fP*iXP,,bH*XBH
        5,Decay A,,1-fP,,-1,fP,,,,,iXB-iXP*fP,,bA*XBA
        6,Ammonification,,,,,,,,1,-1,,1/14,ka*SND*XBH
        7,Hydrolysis,1,-1,,,,,,,,,,kh*XS/(KX*XBH+XS)*XBH
        8,Hydrolysis N,,,,,,,,,1,-1,,ρ7*XND/XS
        """;

    @TempDir
    Path folder;

    private Cli check(String table, Object... options) {
        return Cli.run(
                Stream.concat(Stream.of("check", Cli.write(folder, "m.csv", table), "--json"), Stream.of(options))
                        .toArray());
    }

    private static Cli published(String file, Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of("check", Outside.shared("third-party-models/" + file), "--json"), Stream.of(options))
                .toArray());
    }

    /** Those with a value under each key, given in turn. */
    private static List<JsonNode> findings(Cli run, String... pairs) {
        return StreamSupport.stream(run.json().get("findings").spliterator(), false)
                .filter(finding -> IntStream.range(0, pairs.length / 2)
                        .allMatch(i -> finding.path(pairs[2 * i]).asText().equals(pairs[2 * i + 1])))
                .toList();
    }

    private static String cause(JsonNode finding) {
        return finding.at("/causes/0/kind").asText() + " "
                + finding.at("/causes/0/component").asText();
    }

    @Test
    void whatWasFoundIsANoteAndADoubtIsAWarning() {
        String table = "process,S_S,X_H,rate\ndecay,1,-1,b*X_H\nCOD,1,1\n\nb,0.3\n";
        Cli run = check(table);
        assertThat(run.err()).isEmpty();
        assertThat(findings(run, "kind", "import", "severity", "note").toString())
                .contains("Found the matrix");
        assertThat(findings(run, "severity", "warning")).isEmpty();
        assertThat(Cli.run("convert", folder.resolve("m.csv"), folder.resolve("m.xml"))
                        .err())
                .isEmpty();
        assertThat(findings(
                                check(table + "\n\nprocess,S_A,X_B\nuptake,-1,1\n"),
                                "kind",
                                "import",
                                "severity",
                                "warning")
                        .toString())
                .contains("passed over");
    }

    @ParameterizedTest
    @CsvSource({
        "(-1)/YH, 1/YH, sign SS",
        "(-iXB), iXB, sign SNH",
        "-(1-YH)/(2.86*YH), '', missing SNO",
        "-(1-YH)/(2.86*YH), -(1-YH)/2.86*YH, brackets SNO",
        "-(1-YH)/(2.86*YH), (1-YH)/(2.86*YH), sign SNO"
    })
    void aSlipIsNamedInARowThatAlsoLacksItsNitrogenGas(String right, String wrong, String cause) {
        assertThat(findings(check(ASM1.replace(right, wrong), "--like", "asm1"), "severity", "error"))
                .allMatch(finding -> finding.get("process").asText().equals("Anoxic_growth"))
                .map(HandMadeSheetsTest::cause)
                .contains(cause)
                .isSubsetOf(cause, "product ");
    }

    @Test
    void aWrongContentIsNamedAlsoInTheRowThatLacksNitrogenGas() {
        String contents =
                ",COD,1,1,1,1,1,-1,-4.57\n,N,,,iXB,iXB,iXP,,1,1,1,1\n,charge,,,,,,,-1/14,-1/14,,,-1\n\nYH,0.67\niXB,0.08\n";
        assertThat(findings(check(ASM1 + contents), "severity", "error", "property", "charge"))
                .hasSize(4)
                .map(HandMadeSheetsTest::cause)
                .containsOnly("content SNH");
    }

    @Test
    void aSlipDoesNotHideWhatUnknownSpellingsMean() {
        String table = ASM1.replace("iXB-iXP*fP", "iXB+iXP*fP")
                .replace("iXB", "n_bio")
                .replace("iXP", "n_res")
                .replace("fP", "rest");
        assertThat(findings(check(table, "--like", "asm1"), "severity", "error", "process", "Decay_A"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.get("residual").asDouble()).isCloseTo(2 * 0.08 * 0.06, within(1e-15));
                    assertThat(cause(finding)).isEqualTo("sign XND");
                });
    }

    @Test
    void aRateMayNameAnotherByItsNumber() {
        Path file = folder.resolve("m.xml");
        Cli.run("convert", Cli.write(folder, "m.csv", ASM1), file).ok();
        assertThat(Library.model(file.toString())
                        .processes()
                        .get(7)
                        .rate()
                        .orElseThrow()
                        .evaluate(Map.of("kh", 3.0, "XS", 2.0, "KX", 0.5, "XBH", 4.0, "XND", 1.0)))
                .isCloseTo(3, within(1e-14));
    }

    @Test
    void aerationIsAnExchangeIfTheLenderSaysSo() {
        String table =
                "process,S_S,X_S,S_O,rate\ngrowth,-2,1,-1,mu*S_S*S_O*X_S\nair,,,1,kLa*(S_Osat-S_O)\ngCOD/unit,1,1,-1\n\nS_Osat,8\nkLa,240\nmu,1\n";
        assertThat(findings(check(table), "severity", "error"))
                .singleElement()
                .asString()
                .contains("column 'exchange'");
        assertThat(findings(check(table), "severity", "warning")).isEmpty();
        check(table, "--like", "asm1").ok();
        assertThat(check(table.replace("air,,,1", "air,,,-1"), "--like", "asm1").exit())
                .isEqualTo(1);
    }

    @Test
    void aFlippedSignIsNamedBesideAnAlkalinityThatWasSolvedFromIt() {
        Cli run = check("process,S_F,S_A,S_NH4,S_PO4,S_ALK\nfermentation,-1,1,-i_NSF,i_PSF,?\n", "--like", "asm2d");
        assertThat(findings(run, "severity", "error")).singleElement().satisfies(finding -> {
            assertThat(finding.get("residual").asDouble()).isCloseTo(-0.06, within(1e-15));
            assertThat(cause(finding)).isEqualTo("sign S_NH4");
        });
    }

    @Test
    void aConstantNamedKIsNoPotassium() {
        Cli run = check(
                "Process,S,X,O,Rate\nGrowth,-1/Y,1,1-1/Y,mu*S/(K+S)*O/(1+O)*X\nCOD,1,1,-1\n\nY,0.6\nK,10\nmu,4\n");
        assertThat(run.ok()).contains("Checked COD in 1 of 1");
        assertThat(findings(run, "severity", "warning")).isEmpty();
    }

    @Test
    void aNameInTheWrongCaseIsPointedOut() {
        assertThat(findings(check("process,S_S,X_H\ngrowth,-Y_h,Y_H\nCOD,1,1\n\nY_H,0.6\n"), "kind", "symbol")
                        .toString())
                .contains("'Y_h' is not defined. Did you mean 'Y_H'?");
    }

    /** ASM3's coefficients, rounded to two decimals and alkalinity to three. */
    @Test
    void columnsPrintedToDifferentDecimalsAreRounding() {
        String table = """
        ,SO,SS,SNH,SN2,SNO,SHCO,XS,XH,XSTO,XA
        hydrolysis,,1,0.01,,,0.001,-1,,,
        storage,-0.15,-1,0.03,,,0.002,,,0.85,
        anoxic growth,,,-0.07,0.30,-0.30,0.016,,1,-1.85,
        nitrification,-18.04,,-4.24,,4.17,-0.600,,,,1
        """;
        check(table, "--like", "asm3").ok();
        assertThat(findings(check(table.replace("0.002", "-0.002"), "--like", "asm3"), "severity", "error"))
                .map(HandMadeSheetsTest::cause)
                .containsExactly("sign SHCO");
    }

    @Test
    void numbersWorkedOutWithAnotherContentPointAtThatAndStayInTheFile() {
        Cli run = check(
                ",SS,XBH,XBA,SO,SNO,SNH\ngrowth,-1.493,1,,-0.493,,-0.086\nnitrification,,,1,-18.042,4.167,-4.253\n",
                "--like",
                "asm1");
        assertThat(findings(run, "severity", "error"))
                .hasSize(2)
                .allSatisfy(finding ->
                        assertThat(finding.get("message").asText()).contains("m.csv, ", "Setting i_XB to 0.086"));
    }

    @Test
    void suppliedValuesAreConvertedOrRefused() {
        Path table = Cli.write(folder, "m.csv", ASM1);
        Path values = Cli.write(folder, "p.csv", "name,value,unit\nmuH,0.25,1/h\nKS,0.02,kg COD/m3\niXB,0.07,-\n");
        Path file = folder.resolve("m.xml");
        assertThat(Cli.run("convert", table, file, "--parameters", values, "--like", "asm1")
                        .err())
                .isEmpty();
        Map<String, Expr> read = Library.model(file.toString()).formulas();
        Map.of("muH", 6.0, "KS", 20.0, "iXB", 0.07, "bH", 0.3)
                .forEach((id, value) ->
                        assertThat(read.get(id).evaluate(Map.of())).as(id).isCloseTo(value, within(1e-12)));
        Cli.run("convert", table, file, "--parameters", values).ok();
        assertThat(Library.model(file.toString()).formulas().get("muH").evaluate(Map.of()))
                .isCloseTo(6, within(1e-12));
        Cli.run("check", "asm1", "--parameters", Cli.write(folder, "p.csv", "name,value,unit\nmu_H,4,g N/m3\n"))
                .isRefusedWith("p.csv, B2", "cannot be converted");
    }

    @Test
    void aWrongContentInASuppliedFileHasItsAddress() {
        Path contents = Cli.write(folder, "c.csv", "component,COD,N\nS_S,1,0\nX_H,1,0\nS_O,1,0\n");
        Cli run = check("process,S_S,X_H,S_O\ngrowth,-2,1,-1\ndecay,,-1,-1\n", "--composition", contents);
        assertThat(findings(run, "severity", "error"))
                .hasSize(2)
                .allMatch(finding -> finding.get("place").asText().endsWith("c.csv, B4"));
    }

    @Test
    void poopyLabLacksNitrogenGas() {
        assertThat(findings(
                        published("poopylab/template_asm1.csv", "--like", "asm1"),
                        "severity",
                        "error",
                        "property",
                        "N"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.get("residual").asDouble()).isCloseTo(-0.17222, within(1e-5));
                    assertThat(finding.at("/causes/0/mend").asText()).startsWith("adding N2");
                });
    }

    /** The table has two digits, and no columns for water and gases. */
    @Test
    void threeWrongSignsAndALostCommaStandOutInTheRiverModel() {
        Cli run = published("rwqm1/96_Matrix.csv", "--like", "rwqm1");
        assertThat(findings(run, "severity", "error"))
                .map(finding -> finding.get("process").asText())
                .containsOnly("row_6", "row_7", "row_14", "row_21");
        assertThat(findings(run, "verdict", "broken"))
                .hasSize(3)
                .map(HandMadeSheetsTest::cause)
                .containsOnly("sign S_H");
        assertThat(findings(run, "kind", "import").toString()).contains("A7: this row has 21 cells");
        published("rwqm1/96_Matrix.csv").isRefusedWith("no names");
        published("rwqm1/96_Matrix.csv", "--like", "adm1").isRefusedWith("no names");
    }

    @Test
    void aDigesterLacksInorganicCarbonAndNitrogen() {
        Cli run = published("qsdsan/_adm1.xlsx", "--sheet", "Sheet1", "--like", "adm1");
        for (String process : List.of("disintegration", "decay_Xsu", "decay_Xh2")) {
            assertThat(findings(run, "process", process, "verdict", "broken"))
                    .map(HandMadeSheetsTest::cause)
                    .containsExactly("missing S_IC", "missing S_IN");
        }
    }
}
