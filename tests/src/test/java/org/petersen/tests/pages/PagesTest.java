package org.petersen.tests.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.check.Checks;
import org.petersen.html.HtmlDoc;
import org.petersen.html.Page;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Process;

/** What a page prints must be what the model computes. */
class PagesTest {
    private static final Processor SAXON = new Processor(false);
    private static final List<Op> OPS = List.of(
            Op.ADD, Op.SUB, Op.SUB, Op.MUL, Op.MUL, Op.DIV, Op.POW, Op.NEG, Op.MAX, Op.ABS, Op.SQRT, Op.LOG10, Op.IF);

    private final Random random = new Random(1);

    @TempDir
    Path folder;

    static Stream<String> models() {
        return LibrarySite.names(Model.class);
    }

    static Stream<String> interfaces() {
        return LibrarySite.names(Interface.class);
    }

    private static XdmNode page(String name) throws SaxonApiException {
        return SAXON.newDocumentBuilder().build(LibrarySite.page(name).toFile());
    }

    private XdmNode page(Model model) throws SaxonApiException {
        Path file = HtmlDoc.write(List.of(new Page(model, Checks.run(model))), folder)
                .get(0);
        return SAXON.newDocumentBuilder().build(file.toFile());
    }

    private static List<XdmNode> select(XdmNode node, String xpath) throws SaxonApiException {
        return SAXON.newXPathCompiler().evaluate(xpath, node).stream().asListOfNodes();
    }

    private static List<String> texts(XdmNode node, String xpath) throws SaxonApiException {
        return SAXON.newXPathCompiler().evaluate(xpath, node).stream()
                .map(XdmItem::getStringValue)
                .toList();
    }

    private void assertPrints(XdmNode cell, Expr expected) {
        assertSame(PrintedFormula.in(cell), expected);
    }

    /** Every symbol gets a value of its own, so that none can stand in for another. */
    private void assertSame(Expr printed, Expr expected) {
        for (int trial = 0; trial < 3; trial++) {
            Map<String, Double> values = new HashMap<>();
            Stream.concat(expected.symbols().stream(), printed.symbols().stream())
                    .forEach(id -> values.put(id, 0.2 + 2 * random.nextDouble()));
            double value = expected.evaluate(values);
            assertThat(printed.evaluate(values))
                    .as("%s printed as %s", expected, printed)
                    .isCloseTo(value, within(Double.isFinite(value) ? 1e-10 * Math.abs(value) : 0));
        }
    }

    /** The view of values, as a reader sees it, to its four digits. */
    private static void assertShows(XdmNode cell, double expected) {
        String shown = cell.select(Steps.child("data"))
                .map(XdmNode::getStringValue)
                .findFirst()
                .orElse("0");
        String plain = Normalizer.normalize(shown.replace("×10", "e"), Normalizer.Form.NFKC);
        assertThat(Double.parseDouble(plain.replace('−', '-')))
                .isCloseTo(
                        Double.isNaN(expected) ? 0 : expected,
                        within(1e-12 + (Double.isNaN(expected) ? 0 : 5e-4 * Math.abs(expected))));
    }

    /** NaN if it needs a concentration, or a parameter that has no value. */
    private static double valueOf(Expr formula, Map<String, Expr> formulas) {
        Map<String, Double> values = new HashMap<>();
        formula.symbols()
                .forEach(id ->
                        values.put(id, formulas.containsKey(id) ? valueOf(formulas.get(id), formulas) : Double.NaN));
        return formula.evaluate(values);
    }

