package org.petersen.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.check.Cause;
import org.petersen.check.Checks;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.compare.Diff;
import org.petersen.exchange.internal.formula.LiveFormula;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.About;
import org.petersen.model.Compartment;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.Role;
import org.petersen.model.Translator;
import org.petersen.plant.Plant;
import org.petersen.sbml.Sbml;
import org.petersen.sbml.SbmlLevel;

/** The kinds of fault that users of other tools have met, each with a small input and its right result. */
class TrapsTest {
    private static final String SBML =
            "<sbml xmlns='http://www.sbml.org/sbml/level3/version2/core' level='3' version='2'>";

    @TempDir
    Path folder;

    private static List<Finding> findings(Model model, Severity severity) {
        return Checks.run(model).findings().stream()
                .filter(finding -> finding.severity() == severity)
                .toList();
    }

    private static Model read(String sbml) {
        return (Model) Sbml.read(sbml.getBytes(UTF_8), "m.xml");
    }

    /** Runs a command in which a word such as {@code @m.xml} is a file of the test. */
    private Cli run(String command) {
        return Cli.run(Stream.of(command.split(" ", -1))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    }

    /** A row of ASM1, with the contents of COD, N and charge. */
    private Model asm1Row(String row) {
        return Library.model(Cli.write(
                        folder,
                        "m.csv",
                        "process,S_ALK,S_O,S_NO,S_NH,S_ND,X_BA\n" + row
                                + "\nCOD,,-1,-64/14,,,1\nN,,,1,1,1,\ncharge,-1,,-1/14,1/14,,\n\nY_A,0.24\n")
                .toString());
    }

    /** The coefficients of S_A, S_B and S_C after a conversion. */
    private List<Double> through(String format, String coefficients) {
        Cli.write(
                folder,
                "m.csv",
                "process,S_A,S_B,S_C\nstep," + coefficients
                        + "\nother,-1,1,\n\nname,value\nY_H,0.625\na,6\nb,3\nc,2\npH,7\n");
        run("convert @m.csv @copy." + format).ok();
        Map<String, Double> values = Map.of("Y_H", 0.625, "a", 6.0, "b", 3.0, "c", 2.0, "pH", 7.0);
        Process step = Library.model(folder.resolve("copy." + format).toString())
                .processes()
                .get(0);
        return Stream.of("S_A", "S_B", "S_C")
                .map(id -> step.coefficient(id).evaluate(values))
                .toList();
    }

    @Test
    void aFlippedSign() {
        Model model = PlantedFaultsTest.with(Library.model("asm2d"), "fermentation", "S_NH4", Expr.parse("-i_N_SF"));
        assertThat(findings(model, Severity.ERROR))
                .filteredOn(finding -> finding.property().equals(Optional.of("N")))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.process()).contains("fermentation");
                    assertThat(finding.residual().orElseThrow()).isCloseTo(-0.06, within(1e-15));
                    assertThat(finding.formula().orElseThrow()).hasToString("-2*i_N_SF");
                    assertThat(finding.causes().get(0).kind()).isEqualTo(Cause.Kind.SIGN);
                    assertThat(finding.causes().get(0).component()).contains("S_NH4");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv", "tsv", "json", "xml"})
    void bracketsLostOnExport(String format) {
        List<Double> values = through(format, "(1-Y_H)/(20/7*Y_H),(a/b)^c,1");
        assertThat(values.get(0)).isCloseTo(0.21, within(1e-15));
        assertThat(values.get(1)).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv", "tsv", "json", "xml"})
    void precedence(String format) {
        List<Double> values = through(format, "10^-pH,-2^2,2^3^2");
        assertThat(values.get(0)).isCloseTo(1e-7, within(1e-21));
        assertThat(values).endsWith(-4.0, 512.0);
        assertThat(Stream.of("-2^2", "2^3^2")
                        .map(excel -> LiveFormula.read(excel, (sheet, cell) -> List.of())
                                .evaluate(Map.of())))
                .containsExactly(4.0, 64.0);
    }

    @Test
    void roundingTakenForAnError() {
        Model model = asm1Row("nitrification,-1/(7*Y_A),-(4.57-Y_A)/Y_A,1/Y_A,-1/Y_A,,1\nammonification,1/14,,,1,-1,");
        assertThat(findings(model, Severity.ERROR)).isEmpty();
        assertThat(findings(model, Severity.WARNING))
                .filteredOn(finding -> finding.residual().isPresent())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.residual().orElseThrow()).isCloseTo(-0.00595, within(5e-6));
                    assertThat(finding.message()).contains("rounding", "4.57 for 64/14");
                });
    }

    @Test
    void aUnitSlip() {
        String nitrification = "nitrification,-1/(7*Y_A),-(64/14-Y_A)/Y_A,1/Y_A,-1/Y_A,,1\n";
        assertThat(findings(asm1Row(nitrification + "ammonification,1,,,1,-1,"), Severity.ERROR))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.property()).contains("charge");
                    assertThat(finding.residual().orElseThrow()).isCloseTo(-13.0 / 14, within(1e-14));
                    assertThat(finding.causes().get(0).kind()).isEqualTo(Cause.Kind.FACTOR);
                    assertThat(finding.causes().get(0).component()).contains("S_ALK");
                });
        asm1Row(nitrification + "ammonification,?,,,1,-1,");
        run("convert @m.csv @solved.xml").ok();
        Model solved = (Model) Library.open(folder.resolve("solved.xml"));
        assertThat(new Definitions(solved.formulas())
                        .value(solved.processes().get(1).coefficient("S_ALK"))
                        .orElseThrow())
                .isCloseTo(1.0 / 14, within(1e-15));
    }

    @Test
    void theWrongBiomassInARate() {
        Model model = Library.model("asm2d");
        assertThat(findings(model, Severity.WARNING)).isEmpty();
        List<Process> processes = new ArrayList<>(model.processes());
        processes.replaceAll(
                p -> p.id().equals("lysis_AUT") ? Process.of(p.id(), p.stoichiometry(), Expr.parse("b_AUT*X_H")) : p);
        Model wrong = model.toBuilder().processes(processes).build();
        assertThat(findings(wrong, Severity.ERROR)).isEmpty();
        assertThat(findings(wrong, Severity.WARNING))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message())
                        .contains("X_AUT is consumed by a rate that does not vanish with it", "'lysis_AUT'"));
        assertThat(Diff.of(model, wrong).differences())
                .singleElement()
                .asString()
                .contains("lysis_AUT", "X_H", "X_AUT");
    }

    /** 300.41 g/mol is the mass of a phosphate salt, where that of phosphorus is needed. */
    @Test
    void theMolarMassOfTheCompoundForTheElements() {
        Model grams = phosphate("g P");
        Model moles = phosphate("kmol P");
        assertThat(Checks.run(link("a/300.41"), grams, moles).findings())
                .filteredOn(finding -> finding.severity() == Severity.ERROR)
                .extracting(finding -> finding.property().orElseThrow())
                .containsExactly("P");
        Interface right = link("a/31/1000");
        assertThat(Checks.run(right, grams, moles).ok()).isTrue();
        assertThat(new Translator(right, grams, moles)
                        .translate(Map.of("A", 310.0), Map.of())
                        .concentrations())
                .containsEntry("A", 0.01);
    }

    private static Model phosphate(String unit) {
        return Model.builder(About.of("m"))
                .properties(List.of(new Property("P", "", unit, true)))
                .components(List.of(new Component(
                        Label.of("A", unit + "/m3"),
                        Phase.SOLUBLE,
                        "V",
                        Map.of("P", Expr.ONE),
                        Optional.empty(),
                        true,
                        Optional.empty(),
                        Optional.empty())))
                .compartments(List.of(new Compartment(Label.of("V", "m3"), 1)))
                .build();
    }

    private static Interface link(String output) {
        return new Interface(
                About.of("link"),
                "m",
                "m",
                List.of(Parameter.of(Label.of("a"), 310)),
                List.of(new Derived(Label.of("out"), Expr.parse(output), false)),
                Map.of("A", "a"),
                Map.of("A", "out"),
                List.of(new Interface.Conservation("P", "g P", Map.of(), Map.of())),
                List.of());
    }

    @Test
    void gasFlowNotRestatedAtAtmosphericPressure() {
        Result result = Benchmark.of(Library.plant("bsm2")).steady();
        assertThat(result.value("digester", "Q_gas")).isCloseTo(2708.343, within(1e-3));
        assertThat(result.criterion("MP")).isCloseTo(1065.352, within(1e-3));
    }

    @Test
    void ratesExportedWithoutTheVolume() {
        Component substrate = new Component(
                Label.of("S", "g/m3"),
                Phase.SOLUBLE,
                "V",
                Map.of(),
                Optional.of(Expr.number(10)),
                true,
                Optional.empty(),
                Optional.empty());
        Sbml.write(
                Model.builder(About.of("decay"))
                        .compartments(List.of(new Compartment(Label.of("V", "m3"), 1333)))
                        .components(List.of(substrate))
                        .parameters(List.of(Parameter.of(Label.of("k", "1/d"), 1)))
                        .processes(List.of(Process.of("decay", Map.of("S", Expr.number(-1)), Expr.parse("k*S"))))
                        .build(),
                folder.resolve("decay.xml"));
        String result = Outside.python(
                "libsbml, scipy", "-c", """
                import sys, libsbml
                from scipy.integrate import solve_ivp
                document = libsbml.readSBMLFromFile(sys.argv[1])
                assert document.checkConsistency() == 0, document.getErrorLog().toString()
                model = document.getModel()
                reaction, V = model.getReaction(0), model.getCompartment(0).getSize()
                law = libsbml.formulaToL3String(reaction.getKineticLaw().getMath())
                used, k = reaction.getReactant(0).getStoichiometry(), model.getParameter(0).getValue()
                change = lambda t, y: [-used * eval(law, dict(V=V, k=k, S=y[0])) / V]
                print(solve_ivp(change, (0, 1), [model.getSpecies(0).getInitialConcentration()], rtol=1e-9).y[0][-1])
                """, folder.resolve("decay.xml").toString());
        assertThat(Double.parseDouble(result)).isCloseTo(10 / Math.E, within(1e-5));
    }

    @Test
    void staleDerivedValues() {
        Model read = read(Sbml.toXml(Library.model("asm1").with("Y_H", 0.5)));
        Process growth = read.processes().get(0);
        assertThat(growth.coefficient("S_S")).hasToString("-1/Y_H");
        assertThat(growth.coefficient("S_O")).hasToString("-(1 - Y_H)/Y_H");
        assertThat(new Definitions(read.formulas()).value(growth.coefficient("S_S")))
                .hasValue(-2);
        assertThat(new Definitions(read.formulas()).value(growth.coefficient("S_O")))
                .hasValue(-1);
    }

    @Test
    void aSteadyStateThatIsTheWashedOutOne() {
        Plant plant = Library.plant("bsm2");
        assertThat(Benchmark.of(plant).steady().value("digester", "pH")).isCloseTo(7.263112, within(1e-6));
        for (Component component : Library.model("adm1").components()) {
            plant = component.has(Role.BIOMASS) ? plant.with("digester.initial." + component.id(), 0) : plant;
        }
        Result result = Benchmark.of(plant).steady();
        assertThat(result.criterion("MP")).isCloseTo(0, within(1e-6));
        assertThat(result.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("washout", "X_ac", "digester"));
    }

    @ParameterizedTest
    @CsvSource({"asm2d, S_F, S_A", "asm1, X_S, X_BH"})
    void zeroOverZero(String name, String first, String second) {
        Model model = Library.model(name);
        Map<String, Expr> state = new HashMap<>(model.formulas());
        model.components()
                .forEach(c -> state.put(c.id(), List.of(first, second).contains(c.id()) ? Expr.ZERO : Expr.ONE));
        Definitions values = new Definitions(state);
        assertThat(model.processes())
                .filteredOn(p -> Stream.of(first, second)
                        .anyMatch(id -> values.value(p.coefficient(id)).orElseThrow() < 0))
                .hasSizeGreaterThan(1)
                .allSatisfy(p -> assertThat(values.value(p.rate().orElseThrow()).orElseThrow())
                        .as(p.id())
                        .isCloseTo(0, within(0.0)));
    }

    @Test
    void zeroOverZeroInAnotherToolsModel() {
        Model model = (Model) Library.open(
                Outside.shared("third-party-models/qsdsan/_asm2d.tsv").toString());
        assertThat(findings(model, Severity.WARNING))
                .filteredOn(finding -> finding.message().contains("is 0/0 when S_O2"))
                .extracting(finding -> finding.process().orElseThrow())
                .hasSize(2)
                .allMatch(process -> process.contains("anox"));
    }

    @Test
    void negativeStatesHidden() {
        Stream<String> settings = Stream.concat(
                Stream.of("KLa=240", "X_H=1000"),
                Stream.of("X_TSS", "S_F", "S_A", "X_S", "X_I", "X_PAO", "X_PP", "X_PHA", "X_AUT")
                        .map(id -> id + "=0"));
        Cli run = Cli.run(Stream.concat(
                        Stream.of("simulate", "asm2d", "--duration", "1", "--steps", "1", "--select", "X_TSS"),
                        settings.flatMap(setting -> Stream.of("--set", setting)))
                .toArray());
        assertThat(Double.parseDouble(run.ok().lines().toList().get(2).split(",", -1)[1]))
                .isLessThan(-50);
        assertThat(run.err()).containsPattern("warning: 'X_TSS' is negative .* at t = \\d");
    }

    @Test
    void aSolverThatHangs() {
        Cli.write(
                folder,
                "m.xml",
                SBML
                        + "<model><listOfParameters><parameter id='S' value='1' constant='false'/></listOfParameters><listOfRules><rateRule variable='S'>"
                        + Archives.MATH
                        + "<apply><minus/><cn>-1</cn><apply><root/><ci>S</ci></apply></apply></math></rateRule></listOfRules></model></sbml>");
        Cli run = run("steady @m.xml");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("no steady state", "'S'");
    }

    @Test
    void recyclesAsFractions() {
        Result result = Benchmark.of(Library.plant("bsm1").with("influent.flow", 1.1 * 18446))
                .steady();
        assertThat(result.value("recycle", "Q")).isEqualTo(55338);
        assertThat(result.value("return", "Q")).isEqualTo(18446);
        assertThat(result.value("effluent", "Q")).isCloseTo(19905.6, within(1e-6));
    }

    @Test
    void anInputShorterThanTheRun() {
        String command = "simulate bsm1 --influent @in.csv";
        influent(14 * 24);
        run(command + " --set protocol.duration=20").isRefusedWith("in.csv", "days 0 to 13.9583", "day 20");
        assertThat(run(command + " --json").number("/window/to")).isEqualTo(14);
        assertThat(run(command + " --set protocol.duration=20 --extend hold").err())
                .contains("last row was held");
        influent(14 * 24 - 1);
        run(command).isRefusedWith("days 0 to 13.9167", "day 14");
    }

    private void influent(int hours) {
        Cli.write(
                folder,
                "in.csv",
                IntStream.range(0, hours)
                        .mapToObj(hour -> hour / 24.0 + ",30,69.5,51.2,202.32,28.17,0,0,0,0,31.56,6.95,10.59,7,18446\n")
                        .collect(
                                Collectors.joining("", "time,SI,SS,XI,XS,XBH,XBA,XP,SO,SNO,SNH,SND,XND,SALK,Q\n", "")));
    }

    @Test
    void aDecimalCommaInSbml() {
        Cli.write(
                folder,
                "m.xml",
                SBML
                        + "<model><listOfParameters><parameter id='Y_H' value='0,67' constant='true'/></listOfParameters></model></sbml>");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            run("check @m.xml").isRefusedWith("'Y_H'", "0,67", "decimal point");
            assertThat(Sbml.toXml(Library.model("asm1").with("Y_A", 0.67)))
                    .containsPattern("id=\"Y_A\"[^>]*value=\"0\\.67\"");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @EnumSource(SbmlLevel.class)
    void otherToolsContentLost(SbmlLevel level) {
        String notes = "<p xmlns=\"http://www.w3.org/1999/xhtml\"><b>µ</b><i>20 °C &amp; more</i></p>";
        String rdf =
                "<rdf:Description rdf:about=\"#k\"><rdf:Bag><rdf:li><rdf:Bag/></rdf:li></rdf:Bag></rdf:Description>";
        String layout =
                "<layout:layout layout:id=\"view\"><layout:dimensions layout:width=\"1\" layout:height=\"2\"/></layout:layout>";
        String root = SBML.replace(
                " level=",
                " xmlns:layout='http://www.sbml.org/sbml/level3/version1/layout/version1' layout:required='false' level=");
        String once = Sbml.toXml(
                read(root + "<model id='m'><notes>" + notes
                                + "</notes><listOfParameters><annotation><t:x xmlns:t='urn:t'>kept</t:x></annotation>"
                                + "<!-- why --><parameter id='k' metaid='k' sboTerm='SBO:0000002' value='1' constant='true'>"
                                + "<annotation xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><rdf:RDF>"
                                + rdf + "</rdf:RDF></annotation></parameter>"
                                + "</listOfParameters><layout:listOfLayouts>" + layout
                                + "</layout:listOfLayouts></model></sbml>")
                        .with("k", 2),
                level);
        assertThat(Sbml.toXml(read(once), level)).isEqualTo(once);
        assertThat(Sbml.toXml(read(once)))
                .contains(notes, rdf, layout, ">kept</t:x>", "<!-- why -->", "SBO:0000002", "layout:required=\"false\"")
                .doesNotContain("urn:petersen:sbml:levels");
    }

    @Test
    void aLibrarysLogNoise() {
        Cli run = Child.run(new ProcessBuilder(Child.command(EveryLibrary.class)).directory(folder.toFile()));
        run.ok();
        assertThat(run.err()).isEmpty();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("m.xlsx", "site");
    }

    /** A model whose entity names another file, given to each command in each way that it can arrive. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "check @m.xml --html @out/page.html",
                "check @matrix.csv --like @m.xml",
                "diff asm1 @m.xml",
                "convert @m.xml @out/m.xml",
                "convert @m.xml @out/m.omex",
                "doc @m.xml --out @out",
                "translate @m.xml @matrix.csv",
                "derive @matrix.csv --from @m.xml --to asm1 --out @out/m.xml",
                "steady @m.xml",
                "simulate @m.xml --duration 1",
                "simulate @whole.xml --duration 1",
                "steady @plant.json",
                "check @a.omex",
                "simulate @a.omex"
            })
    void externalEntities(String command) {
        String marker = "text-of-the-marker";
        String model = "<!DOCTYPE sbml [<!ENTITY e SYSTEM '"
                + Cli.write(folder, "marker.txt", marker).toUri() + "'>]>"
                + "<sbml xmlns='http://www.sbml.org/sbml/level3/version2/core' level='3' version='2'><model id='m'>"
                + "<notes><p xmlns='http://www.w3.org/1999/xhtml'>&e;</p></notes></model></sbml>";
        Cli.write(folder, "m.xml", model);
        Cli.write(folder, "matrix.csv", "process,S_S,X_BH,rate\ngrowth,-1,1,S_S\n");
        Cli.write(folder, "plant.json", """
                {"format": 1, "extends": "bsm1", "models": {"asm1": {"source": "m.xml"}}}""");
        Cli.write(folder, "whole.xml", """
                <sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1" c:required="true"
                      xmlns:c="http://www.sbml.org/sbml/level3/version1/comp/version1">
                  <model><c:listOfSubmodels><c:submodel c:id="a" c:modelRef="e"/></c:listOfSubmodels></model>
                  <c:listOfExternalModelDefinitions><c:externalModelDefinition c:id="e" c:source="m.xml"/>
                  </c:listOfExternalModelDefinitions></sbml>""");
        Archives.zip(
                folder.resolve("a.omex"),
                "manifest.xml",
                Archives.manifest("sim.xml"),
                "sim.xml",
                Archives.plain(),
                "decay.xml",
                model);

        Cli run = run(command);
        run.isRefusedWith("DOCTYPE");
        assertThat(run.out() + run.err()).doesNotContain(marker);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
