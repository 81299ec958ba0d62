package org.petersen.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.sbml.Samples.L2;
import static org.petersen.sbml.Samples.L3;
import static org.petersen.sbml.Samples.NETWORK;
import static org.petersen.sbml.Samples.change;
import static org.petersen.sbml.Samples.file;
import static org.petersen.sbml.Samples.model;
import static org.petersen.sbml.Samples.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Model;

class ReadingTest {
    private static final Map<String, Double> START = Map.of("A", 3.0, "B", 1.0);

    @Test
    void aNetworkBecomesAMatrixOfConcentrations() {
        Model model = model(NETWORK);
        assertThat(model.components()).extracting(Component::id).containsExactly("A", "B");
        assertThat(value(model, model.components().get(0).initial().orElseThrow(), Map.of()))
                .isEqualTo(3);
        // The local k of 0.5 and 6 mol of A give 3 mol/s.
        assertThat(change(model, "A", START)).isEqualTo(-3.0 / 2);
        assertThat(change(model, "B", START)).isCloseTo(3 * 3.0 / 5, within(1e-15));
        assertThat(value(model, Expr.symbol("flux"), START)).isEqualTo(3);
        assertThat(value(model, Expr.symbol("C"), START)).isEqualTo(2);
        assertThat(model.components().get(0).unit()).isEqualTo("mol/L");
        assertThat(model.omissions()).isEmpty();
    }

    @Test
    void anInitialAssignmentSeesOnlyTheStart() {
        assertThat(value(model(NETWORK), Expr.symbol("B0"), Map.of("B", 9.0))).isEqualTo(1);
    }

    @Test
    void whatAMatrixCannotHoldIsNamed() {
        Model model = model(file(L2, """
                <listOfUnitDefinitions><unitDefinition id='time'><listOfUnits><unit kind='second' multiplier='3600'/></listOfUnits></unitDefinition></listOfUnitDefinitions>
                <listOfCompartments><compartment id='V' constant='false'/></listOfCompartments>
                <listOfParameters><parameter id='x' value='1' constant='false'/><parameter id='y' constant='false'/></listOfParameters>
                <listOfRules>
                  <rateRule variable='x'>{<apply><csymbol definitionURL='http://www.sbml.org/sbml/symbols/delay'/><ci>x</ci><cn>1</cn></apply>}</rateRule>
                  <algebraicRule>{<apply><minus/><ci>x</ci><ci>y</ci></apply>}</algebraicRule>
                  <assignmentRule variable='V'>{<ci>x</ci>}</assignmentRule>
                </listOfRules>
                <listOfReactions><reaction id='r' fast='true'/></listOfReactions>
                <listOfEvents><event id='dose'><trigger>{<true/>}</trigger></event></listOfEvents>
                """));
        assertThat(model.with("x", 2).omissions())
                .containsExactly(
                        "the event 'dose'",
                        "the rate rule for 'x'",
                        "the algebraic rule 0 = x - y",
                        "the formula for the size of the compartment 'V'",
                        "that the reaction 'r' is fast",
                        "the function delay",
                        "that the unit of time is h, not the day");
    }

