package org.petersen.tests.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.tests.Browser;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** {@code check --html}, {@code diff --html}, and the stylesheets of users. */
class ReportPagesTest {
    private static final String MATRIX = """
            Process,S_S,X_BH,S_O,Rate
            growth,-1/Y,1,%s,mu*S_S/(K + S_S)*X_BH
            decay,1,-1,,%s
            COD,1,1,-1,
            """;

    @TempDir
    Path folder;

    private Path html() {
        return folder.resolve("page.html");
    }

    private Path right() {
        return Cli.write(folder, "right.csv", MATRIX.formatted("-(1 - Y)/Y", "b*X_BH"));
    }

    private Path wrong() {
        return Cli.write(folder, "wrong.csv", MATRIX.formatted("(1 - Y)/Y", "b*X_BH^2"));
    }

    @Test
    void aBalanceReportMarksTheSuspectAndSaysTheMend() {
        assertThat(Cli.run("check", wrong(), "--set", "Y=0.8", "--html", html()).exit())
                .isEqualTo(1);
        Browser page = Browser.openWithoutScripts(html()).isSound();
        assertThat(page.texts("header .badge")).containsExactly("Check failed");
        assertThat(page.texts("tr.error td")).containsExactly("−1.25", "1", "−0.25", "broken −0.5");
        assertThat(page.texts(".suspect")).containsExactly("−0.25");
        assertThat(page.texts(".mend").get(0)).contains("S_O", "flipped sign");
    }

    @Test
    void aMendThatLeavesHalfTheGapIsNotTheOneMarked() {
        // 2.86*f_P for X_P would leave 0.049 of 0.1, which the last digit of 1.1 allows.
        Path model = Cli.write(
                folder,
                "slip.xml",
                Cli.libraryText("asm1.xml").replaceFirst("(?s)(<reaction id=\"decay_H\".*?stoichiometry=\"1)", "$1.1"));
        assertThat(Cli.run("check", model, "--html", html()).exit()).isEqualTo(1);
        assertThat(Browser.open(html()).texts(".mend")).containsOnly("Likely mend: changing X_BH from −1.1 to −1");
    }

    @Test
    void aPlantsReportHasItsBalancesAndThoseOfItsModel() {
        Cli.run("check", Outside.ROOT.resolve("examples/single-tank.json"), "--html", html())
                .ok();
        Browser page = Browser.open(html()).isSound();
        assertThat(page.texts("h1")).hasSize(3).startsWith("All 2 checks passed");
        assertThat(page.texts(".passages h3")).contains("COD closes", "N closes");
    }

    @Test
    void aComparisonMarksTheChangesOnBothMatrices() {
        assertThat(Cli.run("diff", wrong(), right(), "--html", html()).exit()).isEqualTo(1);
        Browser page = Browser.openWithoutScripts(html()).isSound();
        assertThat(page.texts(".verdict .badge")).containsExactly("2 differences");
        assertThat(
                        page.evaluate(
                                "[...document.querySelectorAll('.grid td.changed')].map(e => [e.parentNode.rowIndex, e.cellIndex])"))
                .hasToString("[[1,3],[2,4],[1,3],[2,4]]");
        assertThat(page.texts(".grid td.changed .letter")).containsExactly("B", "B", "A", "A");
        assertThat(page.click(".grid .flag").texts("li:target").get(0)).contains("S_O", "growth");

        Cli.run("diff", right(), right(), "--html", html()).ok();
        page = Browser.open(html());
        assertThat(page.texts(".verdict .badge")).containsExactly("No difference");
        assertThat(page.texts(".changed")).isEmpty();
    }

    @Test
    void interfacesAreComparedToo() {
        assertThat(Cli.run("diff", "adm1-asm1", "adm1-asm1-copp", "--html", html())
                        .exit())
                .isEqualTo(1);
        assertThat(Browser.open(html()).isSound().texts("tr.changed")).isNotEmpty();
    }

    @Test
    void stylesheetsChangeLookAndContent() throws IOException {
        Path css = Cli.write(folder, "firm.css", ":root { --ink: rgb(1, 2, 3); }");
        Path xsl = Cli.write(folder, "firm.xsl", """
                <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                    xmlns="http://www.w3.org/1999/xhtml" xpath-default-namespace="http://www.w3.org/1999/xhtml">
                  <xsl:template name="footer"><footer>Supplement, <xsl:value-of select="$kind"/></footer></xsl:template>
                  <xsl:template match="section[@id = 'balances'] | a[@href = '#balances']" mode="finish"/>
                </xsl:stylesheet>""");
        // As Windows saves them, with the declaration left as it was.
        Files.writeString(css, Files.readString(css), StandardCharsets.UTF_16);
        Files.writeString(
                xsl, "\n<?xml version='1.0' encoding='UTF-8'?>" + Files.readString(xsl), StandardCharsets.UTF_16);
        Cli.run("doc", right(), "--out", folder, "--downloads", "none", "--stylesheet", css, "--stylesheet", xsl)
                .ok();
        Browser page = Browser.open(folder.resolve("right.html")).isSound();
        assertThat(page.evaluate("getComputedStyle(document.body).color").asText())
                .isEqualTo("rgb(1, 2, 3)");
        assertThat(page.texts("footer")).containsExactly("Supplement, model");
        assertThat(page.texts("h2")).contains("Matrix").doesNotContain("Balances");
        page = Browser.open(folder.resolve("index.html")).click(".search input").type("absent");
        assertThat(page.texts(".cards li")).as("the search still works").isEmpty();
    }

    @Test
    void aStylesheetReadsAndWritesNoOtherFile() {
        Path other = folder.resolve("other.txt");
        for (String use : List.of(
                "<value-of select=\"unparsed-text('" + right().toUri() + "')\"/>",
                "<result-document href='" + other.toUri() + "'>text</result-document>")) {
            Path xsl = Cli.write(
                    folder,
                    "own.xsl",
                    "<stylesheet version='3.0' xmlns='http://www.w3.org/1999/XSL/Transform'>"
                            + "<template name='footer'>" + use + "</template></stylesheet>");
            Cli.run("check", "asm1", "--html", html(), "--stylesheet", xsl).isRefusedWith("own.xsl");
        }
        assertThat(other).doesNotExist();
    }

    @Test
    void aFaultyStylesheetIsNamedWithItsLine() {
        Path xsl = Cli.write(folder, "bad.xsl", """
                <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
                  <xsl:template name="footer"><xsl:value-of select="$absent"/></xsl:template>
                </xsl:stylesheet>""");
        Cli.run("check", "asm1", "--html", html(), "--stylesheet", xsl).isRefusedWith("bad.xsl, line 2", "absent");
        Cli.run("check", "asm1", "--html", html(), "--stylesheet", right()).isRefusedWith("right.csv", ".css or .xsl");
        assertThat(html()).doesNotExist();
    }
}
