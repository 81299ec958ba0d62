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

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Part;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Property;

class DiagnosisTest {
    private static final String NITRIFICATION =
            "O: -(%s - Y_A)/Y_A; NH: -i - 1/Y_A; NO: 1/Y_A; X: 1; ALK: -i/14 - 1/(7*Y_A)";
    private static final String DENITRIFICATION =
            "S: -1/Y; X: 1; NH: -i; NO: -(1-Y)/(%1$s*Y); ALK: (1-Y)/(14*%1$s*Y) - i/14";

    /** The components of ASM1 that hold nitrogen or take part in growth, with nitrate of a given COD. */
    private static Model.Builder model(String nitrate, String... rows) {
        return Model.builder(About.of("m"))
                .properties(List.of(
                        new Property("COD", "", "g COD", true),
                        new Property("N", "", "g N", true),
                        new Property("charge", "", "mol", true)))
                .components(List.of(
                        component("S", "g COD/m3", "COD: 1"),
                        component("X", "g COD/m3", "COD: 1; N: i"),
                        component("O", "g O2/m3", "COD: -1"),
                        component("NO", "g N/m3", "COD: " + nitrate + "; N: 1; charge: -1/14"),
                        component("NH", "g N/m3", "N: 1; charge: 1/14"),
                        component("ND", "g N/m3", "N: 1"),
                        component("ALK", "mol/m3", "charge: -1")))
                .parameters(parameters("Y: 0.67; Y_A: 0.24; i: 0.086; fixed_c: 4.57"))
                .processes(IntStream.range(0, rows.length)
                        .mapToObj(j -> new Process(
                                "p" + j, "", Model.LIQUID, formulas(rows[j]), Optional.empty(), Optional.empty()))
                        .toList());
    }

    private static CheckReport run(String nitrate, String... rows) {
        return Checks.run(model(nitrate, rows).build());
    }

    @ParameterizedTest
    @CsvSource({"4.57, -64/14, -0.00595", "64/14, -4.57, 0.00595", "fixed_c, -64/14, -0.00595"})
    void aRoundedConstantIsNamedWhereverItStands(String inCell, String inContent, double residual) {
        CheckReport report = run(inContent, NITRIFICATION.formatted(inCell));
        assertThat(report.ok()).isTrue();
        assertThat(of(WARNING, report)).singleElement().satisfies(finding -> {
            assertThat(finding.verdict()).contains(Verdict.ROUNDING);
            assertThat(finding.residual().orElseThrow()).isCloseTo(residual, within(5e-6));
            assertThat(finding.message()).contains("4.57 for 64/14");
        });
    }

