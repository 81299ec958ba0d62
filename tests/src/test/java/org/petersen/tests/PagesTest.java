package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.html.HtmlDoc;
import org.petersen.html.Page;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Item;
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

    @TempDir
    static Path shared;

    private static final Map<String, Path> WRITTEN = new HashMap<>();

    /** The page of a library item, written once for all tests. */
    private static Path written(String name) {
        return WRITTEN.computeIfAbsent(name, key -> write(LibraryFiles.read(name), shared.resolve(name)));
    }

    private static XdmNode page(String name) throws SaxonApiException {
        return SAXON.newDocumentBuilder().build(written(name).toFile());
    }

    private static Path write(Item item, Path folder) {
        return HtmlDoc.write(List.of(new Page(item, LibraryFiles.check(item))), folder)
                .get(0);
    }

    private XdmNode page(Item item) throws SaxonApiException {
        return SAXON.newDocumentBuilder().build(write(item, folder).toFile());
    }

    private static List<XdmNode> select(XdmNode node, String xpath) throws SaxonApiException {
        return SAXON.newXPathCompiler().evaluate(xpath, node).stream().asListOfNodes();
    }

    private static List<String> texts(XdmNode node, String xpath) throws SaxonApiException {
        return select(node, xpath).stream().map(XdmItem::getStringValue).toList();
    }

    /** Every symbol gets a value of its own, so that none can stand in for another. */
    private void assertPrints(XdmNode cell, Expr expected) {
        Expr printed = PrintedFormula.in(cell);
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

    private void assertPrints(XdmNode page, List<Derived> equations) throws SaxonApiException {
        assertThat(equations).isNotEmpty();
        Map<String, XdmNode> cells = new HashMap<>();
        select(page, "//*:tr[@id]/*:td[2]")
                .forEach(cell -> cells.put(cell.getParent().attribute("id"), cell));
        for (Derived equation : equations) {
            assertPrints(cells.get("q-" + equation.id()), equation.formula());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm1", "adm1"})
    void aModelsFormulasReadBack(String name) throws SaxonApiException {
        Model model = (Model) LibraryFiles.read(name);
        XdmNode page = page(name);
        List<Component> components = model.components();
        assertThat(texts(page, "(//*[@id = 'matrix']//*:thead)[1]//*:th/*:a/@href"))
                .isEqualTo(components.stream().map(c -> "#q-" + c.id()).toList());
        for (Process process : model.processes()) {
            List<XdmNode> cells = select(page, "//*[@id = 'q-" + process.id() + "']/*:td");
            for (int i = 0; i < components.size(); i++) {
                assertPrints(cells.get(i), process.coefficient(components.get(i).id()));
            }
            assertPrints(cells.get(components.size()), process.rate().orElseThrow());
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
            assertPrints(cell, parameter.value().orElseThrow());
        }
        assertPrints(page, model.derived());
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm1-adm1", "adm1-asm1"})
    void anInterfacesEquationsReadBack(String name) throws SaxonApiException {
        Interface link = (Interface) LibraryFiles.read(name);
        assertPrints(page(name), link.assignments());
    }

    @Test
    void randomFormulasKeepTheirBrackets() throws SaxonApiException {
        List<Derived> equations = new ArrayList<>();
        for (int i = 0; i < 250; i++) {
            equations.add(new Derived(Label.of("f" + i), formula(3), false));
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
    @ValueSource(strings = {"asm1", "adm1", "asm1-adm1"})
    void everyLinkLeadsToOnePlaceAndTheBytesRepeat(String name) throws SaxonApiException {
        XdmNode page = page(name);
        List<String> ids = texts(page, "//@id");
        assertThat(ids).doesNotHaveDuplicates();
        assertThat(texts(page, "//*:body//@href[. != 'index.html']"))
                .isNotEmpty()
                .allMatch(href -> ids.contains(href.substring(1)));
        assertThat(texts(page, "//*:td/*:span//*:mi[not(*)][not(ancestor::*:a)]"))
                .isSubsetOf("min", "max", "exp", "ln", "log", "ν", "ι");
        assertThat(write(LibraryFiles.read(name), folder)).hasSameBinaryContentAs(written(name));
    }

    @Test
    void aChangedValueReachesThePage() throws SaxonApiException {
        assertThat(texts(page(LibraryFiles.read("asm1").with("Y_H", 0.5)), "//*[@id = 'q-Y_H']/*[@class = 'number']"))
                .containsExactly("0.5");
    }
}
