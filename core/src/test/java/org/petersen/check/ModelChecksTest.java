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
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Property;

class ModelChecksTest {
    private static final Property COD = new Property("COD", "", "g COD", true);

    /** One process over A, B and C, which hold COD, and D, which holds nothing. */
    private static Model.Builder model(String stoichiometry, String parameters) {
        return Model.builder(About.of("m"))
                .properties(List.of(COD))
                .components(List.of(
                        component("A", "g COD/m3", "COD: 1"),
                        component("B", "g COD/m3", "COD: 1"),
                        component("C", "g COD/m3", "COD: 1"),
                        component("D", "", "")))
                .parameters(parameters(parameters))
                .processes(List.of(Process.of("p", formulas(stoichiometry), Expr.parse("k*A"))));
    }

    private static Verdict verdict(CheckReport report) {
        return report.tables().get(0).rows().get(0).verdict();
    }

    @Test
    void aFlippedSignIsNamedWithItsMend() {
        CheckReport report = Checks.run(Model.builder(About.of("asm2d"))
                .properties(List.of(COD, new Property("N", "", "g N", true)))
                .components(List.of(
                        component("S_F", "g COD/m3", "COD: 1; N: i_NSF"),
                        component("S_A", "g COD/m3", "COD: 1"),
                        component("S_NH4", "g N/m3", "N: 1")))
                .parameters(parameters("i_NSF: 0.03"))
                .processes(List.of(Process.of("fermentation", formulas("S_F: -1; S_A: 1; S_NH4: -i_NSF"), Expr.ONE)))
                .build());
        assertThat(report.ok()).isFalse();
        assertThat(of(ERROR, report)).singleElement().satisfies(finding -> {
            assertThat(finding.kind()).isEqualTo("balance");
            assertThat(finding.process()).contains("fermentation");
            assertThat(finding.property()).contains("N");
            assertThat(finding.residual().orElseThrow()).isCloseTo(-0.06, within(1e-15));
            // Flipping S_F would close nitrogen too, but break COD.
            assertThat(finding.message())
                    .startsWith("asm2d: process 'fermentation' loses 0.06 g N per g COD (residual -2*i_NSF)."
                            + " Changing S_NH4 from -i_NSF to i_NSF (a flipped sign) would close the balance.");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A: -1/Y; B: 1; C: (1-Y)/Y         | Y: 0.67            | CLOSES
            A: -1; B: Y; C: 0.33              | Y: 0.67            | CLOSES_AT_GIVEN_VALUES
            A: -1; B: Y; C: 0.33              | Y: 2/3 + 1/300     | CLOSES_AT_GIVEN_VALUES
            A: -1; B: 1; C: f                 | f: 0               | CLOSES_AT_GIVEN_VALUES
            A: -1; B: fixed; C: 0.33          | fixed: 0.67        | CLOSES
            A: -1; B: Y; C: rest              | Y: 0.67; rest: 1-Y | CLOSES
            A: -1; B: B/(B+C); C: C/(B+C)     | ''                 | CLOSES
            A: -1; B: B/(B+C); C: 0.5         | ''                 | BROKEN
            A: -1; B: 1 + time                | ''                 | BROKEN
            A: -1; B: 1.000001                | ''                 | BROKEN
            A: -1e-20; B: 2e-20               | ''                 | BROKEN
            A: 0.1 + 0.2 - 0.3                | ''                 | CLOSES
            A: -1; B: 1                       | k: none            | CLOSES
            A: -1/Y; B: 1; C: (1-Y)/Y         | Y: none            | CLOSES
            A: -1; B: 1; C: 1 + Y - Y         | Y: none            | BROKEN
            A: Y; B: Y                        | Y: none            | BROKEN
            A: -1; B: Y; C: 0.33              | Y: none            | UNCHECKED
            A: -1; B: monod(A)                | ''                 | UNCHECKED
            A: -1; B: 0.333; C: 0.666         | ''                 | ROUNDING
            A: -1; B: 0.333; C: 0.664         | ''                 | BROKEN
            A: -1; B: 0.7; C: 0.25            | ''                 | BROKEN
            A: -1; B: 0.7; C: 0.2             | ''                 | BROKEN
            """)
    void verdicts(String stoichiometry, String parameters, Verdict expected) {
        CheckReport report = Checks.run(model(stoichiometry, parameters).build());
        assertThat(verdict(report)).isEqualTo(expected);
        assertThat(report.ok()).isEqualTo(expected != Verdict.BROKEN && expected != Verdict.UNCHECKED);
        assertThat(of(WARNING, report).stream().anyMatch(f -> f.verdict().equals(Optional.of(expected))))
                .isEqualTo(expected == Verdict.CLOSES_AT_GIVEN_VALUES
                        || expected == Verdict.ROUNDING
                        || (expected == Verdict.UNCHECKED && !parameters.isEmpty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            A: -1; B: unreadable(Y)      | ""         | 'Y' cannot be read
            A: -1; B: 1; C: Z - Z        | ""         | 'Z' has no value
            A: -1; B: 1; C: 0*Z          | ""         | 'Z' has no value
            A: -1; B: if(Z > 0, 2, 1)    | ""         | 'Z' has no value
            A: -1; B: 1; D: Z            | ""         | 'Z' has no value
            A: -1/Y; B: 1/Y              | Y: 0       | gives Infinity
            A: -1; B: 1; C: Y/Y          | Y: 0       | gives NaN
            A: -a; B: a                  | a: b; b: a | is defined in terms of itself
            A: -1; B: Y_h                | Y_H: 1     | Did you mean 'Y_H'?
            """)
    void aCoefficientWithoutValueNeverPasses(String stoichiometry, String parameters, String cause) {
        CheckReport report = Checks.run(model(stoichiometry, parameters).build());
        assertThat(report.ok()).isFalse();
        assertThat(of(ERROR, report)).anySatisfy(finding -> {
            assertThat(finding.process()).contains("p");
            assertThat(finding.message()).contains(cause);
        });
    }

    @ParameterizedTest
    @CsvSource({"f: 0.3; g: 0.7", "f: 0; g: 1", "f: 0.3; g: 1 - f"})
    void fractionsKeepTheirSum(String parameters) {
        CheckReport report = Checks.run(model("A: -1; B: f; C: g", parameters)
                .fractions(List.of(List.of("f", "g")))
                .build());
        assertThat(verdict(report)).isEqualTo(Verdict.CLOSES);
    }

    @Test
    void fractionsStillMoveAndMustSumToOne() {
        List<List<String>> group = List.of(List.of("f", "g"));
        assertThat(verdict(Checks.run(model("A: -1; B: f; C: f", "f: 0.5; g: 0.5")
                        .fractions(group)
                        .build())))
                .isEqualTo(Verdict.CLOSES_AT_GIVEN_VALUES);
        CheckReport report = Checks.run(
                model("A: -1; B: 1", "f: 0.5; g: 0.6").fractions(group).build());
        assertThat(of(ERROR, report))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("f and g sum to 1.1."));
    }

    @Test
    void untrackedComponentsAndConversionFactorsCount() {
        Component gas = new Component(
                Label.of("B"),
                Phase.GAS,
                Model.LIQUID,
                formulas("COD: 64"),
                Optional.empty(),
                false,
                Optional.empty(),
                Optional.of("u"));
        CheckReport report = Checks.run(model("A: -1; B: 1", "u: 1/64")
                .components(List.of(component("A", "", "COD: 1"), gas))
                .build());
        assertThat(verdict(report)).isEqualTo(Verdict.CLOSES);
        assertThat(report.tables().get(0).rows().get(0).terms()).containsEntry("B", 1.0);
    }

    @Test
    void anExchangeIsANoteAndProvesNothing() {
        Process air = new Process("air", "", Model.LIQUID, formulas("A: 1"), Optional.empty(), Optional.of("air"));
        Process closed = Process.of("p", formulas("A: -1; B: 1"), Expr.ONE);
        CheckReport report =
                Checks.run(model("", "").processes(List.of(air, closed)).build());
        assertThat(report.ok()).isTrue();
        assertThat(of(NOTE, report)).extracting(Finding::kind).containsOnly("exchange", "unchecked");
        assertThat(report.summary())
                .contains("COD in 1 of 2 processes", "Not checked: 1 declared exchange; 1 of the rates");
        assertThat(Checks.run(model("", "").processes(List.of(air)).build()).ok())
                .isFalse();
    }

    @Test
    void aModelWithNothingToCheckFails() {
        Model descriptive = model("A: -1; B: 2", "")
                .properties(List.of(new Property("COD", "", "g COD", false)))
                .build();
        for (Model model : List.of(
                descriptive,
                model("D: 1", "").build(),
                Model.builder(About.of("m")).build())) {
            CheckReport report = Checks.run(model);
            assertThat(report.ok()).isFalse();
            assertThat(of(ERROR, report)).extracting(Finding::kind).containsExactly("unchecked");
        }
        assertThat(Checks.run(descriptive).tables().get(0).rows().get(0).sum()).isEqualTo(1);
    }

    @Test
    void theSameModelGetsTheSameReport() {
        Model model = model("A: -1; B: Y; C: 0.33", "Y: 0.67").build();
        assertThat(Checks.run(model)).isEqualTo(Checks.run(model));
    }
}