    private void assertPrints(XdmNode page, List<Derived> equations) throws SaxonApiException {

        Map<String, XdmNode> cells = new HashMap<>();
        select(page, "//*:tr[@id]/*:td[2]")
                .forEach(cell -> cells.put(cell.getParent().attribute("id"), cell));
        for (Derived equation : equations) {
            assertPrints(cells.get("q-" + equation.id()), equation.formula());
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelsFormulasReadBack(String name) throws SaxonApiException {
        Model model = Library.model(name);
        XdmNode page = page(name);
        List<Component> components = model.components();
        Map<String, Expr> formulas = model.formulas();
        assertThat(texts(page, "(//*[@id = 'matrix']//*:thead)[1]//*:th/*:a/@href"))
                .isEqualTo(components.stream().map(c -> "#q-" + c.id()).toList());
        for (Process process : model.processes()) {
            List<XdmNode> cells = select(page, "//*[@id = 'q-" + process.id() + "']/*:td");
            for (int i = 0; i < components.size(); i++) {
                Expr coefficient = process.coefficient(components.get(i).id());
                assertPrints(cells.get(i), coefficient);
                assertShows(cells.get(i), valueOf(coefficient, formulas));
            }
            assertPrints(cells.get(components.size()), process.rate().orElse(Expr.ZERO));
        }
        List<XdmNode> contents = select(page, "(//*[@id = 'composition']//*:table)[1]//*:td");
        assertThat(contents).hasSize(components.size() * model.properties().size());
        for (int i = 0; i < contents.size(); i++) {
            String property = model.properties().get(i / components.size()).id();
            assertPrints(contents.get(i), components.get(i % components.size()).content(property));
        }
        for (Parameter parameter : model.parameters()) {
            XdmNode cell = select(page, "//*[@id = 'q-" + parameter.id() + "']/*[@class = 'number']")
                    .get(0);
            assertPrints(cell, parameter.value().orElse(Expr.ZERO));
            assertThat(cell.getStringValue().contains("not given"))
                    .isEqualTo(parameter.value().isEmpty());
        }
        assertPrints(page, model.derived());
    }

    @ParameterizedTest
    @MethodSource("interfaces")
    void anInterfacesEquationsReadBack(String name) throws SaxonApiException {
        Interface link = Library.conversion(name);
        assertThat(link.assignments()).isNotEmpty();
        assertPrints(page(name), link.assignments());
    }

    @Test
    void randomFormulasKeepTheirBrackets() throws SaxonApiException {
        List<Derived> equations = new ArrayList<>();
        for (int i = 0; i < 250; i++) {
            equations.add(new Derived(Label.of("f" + i), formula(3), false));
        }
        for (String chain : List.of(
                "a*b/(c + b)*c/(a + c)*b", "-a*b/(b + c)", "(a*b/(b + c))^c", "a - a/b*c/a", "a/(b*c/(a + c))")) {
            equations.add(new Derived(Label.of("f" + equations.size()), Expr.parse(chain), false));
        }
        Model model = Model.builder(About.of("random"))
                .parameters(Stream.of("a", "b", "c")
                        .map(id -> Parameter.of(Label.of(id), 1))
                        .toList())
                .derived(equations)
                .build();
        assertPrints(page(model), equations);
    }

    private Expr formula(int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            List<Expr> leaves =
                    List.of(Expr.symbol("a"), Expr.symbol("b"), Expr.symbol("c"), Expr.number(-2), Expr.number(2.5e-7));
            return leaves.get(random.nextInt(leaves.size()));
        }
        Op op = OPS.get(random.nextInt(OPS.size()));
        Expr[] args =
                Stream.generate(() -> formula(depth - 1)).limit(op.arity()).toArray(Expr[]::new);
        if (op == Op.IF) {
            args[0] = Expr.parse("(a < b || b >= c) && !(a > c)");
        }
        return Expr.of(op, args);
    }

    @ParameterizedTest
    @MethodSource({"models", "interfaces"})
    void everySymbolLinksToItsOneDefinition(String name) throws SaxonApiException {
        XdmNode page = page(name);
        List<String> ids = texts(page, "//@id");
        assertThat(ids).doesNotHaveDuplicates();
        assertThat(texts(page, "distinct-values(//@href[starts-with(., '#')]) ! substring(., 2)"))
                .isNotEmpty()
                .isSubsetOf(ids);
        assertThat(texts(page, "distinct-values(//*:td/*:span//*:mi[not(*)][not(ancestor::*:a)])"))
                .isSubsetOf("min", "max", "exp", "ln", "log", "ν", "ι");
    }

    /** A table on paper leaves out its empty rows, and writes out its long entries below. */
    @ParameterizedTest
    @ValueSource(strings = {"asm1", "adm1", "rwqm1"})
    void thePrintedMatrixHasEveryCoefficient(String name) throws SaxonApiException {
        Model model = Library.model(name);
        XdmNode paper =
                select(page(name), "//*[@id = 'matrix']//*[@class = 'paper']").get(0);
        Map<String, XdmNode> named = new HashMap<>();
        for (XdmNode line : select(paper, "*:p")) {
            named.put(texts(line, "*:span[1]").get(0), select(line, "*:span[3]").get(0));
        }
        Map<String, Expr> printed = new HashMap<>();
        for (XdmNode table : select(paper, "*:table")) {
            List<String> columns = texts(table, "*:thead//*:th/*:a/@href ! substring(., 4)");
            for (XdmNode row : select(table, "*:tbody/*:tr")) {
                String process = texts(row, "*:th/@title").get(0);
                List<XdmNode> cells = row.select(Steps.child("td")).asListOfNodes();
                for (int i = 0; i < cells.size(); i++) {
                    String place = process + " " + columns.get(i);
                    cells.get(i)
                            .select(Steps.child("span"))
                            .forEach(span -> printed.put(
                                    place, PrintedFormula.of(named.getOrDefault(span.getStringValue(), span))));
                }
            }
        }
        model.processes()
                .forEach(process -> model.components()
                        .forEach(component -> assertSame(
                                printed.getOrDefault(process.id() + " " + component.id(), Expr.ZERO),
                                process.coefficient(component.id()))));
    }

    @Test
    void aChangedValueReachesThePage() throws SaxonApiException {
        assertThat(texts(page(Library.model("asm1").with("Y_H", 0.5)), "//*[@id = 'q-Y_H']/*[@class = 'number']"))
                .containsExactly("0.5");
    }
}
