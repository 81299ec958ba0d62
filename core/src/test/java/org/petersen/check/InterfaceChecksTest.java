package org.petersen.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.check.Fixtures.component;
import static org.petersen.check.Fixtures.formulas;
import static org.petersen.check.Fixtures.of;
import static org.petersen.check.Fixtures.parameters;
import static org.petersen.check.Severity.ERROR;
import static org.petersen.check.Severity.NOTE;
import static org.petersen.check.Severity.WARNING;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.model.About;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Interface.Conservation;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Property;

class InterfaceChecksTest {
    private static final Conservation PLAIN = new Conservation("P", "g P", Map.of(), Map.of());

    private static Model model(String unit, String volume, String contentOfB) {
        return Model.builder(About.of("m"))
                .properties(List.of(new Property("P", "", unit, true)))
                .components(List.of(component("A", unit + volume, "P: 1"), component("B", "", contentOfB)))
                .build();
    }

    /** Reads A = 310 as a, and writes A from the formula. */
    private static Interface link(String output, Conservation... claims) {
        return new Interface(
                About.of("link"),
                "m",
                "m",
                parameters("a: 310"),
                List.of(new Derived(Label.of("out"), formulas("out: " + output).get("out"), false)),
                Map.of("A", "a"),
                Map.of("A", "out"),
                List.of(claims),
                List.of());
    }

    private static CheckReport run(String output, Conservation... claims) {
        return Checks.run(link(output, claims), model("g P", "/m3", ""), model("g P", "/m3", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "kmol P, /m3, a/31000, true",
        "kmol P, /m3, a/300.41, false",
        "mol, /m3, a/31, true",
        "kg P, /m3, a/1000, true",
        "kg P, /m3, a, false",
        "mg P, /L, a, true",
        "g PO4, /m3, a, false",
        "lb P, /m3, a, false"
    })
    void theModelsUnitsAreConverted(String unit, String volume, String output, boolean closes) {
        CheckReport report = Checks.run(link(output, PLAIN), model("g P", "/m3", ""), model(unit, volume, ""));
        assertThat(report.ok()).isEqualTo(closes);
        assertThat(of(ERROR, report)).allMatch(f -> f.property().orElseThrow().equals("P"));
    }

    @Test
    void ownContentsWinAndLossesAreNotes() {
        CheckReport report = run("a/4", new Conservation("P", "g P", formulas("out: 2"), formulas("stripped: a/2")));
        assertThat(report.ok()).isTrue();
        assertThat(report.interfaceBalances())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("samples")
                .containsExactly(new InterfaceBalance(
                        "P",
                        "g P",
                        Map.of("A", 310.0),
                        Map.of("A", 155.0),
                        Map.of("stripped", 155.0),
                        0,
                        Verdict.CLOSES,
                        List.of()));
        assertThat(of(NOTE, report).get(0).message()).contains("'stripped': 155 g P per m3");
    }

    @Test
    void aLeakOfTheTypicalSampleIsMeasured() {
        assertThat(of(ERROR, run("0.9*a", PLAIN)).get(0).residual().orElseThrow())
                .isCloseTo(-31, within(1e-12));
    }

    @Test
    void randomSamplesReachOtherBranches() {
        CheckReport report = run("min(a, 5000)", PLAIN);
        assertThat(report.interfaceBalances().get(0).residual()).isZero();
        assertThat(of(ERROR, report).get(0).message()).contains("loses", "for a sample of only A = ");
        assertThat(of(ERROR, run("a*a/a", PLAIN)).get(0).message()).contains("gives NaN");
    }

    @Test
    void aBranchBeyondTheMixturesIsSearchedFor() {
        CheckReport report = run("if(a > 1e8, a/2, a)", PLAIN);
        assertThat(report.summary()).contains("2 of 2 branches");
        assertThat(of(ERROR, report)).hasSize(1);
        assertThat(report.interfaceBalances().get(0).samples())
                .anyMatch(row -> row.in() > 1e8 && row.out() == row.in() / 2);
    }

    @Test
    void aBranchThatCannotBeReachedIsNamed() {
        CheckReport report = run("if(a > 100, max(a, 50), a)", PLAIN);
        assertThat(report.summary()).contains("3 of 4 branches");
        assertThat(of(NOTE, report).get(0).message()).contains("no sample reached", "in out, that 50 is above a");
    }

    @Test
    void aBranchThatOnlyAParameterOpensIsReachedAndGivesAWarning() {
        Interface plain = link("a*min(1, 0.6/k)", PLAIN);
        Interface link = new Interface(
                plain.about(),
                "m",
                "m",
                parameters("a: 310; k: 0.5"),
                plain.assignments(),
                plain.inputs(),
                plain.outputs(),
                plain.conserves(),
                List.of());
        Model model = model("g P", "/m3", "");
        CheckReport report = Checks.run(link, model, model);
        assertThat(report.ok()).isTrue();
        assertThat(report.summary()).contains("2 of 2 branches");
        assertThat(of(WARNING, report).get(0).message()).contains("P balances at the given parameter values", "k = ");

        CheckReport own = Checks.run(link, model, model, Map.of("line 2", Map.of("A", 10.0, "k", 1.2)));
        assertThat(of(ERROR, own).get(0).message()).contains("loses 5 g P", "the sample at line 2");
    }

    @Test
    void whatTheOwnCompositionChangesIsANote() {
        CheckReport report = run("a/2", new Conservation("P", "g P", formulas("out: 2"), Map.of()));
        assertThat(report.ok()).isTrue();
        assertThat(of(NOTE, report).get(0).message()).contains("models' composition", "loses 155 g P");
    }

    @Test
    void aComponentThatIsNotReadIsLost() {
        CheckReport report = Checks.run(link("a", PLAIN), model("g P", "/m3", "P: 0.02"), model("g P", "/m3", ""));
        assertThat(of(ERROR, report).get(0).message()).contains("loses 0.02 g P", "only B = 1");
    }

    @Test
    void aNegativeOutputIsAWarning() {
        CheckReport report = run("a - 10", new Conservation("P", "g P", Map.of(), formulas("kept: 10")));
        assertThat(report.ok()).isTrue();
        assertThat(of(WARNING, report))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("output A is negative"));
    }

    @Test
    void anInterfaceWithNothingToCheckFails() {
        assertThat(of(ERROR, run("a"))).extracting(Finding::kind).containsExactly("unchecked");
        assertThat(run("a", PLAIN, new Conservation("p", "g P", Map.of(), Map.of()))
                        .ok())
                .isFalse();
    }
}
