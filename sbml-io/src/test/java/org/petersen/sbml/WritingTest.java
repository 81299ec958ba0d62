package org.petersen.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.sbml.Samples.L3;
import static org.petersen.sbml.Samples.NETWORK;
import static org.petersen.sbml.Samples.change;
import static org.petersen.sbml.Samples.file;
import static org.petersen.sbml.Samples.model;
import static org.petersen.sbml.Samples.value;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.Role;
import org.petersen.sbml.internal.document.UnitDefinitions;

class WritingTest {
    private static final Map<String, Double> START = Map.of("A", 3.0, "B", 1.0);

    private static Model built(String coefficient, String rate) {
        return Model.builder(About.of("built"))
                .properties(List.of(new Property("COD", "", "g COD", true)))
                .components(List.of(Component.of(
                        Label.of("S", "g COD/m3", Role.SUBSTRATE), Phase.SOLUBLE, Map.of("COD", Expr.ONE))))
                .parameters(List.of(Parameter.of(Label.of("Y_H", "g COD/g COD"), 0.625)))
                .processes(List.of(Process.of("p", Map.of("S", Expr.parse(coefficient)), Expr.parse(rate))))
                .build();
    }

    @ParameterizedTest
    @EnumSource(SbmlLevel.class)
    void bracketsSurvive(SbmlLevel level) {
        Model model = built("-(1-Y_H)/(20/7*Y_H)", "(6/S)^2");
        Model read = model(Sbml.toXml(model, level));
        assertThat(read.processes()).isEqualTo(model.processes());
        assertThat(read.components()).isEqualTo(model.components());
        assertThat(change(read, "S", Map.of("S", 3.0))).isCloseTo(-0.21 * 4, within(1e-15));
    }

    @Test
    void aCoefficientThatFollowsAStateIsARule() {
        Model read = model(Sbml.toXml(built("-S/2", "1")));
        assertThat(change(read, "S", Map.of("S", 3.0))).isEqualTo(-1.5);
    }

    @net.jqwik.api.Property(seed = "1", tries = 200)
    void numbersKeepEveryBit(@ForAll long bits) {
        double number = Double.longBitsToDouble(new SplittableRandom(bits).nextLong() & 0xFFEFFFFFFFFFFFFFL);
        Model model = built("1", "1").with("Y_H", number).toBuilder()
                .derived(List.of(new Derived(Label.of("d"), Expr.number(number), false)))
                .build();
        assertThat(model(Sbml.toXml(model)).formulas())
                .isEqualTo(Map.of("Y_H", Expr.number(number), "d", Expr.number(number)));
    }

    @Test
    void anIncompleteModelWithAwkwardIdsIsValid() {
        Model model = Model.builder(About.of("my model"))
                .components(List.of(
                        Component.of(Label.of("S,O2", "furlongs"), Phase.GAS, Map.of()),
                        Component.of(Label.of("S_O2"), Phase.GAS, Map.of())))
                .parameters(List.of(Parameter.of(Label.of("µ"), 2)))
                .processes(List.of(
                        new Process(
                                "1",
                                "<a> & \"b\"",
                                Model.LIQUID,
                                Map.of("S,O2", Expr.parse("µ*unknown")),
                                Optional.empty(),
                                Optional.empty()),
                        Process.of("S_O2", Map.of(), Expr.parse("monod(S_O2)"))))
                .build();
        Model read = model(Sbml.toXml(model));
        assertThat(read.components().get(0).label())
                .isEqualTo(new Label("S_O2_2", "S,O2", "furlongs", "", List.of("S,O2"), Set.of()));
        assertThat(read.processes().get(0))
                .isEqualTo(new Process(
                        "_1",
                        "<a> & \"b\"",
                        Model.LIQUID,
                        Map.of("S_O2_2", Expr.parse("mu*unknown")),
                        Optional.empty(),
                        Optional.empty()));
        assertThat(read.processes().get(1).rate()).contains(Expr.parse("monod(S_O2)"));
        assertThat(read.formulas()).containsOnlyKeys("mu");
    }

    @Test
    void anUnsolvedCoefficientAndWhatAProcessConservesSurvive() {
        Model model = built("1", "S").toBuilder()
                .processes(List.of(Process.of("p", Map.of("S", Process.UNKNOWN), Expr.ONE)))
                .conservedFor(Map.of("p", List.of("COD")))
                .build();
        Model read = model(Sbml.toXml(model));
        assertThat(read.processes()).isEqualTo(model.processes());
        assertThat(read.parameters()).isEqualTo(model.parameters());
        assertThat(read.conservedFor()).isEqualTo(model.conservedFor());
        Map<String, List<String>> nothing = Map.of("p", List.of());
        assertThat(model(Sbml.toXml(read.toBuilder().conservedFor(nothing).build()))
                        .conservedFor())
                .isEqualTo(nothing);
    }

