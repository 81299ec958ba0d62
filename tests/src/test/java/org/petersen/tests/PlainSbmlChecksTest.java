package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.check.CheckReport;
import org.petersen.check.Checks;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.model.Model;
import org.petersen.sbml.Sbml;

/** SBML without our annotations. */
class PlainSbmlChecksTest {
    @TempDir
    Path folder;

    /** Species as "id formula charge", reactions as "A A > B", where a repeated species counts twice. */
    private CheckReport check(String species, String reactions) {
        StringBuilder text = new StringBuilder("""
                <sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"
                  xmlns:fbc="http://www.sbml.org/sbml/level3/version1/fbc/version2" fbc:required="false">
                <model id="m" fbc:strict="false">
                <listOfCompartments><compartment id="c" size="1" constant="true"/></listOfCompartments>
                <listOfSpecies>""");
        for (String one : species.split(", ", -1)) {
            String[] words = one.split(" ", -1);
            text.append(
                    "<species id='%s' compartment='c' hasOnlySubstanceUnits='false' constant='false' boundaryCondition='%s' %s/>"
                            .formatted(
                                    words[0],
                                    words[0].equals("Out"),
                                    words.length == 1
                                            ? ""
                                            : "fbc:chemicalFormula='%s' fbc:charge='%s'"
                                                    .formatted(words[1], words[2])));
        }
        text.append("</listOfSpecies><listOfReactions>");
        String[] all = reactions.split(", ", -1);
        for (int j = 0; j < all.length; j++) {
            String[] sides = all[j].split(">", -1);
            text.append("<reaction id='r%d' reversible='false' fast='false'>%s%s</reaction>"
                    .formatted(j + 1, side("listOfReactants", sides[0]), side("listOfProducts", sides[1])));
        }
        text.append("</listOfReactions></model></sbml>");
        return Checks.run((Model) Sbml.read(Cli.write(folder, "m.xml", text.toString())));
    }

    private static String side(String list, String species) {
        return species.isBlank()
                ? ""
                : Stream.of(species.strip().split(" ", -1))
                        .map(id -> "<speciesReference species='" + id + "' stoichiometry='1' constant='true'/>")
                        .collect(Collectors.joining("", "<" + list + ">", "</" + list + ">"));
    }

    private static List<Finding> errors(CheckReport report) {
        return report.findings().stream()
                .filter(f -> f.severity() == Severity.ERROR)
                .toList();
    }

    @Test
    void formulasGiveElementsAndCharge() {
        String species = "glc C6H12O6 0, lac C3H5O3 -1, h H 1, mystery";
        CheckReport report = check(species, "glc > lac lac h h, > glc, lac > mystery");
        assertThat(report.ok()).isTrue();
        assertThat(report.summary()).contains("Checked C, H, O and charge in 1 of 3", "Not checked: C in 1 process");
        assertThat(errors(check(species, "glc > lac lac")))
                .allSatisfy(finding -> assertThat(finding.message()).contains("Entering 2 for h "))
                .extracting(f -> f.property().orElseThrow() + " " + f.residual().orElseThrow())
                .containsExactly("H -2.0", "charge -2.0");
    }

    @Test
    void aNetworkThatMassesCanBalancePasses() {
        CheckReport report = check("A, B, C, Out", "A A > B, B > A C, > A, C >, B Out > A");
        assertThat(report.ok()).isTrue();
        assertThat(report.summary()).contains("could balance 2 of 5 reactions", "Not checked: elements and charge");
    }

    @Test
    void theReactionsThatMakeMassAreNamed() {
        assertThat(errors(check("A, B, C, D, E", "D > E, A > B, C > D D, B > A C, E > D")))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message())
                        .contains("'r2' and 'r4' make 'C' from nothing")
                        .doesNotContain("r1", "r3", "r5"));
    }

    @Test
    void onlySourcesAndSinksProveNothing() {
        assertThat(errors(check("A", "> A, A >"))).extracting(Finding::kind).containsExactly("unchecked");
    }
}