    @Test
    void twoRoundedConstantsAreBothNamed() {
        Model model = model("-4.57", DENITRIFICATION.formatted("2.86") + "; ND: (1-Y)/(2.86*Y)")
                .build();
        List<Component> components = new ArrayList<>(model.components());
        components.set(5, component("ND", "g N/m3", "N: 1; COD: -24/14"));
        assertThat(of(
                        WARNING,
                        Checks.run(model.toBuilder().components(components).build())))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("4.57 for 64/14", "2.86 for 40/14"));
    }

    @ParameterizedTest
    @CsvSource({"-64/14", "-4.57", "-2.86"})
    void lostNitrogenGasIsRecognised(String nitrate) {
        assertThat(of(ERROR, run(nitrate, DENITRIFICATION.formatted("2.86"))))
                .filteredOn(finding -> finding.property().equals(Optional.of("N")))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.residual().orElseThrow()).isCloseTo(-0.17222, within(5e-6));
                    assertThat(finding.formula().orElseThrow()).hasToString("-(1 - Y)/(2.86*Y)");
                    assertThat(finding.causes().get(0).kind()).isEqualTo(Cause.Kind.PRODUCT);
                    assertThat(finding.message()).contains("Adding N2 ");
                });
    }

    @Test
    void aUnitSlipIsNamedAtItsCell() {
        Map<Part, String> places = Map.of(Part.coefficient("p0", "ALK"), "m.xlsx, sheet Matrix, F9");
        CheckReport report = Checks.run(
                model("-64/14", "ND: -1; NH: 1; ALK: 1").places(places).build());
        assertThat(of(ERROR, report)).singleElement().satisfies(finding -> {
            assertThat(finding.residual().orElseThrow()).isCloseTo(-13.0 / 14, within(1e-15));
            assertThat(finding.message()).startsWith("m.xlsx, sheet Matrix, F9: process 'p0' loses");
            assertThat(finding.causes().get(0))
                    .isEqualTo(new Cause(
                            Cause.Kind.FACTOR,
                            Optional.of("ALK"),
                            Optional.of("m.xlsx, sheet Matrix, F9"),
                            "changing ALK from 1 to 1/14 (a unit factor of 14)"));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S: -1/Y; X: 1; O: -1-Y/Y; NH: -i; ALK: -i/14            | BRACKETS  | to -(1 - Y)/Y
            S: -1/Y; X: 1; O: -(1+Y)/Y; NH: -i; ALK: -i/14          | SIGN      | to -(1 - Y)/Y
            S: -1/Y; X: 1; O: -(1-Y)/Y; ALK: -i/14                  | MISSING   | entering -i for NH
            S: -1/Y; X: 1; O: -(1-Y)/Y; NO: -i; ALK: -i/14          | MISPLACED | moving -i from NO to NH
            S: -1/Y; X: 1; O: -(1-Y)/Y; NH: -i; ALK: -i/14; NO: 2   | SURPLUS   | removing the entry of NO
            S: -1/Y; X: 1; O: -(1-Y)/Y; NH: -0.05; ALK: -i/14       | VALUE     | NH from -0.05 to -i
            S: -1.5; X: 1; O: -0.49; NH: -0.086; ALK: 0.0061        | SIGN      | ALK from 0.0061 to -0.0061
            """)
    void eachSlipGetsItsMend(String row, Cause.Kind kind, String mend) {
        assertThat(of(ERROR, run("-64/14", row))).isNotEmpty().allSatisfy(finding -> {
            assertThat(finding.causes().get(0).kind()).as(finding.message()).isEqualTo(kind);
            assertThat(finding.causes().get(0).mend()).contains(mend);
        });
    }

    @Test
    void twoSlipsInARowAreFoundApart() {
        assertThat(of(ERROR, run("-64/14", "S: -1/Y; X: 1; O: (1-Y)/Y; NH: -i; ALK: -i")))
                .extracting(finding -> finding.causes().get(0).component().orElseThrow())
                .containsExactly("O", "ALK");
    }

    @Test
    void otherRowsPointToTheComposition() {
        CheckReport report = run("64/14", NITRIFICATION.formatted("64/14"), "NO: -1; NH: 1; S: -64/14; ALK: 1/7");
        assertThat(of(ERROR, report))
                .hasSize(2)
                .allSatisfy(finding ->
                        assertThat(finding.message()).contains("Changing the COD content of NO from 64/14 to -64/14"));
    }

    @Test
    void whatIsUnknownIsNotTakenForZero() {
        Model model =
                model("-64/14", "ND: -1; NH: 1; ALK: 1/14", "S: -1; O: -1").build();
        List<Component> components = new ArrayList<>(model.components());
        components.set(5, Component.of(Label.of("ND"), Phase.SOLUBLE, Map.of("N", Process.UNKNOWN)));
        List<Process> processes = List.of(
                model.processes().get(0), Process.of("p1", Map.of("S", Expr.ONE, "O", Process.UNKNOWN), Expr.ONE));
        CheckReport report = Checks.run(
                model.toBuilder().components(components).processes(processes).build());
        assertThat(report.ok()).isTrue();
        assertThat(report.tables().get(1).rows().get(0).verdict()).isEqualTo(Verdict.UNCHECKED);
        assertThat(report.summary())
                .contains("Checked charge in 1 of 2", "Not checked: COD in 1 process; N in 1 process");
        assertThat(of(NOTE, report))
                .anyMatch(finding ->
                        finding.message().endsWith("N was not checked in 'p0', for lack of the content of ND."));
    }

    @Test
    void onlyWhatAProcessClaimsIsChecked() {
        CheckReport report = Checks.run(model("-64/14", "ND: -1; NH: 1")
                .conservedFor(Map.of("p0", List.of("N")))
                .build());
        assertThat(report.ok()).isTrue();
        assertThat(report.summary()).contains("charge in 1 process that need not conserve it");
    }
}
