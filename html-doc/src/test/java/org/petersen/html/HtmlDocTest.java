package org.petersen.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.InputException;
import org.petersen.check.Checks;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.sbml.Sbml;

class HtmlDocTest {
    private static final Processor SAXON = new Processor(false);

    @TempDir
    Path folder;

    private static List<String> select(Path page, String xpath) throws SaxonApiException {
        return SAXON
                .newXPathCompiler()
                .evaluate(xpath, SAXON.newDocumentBuilder().build(page.toFile()))
                .stream()
                .map(XdmItem::getStringValue)
                .toList();
    }

    private static Page page(Model model) {
        return new Page(model, Checks.run(model));
    }

    /** Its second process makes nitrogen from nothing. */
    private static Page broken(String id) {
        return page(Model.builder(new About(id, "", "", "", List.of(), List.of(), "/home/ann/model.xml"))
                .properties(List.of(new Property("N", "nitrogen", "g N", true)))
                .components(Stream.of("A", "B")
                        .map(c -> Component.of(Label.of(c, "g N/m3"), Phase.SOLUBLE, Map.of("N", Expr.ONE)))
                        .toList())
                .processes(List.of(
                        Process.of("good", Map.of("A", Expr.number(-1), "B", Expr.ONE), Expr.parse("A")),
                        Process.of("bad", Map.of("A", Expr.ONE, "B", Expr.ONE), Expr.parse("B"))))
                .build());
    }

    private Path ordinary() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("ordinary.xml")) {
            Model model = (Model) Sbml.read(in.readAllBytes(), "ordinary.xml");
            return HtmlDoc.write(List.of(page(model)), folder).get(0);
        }
    }

    @Test
    void pagesGetSafeDistinctNamesThatTheIndexLinksTo() throws Exception {
        List<Page> pages = Stream.of("asm", "ASM", "index", "../Müller's model", "_hidden", "模型", "con")
                .map(HtmlDocTest::broken)
                .toList();
        List<String> names = List.of(
                "asm.html",
                "ASM-2.html",
                "index-2.html",
                "Muller-s-model.html",
                "hidden.html",
                "page.html",
                "con-page.html");
        assertThat(HtmlDoc.write(pages, folder))
                .allMatch(Files::isRegularFile)
                .containsExactlyElementsOf(Stream.concat(names.stream(), Stream.of("index.html"))
                        .map(folder::resolve)
                        .toList());
        assertThat(select(folder.resolve("index.html"), "//*:body//@href")).isEqualTo(names);
    }

    @Test
    void aReportMarksTheFailingRowsOfEachItem() throws Exception {
        Path file = folder.resolve("new/report.html");
        HtmlDoc.writeReport(List.of(broken("one"), broken("two")), file, Theme.standard());
        assertThat(select(file, "//*:h1")).containsExactly("2 of 2 checks failed", "one", "two");
        assertThat(select(file, "//*:p[@class = 'verdict']/*:strong")).containsOnly("Check failed");
        assertThat(select(file, "//*:tr[@class = 'error']/*:th/@title")).containsExactly("bad", "bad");
        assertThat(select(file, "(//*:tr[@class = 'error'])[1]/*:td")).containsExactly("1", "1", "broken 2");
        assertThat(select(file, "//*:body//@href | //@id")).containsExactly("#item-1", "#item-2", "item-1", "item-2");
        assertThat(Files.readString(file)).contains("gains 2 g N per g N").doesNotContain("/home/ann");
    }

    @Test
    void namesAndNotesStayText() throws Exception {
        Path page = ordinary();
        assertThat(select(page, "//*:h1")).containsExactly("Enzyme <script>alert(1)</script>");
        assertThat(String.join(" ", select(page, "//*[@id = 'about']/*:p")))
                .contains("At 20 °C, 5 µg & more.", "A second paragraph.");
        assertThat(select(page, "//(*:script | *:img | @src | @*[starts-with(name(), 'on')])"))
                .isEmpty();
        assertThat(select(page, "//*:body//@href[not(starts-with(., '#'))]")).containsExactly("index.html");
    }

    @Test
    void anOrdinaryModelShowsWhatIsNoPartOfItsMatrix() throws Exception {
        Path page = ordinary();
        assertThat(select(page, "//*[*:h3 = 'Not part of the matrix']//*:li"))
                .containsExactly("the event 'dose'", "the rate rule for 'age'");
        assertThat(select(page, "//*[@id = 'events']//*:td")).containsExactly("time≥3", "S ← 10");
        assertThat(select(page, "//*[@id = 'rules']//*:tbody/*/*")).containsExactly("Rate of change of age", "k");
        assertThat(select(page, "//*[@id = 'q-S']/*[@class = 'unit']")).containsExactly("mmol per L");
        assertThat(select(page, "//*[@id = 'q-turnover']/*:td[@class = 'rate']/*:small"))
                .containsExactly("amount per time");
    }

    @Test
    void localNamesHideGlobalOnes() throws Exception {
        Path page = ordinary();
        assertThat(select(page, "//*[@id = 'q-turnover']/*:td[@class = 'rate']//@href"))
                .containsExactly("#q-monod", "#q-S", "#q-turnover-k");
        assertThat(select(page, "//*[@id = ('q-k', 'q-turnover-k')]/*[@class = 'number']"))
                .containsExactly("1.5×10−7", "0.25");
        assertThat(select(page, "//*[@id = 'functions']//@href")).isEmpty();
    }

    @Test
    void aRateTypedOnOneLineIsPrintedAsARowOfFactors() throws Exception {
        Model model = Model.builder(About.of("typed"))
                .components(Stream.of("S", "O")
                        .map(c -> Component.of(Label.of(c), Phase.SOLUBLE, Map.of()))
                        .toList())
                .parameters(Stream.of("mu_H", "K")
                        .map(id -> Parameter.of(Label.of(id), 1))
                        .toList())
                .processes(List.of(
                        Process.of("growth", Map.of("S", Expr.ONE), Expr.parse("mu_H*S/(K + S)*O/(K + O)*K/(K + S)"))))
                .build();
        Path page = HtmlDoc.write(List.of(page(model)), folder).get(0);
        String rate = "//*[@id = 'q-growth']/*:td[@class = 'rate']";

        assertThat(select(page, rate + "//*:mfrac/*[1]")).containsExactly("S", "O", "K");
        assertThat(select(page, rate + "/*:span")).containsExactly("μH·SK+S·OK+O·KK+S");
    }

    @Test
    void aDownloadMayBeWrittenByAnyMeans() throws Exception {
        Page page = broken("m").withDownload("Data", "csv", file -> {
            try {
                Files.writeString(file, "1,2");
                return List.of("two numbers");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });

        assertThat(select(HtmlDoc.write(List.of(page), folder).get(0), "//*[@id = 'about']//*:li"))
                .containsExactly("Data: Two numbers");
        assertThat(folder.resolve("downloads/m.csv")).hasContent("1,2");
        assertThatThrownBy(() -> page.withDownload("More", "csv", file -> List.of()))
                .hasMessageContaining("already has");
        assertThatThrownBy(() -> HtmlDoc.write(List.of(), folder)).hasMessageContaining("no page");
    }

    @Test
    void aFileInTheWayIsReportedInWords() throws IOException {
        Path file = Files.writeString(folder.resolve("taken"), "");
        assertThatThrownBy(() -> HtmlDoc.write(List.of(broken("m")), file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("taken");
    }
}
