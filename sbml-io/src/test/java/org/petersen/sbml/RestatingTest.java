package org.petersen.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.petersen.sbml.Sketch.assertAt;
import static org.petersen.sbml.Sketch.compartment;
import static org.petersen.sbml.Sketch.decay;
import static org.petersen.sbml.Sketch.rule;
import static org.petersen.sbml.Sketch.species;
import static org.petersen.sbml.Sketch.variable;

import org.junit.jupiter.api.Test;
import org.petersen.model.About;
import org.petersen.model.Model;

/** What is not written as it stands. */
class RestatingTest {
    private static final String VOLUME = compartment("V", "size='2'");
    private static final String S = species("S", "initialConcentration='10'");

    @Test
    void aLocalParameterThatHidesItsReactantIsRenamedForVersion2() {
        Model model = Samples.model(Sketch.file(VOLUME, S, decay("r", "S", "S", "<localParameter id='S' value='3'/>")));
        String xml = Sbml.toXml(model);
        assertThat(xml).contains("<localParameter id=\"S_local\"");
        assertAt(Sketch.read(xml), 1, "S", 17);
        assertThat(Sbml.toXml(model, SbmlLevel.L3V1)).doesNotContain("S_local");
    }

    @Test
    void aProcessingInstructionIsKeptAsAComment() {
        String file = Sketch.file(VOLUME) + "<?xml-stylesheet href='a---b.xsl'?>";
        String xml = Sbml.toXml(Samples.model(file));
        assertThat(xml).contains("<!--?xml-stylesheet href='a- - -b.xsl'?-->");
        assertThat(Sbml.toXml(Samples.model(xml))).isEqualTo(xml);
    }

    @Test
    void rateOfIsAppliedToNamesOnly() {
        Model model = Samples.model(Sketch.file(
                VOLUME,
                S.replace("hasOnlySubstanceUnits='false'", "hasOnlySubstanceUnits='true'"),
                variable("loss", 0),
                rule("assignment", "loss", "-rateOf(S)"),
                decay("r", "S", "S/2", "")));
        String xml = Sbml.toXml(model.toBuilder().about(About.of("matrix")).build());
        assertThat(xml).containsPattern("rateOf</csymbol>\\s*<ci>").doesNotContainPattern("rateOf</csymbol>\\s*<apply");
        assertAt(Sketch.read(xml), 2, "loss", 10 / Math.E);
    }
}