    @Test
    void aChangedValueChangesOneLine() {
        Model model = model(NETWORK);
        assertThat(Sbml.toXml(model.with("r_k", 0.25)))
                .contains("<localParameter id=\"k\" value=\"0.25\"/>", "<functionDefinition")
                .isEqualTo(Sbml.toXml(model).replace("value=\"0.5\"", "value=\"0.25\""));
    }

    @Test
    void aChangedRateKeepsItsMeaningAmongAmountsAndLeavesOtherFormulasTheirs() {
        Model model = model(NETWORK);
        Process faster = new Process(
                "r",
                "",
                "in",
                Map.of("A", Expr.parse("-2"), "B", Expr.symbol("n")),
                Optional.of(Expr.parse("k*A")),
                Optional.empty());
        Model read =
                model(Sbml.toXml(model.toBuilder().processes(List.of(faster)).build()));
        assertThat(change(read, "A", START)).isEqualTo(-600);
        assertThat(change(read, "B", START)).isCloseTo(360, within(1e-12));
        assertThat(value(read, Expr.symbol("flux"), START)).isEqualTo(3);
    }

    @Test
    void partsCanBeAddedAndRemoved() {
        Model model = model(NETWORK);
        Component added = new Component(
                Label.of("D", "mol N/L"),
                Phase.PARTICULATE,
                "out",
                Map.of(),
                Optional.of(Expr.ONE),
                true,
                Optional.empty(),
                Optional.empty());
        Process decay = new Process(
                "decay", "", "out", Map.of("D", Expr.parse("-1")), Optional.of(Expr.parse("n*D")), Optional.empty());
        Model changed = model.toBuilder()
                .components(List.of(added, model.components().get(1)))
                .derived(List.of())
                .processes(List.of(decay))
                .build();
        Model read = model(Sbml.toXml(changed));
        assertThat(read.components()).isEqualTo(changed.components());
        assertThat(read.processes()).containsExactly(decay);
        assertThat(read.derived()).isEmpty();
    }

    @Test
    void whatOnlyLevel2SaysComesBackFromLevel3() {
        assertThat(Sbml.toXml(model(Sbml.toXml(model(NETWORK))), SbmlLevel.L2V4))
                .containsPattern("<compartment id=\"in\"[^>]* outside=\"out\"")
                .containsPattern("<species id=\"A\"[^>]* charge=\"-1\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            L2V4 | <trigger initialValue='true' persistent='true'>{<true/>}</trigger><priority>{<cn>1</cn>}</priority> | the priority of the event 'e'
            L2V4 | <trigger initialValue='false' persistent='true'>{<true/>}</trigger> | can fire at the start
            L2V4 | <trigger initialValue='true' persistent='false'>{<true/>}</trigger> | is not persistent
            L3V1 | <trigger initialValue='true' persistent='true'/> | without a formula
            """)
    void whatALevelCannotExpressIsRefusedByName(SbmlLevel level, String parts, String message) {
        Model model = model(file(
                L3,
                "<listOfEvents><event id='e' useValuesFromTriggerTime='true'>" + parts + "</event></listOfEvents>"));
        assertThat(Sbml.toXml(model)).contains("<event id=\"e\"");
        assertThatThrownBy(() -> Sbml.toXml(model, level))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.xml: line 2: ")
                .hasMessageContaining(message);
    }

    @Test
    void level2TakesAConversionFactorIntoTheCoefficientAndSaysSo(@TempDir Path folder) {
        Component converted = new Component(
                Label.of("S"),
                Phase.SOLUBLE,
                Model.LIQUID,
                Map.of(),
                Optional.empty(),
                true,
                Optional.empty(),
                Optional.of("Y_H"));
        Path file = folder.resolve("m.xml");
        assertThat(Sbml.write(
                        built("-2", "4").toBuilder()
                                .components(List.of(converted))
                                .build(),
                        file,
                        SbmlLevel.L2V4))
                .singleElement()
                .asString()
                .contains("conversion factors");
        assertThat(change((Model) Sbml.read(file), "S", Map.of())).isEqualTo(-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g COD/m3 | g_per_m3
            gN.m-3 | g_per_m3
            g K/m³ | g_per_m3
            mg N L-1 | mg_per_L
            µmol/l | umol_per_L
            g COD/(g COD d) | per_d
            g N (g COD)-1 | dimensionless
            m3.gCOD-1.d-1 | m3_per_g_d
            bar m3/(kmol K) | bar_m3_per_kmol_K
            1/day | per_d
            °C | degC
            - | dimensionless
            g | gram
            g/(m3 | ''
            furlongs | ''
            """)
    void unitTextsBecomeDefinitions(String text, String id) {
        assertThat(new UnitDefinitions(new ArrayList<>()).id(text)).isEqualTo(id);
    }

    @Test
    void aMilligramPerLitreInACubicMetreIsAGram() {
        assertThat(new UnitDefinitions(new ArrayList<>()).amount("mg N/L", "m3"))
                .isEqualTo("gram");
    }
}