    @Test
    void level1HasItsOwnNamesAndPrecedence() {
        Model model = model("""
                <sbml xmlns='http://www.sbml.org/sbml/level1' level='1' version='1'><model name='old'>
                <listOfCompartments><compartment name='c'/></listOfCompartments>
                <listOfSpecies><specie name='S' compartment='c' initialAmount='2'/></listOfSpecies>
                <listOfParameters><parameter name='a' value='0'/><parameter name='b' value='0'/></listOfParameters>
                <listOfRules><parameterRule name='a' formula='-2^2 + 2^3^2'/><parameterRule name='b' formula='log(exp(2)) + sqr(3) + 10^-1'/></listOfRules>
                <listOfReactions><reaction name='r'>
                  <listOfReactants><specieReference specie='S' stoichiometry='3' denominator='2'/></listOfReactants>
                  <kineticLaw formula='4*S'/>
                </reaction></listOfReactions></model></sbml>
                """);
        assertThat(value(model, Expr.symbol("a"), Map.of())).isEqualTo(4 + 64);
        assertThat(value(model, Expr.symbol("b"), Map.of())).isCloseTo(11.1, within(1e-14));
        assertThat(change(model, "S", Map.of("S", 2.0))).isEqualTo(-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <parameter id='Y_H' value='0,67' constant='true'/> | <parameter> 'Y_H' has value="0,67": write a number with a decimal point
            <parameter id='Y_H' value='1e999' constant='true'/> | too large
            <parameter id='Y_H' vlaue='1' constant='true'/> | 'vlaue'. Did you mean 'value'?
            <parameter id='Y_H' value='1'/> | lacks the attribute 'constant'
            <parameter id='Y H' constant='true'/> | an id has only letters
            <paramter id='a' constant='true'/> | cannot hold <paramter>. Did you mean 'parameter'?
            <parameter id='a' constant='true'/><parameter id='a' constant='true'/> | the id 'a' is already that of the <parameter> in line 3
            <parameter id='a' constant='true'><annotation><p:parameter mni='1'/></annotation></parameter> | Did you mean 'min'?
            <parameter id='a' constant='true'><annotation><p:parameter roles='temprature'/></annotation></parameter> | Did you mean 'temperature'?
            <parameter id='a' constant='true'><annotation><p:component phase='gas'/></annotation></parameter> | does not belong here
            <parameter id='a' constant='true'><annotation><p:parameter><content/></p:parameter></annotation></parameter> | cannot hold <content>
            <parameter id='a' constant='true'><annotation><parameter xmlns='urn:petersen:sbml:2'/></annotation></parameter> | is not known
            <parameter id='a' constant='true'><p:parameter/></parameter> | cannot hold <parameter>
            <parameter id='a' constant='true'></parametre> | not well-formed XML
            """)
    void aSlipIsRefusedWithItsLine(String parameters, String message) {
        assertThatThrownBy(() -> model(file(L3, "<listOfParameters>\n" + parameters + "</listOfParameters>")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.xml: line 3: ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <speciesReference species='A'/> | <speciesReference species='AA'/> | the species 'AA' is not declared
            <assignmentRule variable='C'> | <assignmentRule variable='flux'> | 'flux' has a second rule
            <assignmentRule variable='C'> | <assignmentRule variable='n'> | 'n' is constant
            <assignmentRule variable='C'> | <assignmentRule variable='B'> | both a rule and a reaction change 'B'
            <ci>k</ci><ci>A</ci> | <ci>flux</ci><ci>A</ci> | is defined in a circle
            <ci>k</ci><ci>A</ci> | <ci>A</ci> | takes 2 arguments, but is called with 1
            <times/><ci>k</ci> | <ci>first</ci><ci>k</ci> | 'first' calls itself
            <cn>2</cn> | <cn>2,5</cn> | <cn> holds '2,5'
            <bvar><ci>x</ci> | <bvar><ci/> | which is not an id
            <times/><cn>2</cn> | <divide/> | takes 2 arguments, not 1
            <times/><cn>2</cn> | <sum/> | not with this <sum>
            level='2' | level='3' | is not known
            """)
    void aContradictionIsRefusedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> model(NETWORK.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.xml: line ")
                .hasMessageContaining(message);
    }

    @Test
    void anEntityCannotReadAnotherFile(@TempDir Path folder) throws IOException {
        Path marker = Files.writeString(folder.resolve("marker.txt"), "MARKER");
        String xml = "<!DOCTYPE sbml [<!ENTITY e SYSTEM '" + marker.toUri() + "'>]>" + file(L3, "<notes>&e;</notes>");
        assertThatThrownBy(() -> model(xml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("DOCTYPE")
                .hasMessageNotContaining("MARKER");
    }
}
