package org.petersen.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.sbml.Samples.change;
import static org.petersen.sbml.Samples.model;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.model.Model;

class DialectTest {
    private static final Map<String, Double> STATE = Map.of("S", 10.0, "X", 4.0);

    /** Growth is 2*X, with a yield of 0.5, and decay is a tenth of growth. */
    private static String dialect(String namespace, String size) {
        return Samples.file("<sbml " + namespace + " level='2' version='1'>", """
                <annotation xmlns:simba='http://www.simba.ifak.fhg.de/simba/'><simba:unknown a='1'/></annotation>
                <listOfUnitDefinitions/>
                <listOfCompartments><compartment id='V' SIZE/></listOfCompartments>
                <listOfSpecies>
                  <species id='S' compartment='V' initialConcentration='0.01' substanceUnits='g COD/m3'/>
                  <species id='X' compartment='V' initialConcentration='0.01' substanceUnits='g COD/m3'/>
                </listOfSpecies>
                <listOfParameters><parameter id='Y' value='0.5'/></listOfParameters>
                <listOfRules/>
                <listOfReactions>
                  <reaction id='growth'><listOfReactants/>
                    <listOfProducts>
                      <speciesReference species='S'><stoichiometryMath>{<apply><divide/><cn>-1</cn><ci>Y</ci></apply>}</stoichiometryMath></speciesReference>
                      <speciesReference species='X'/>
                    </listOfProducts>
                    <kineticLaw>{<apply><times/><cn>2</cn><ci>X</ci></apply>}</kineticLaw>
                  </reaction>
                  <reaction id='decay'><listOfReactants><speciesReference species='X'/></listOfReactants>
                    <kineticLaw>{<apply><divide/><ci>growth</ci><cn>10</cn></apply>}</kineticLaw>
                  </reaction>
                </listOfReactions>
                """.replace("SIZE", size));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xmlns:sbml='http://www.sbml.org/sbml/level2/'",
                "xmlns='http://www.sbml.org/sbml/level2/'",
                "xmlns='http://www.sbml.org/sbml/level2'"
            })
    void isReadInAnyOfItsNamespaces(String namespace) {
        Model model = model(dialect(namespace, ""));
        assertThat(model.components().get(0).unit()).isEqualTo("g COD/m3");
        assertThat(model.processes().get(0).coefficient("S")).hasToString("-1/Y");
        assertThat(model.processes().get(1).rate().orElseThrow()).hasToString("2*X/10");
        assertThat(model.omissions()).isEmpty();
        assertThat(model.about().warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("SIMBA", "not interpreted"),
                        second -> assertThat(second).contains("g COD/m3"));
    }

    @ParameterizedTest
    @EnumSource(SbmlLevel.class)
    void ratesArePerVolumeAndStaySoAsPlainSbml(SbmlLevel level) {
        Model model = model(dialect("", "size='1000'"));
        assertThat(model.about().warnings()).anyMatch(warning -> warning.contains("per volume"));
        String written = Sbml.toXml(model, level);
        assertThat(written).contains("<simba:unknown");
        for (Model read : List.of(model, model(written))) {
            assertThat(change(read, "S", STATE)).isEqualTo(-16);
            assertThat(change(read, "X", STATE)).isCloseTo(7.2, within(1e-14));
            assertThat(read.components().get(0).unit()).isEqualTo("g COD/m3");
        }
    }
}
