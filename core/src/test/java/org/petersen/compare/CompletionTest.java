package org.petersen.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.compare.Tables.component;
import static org.petersen.compare.Tables.model;
import static org.petersen.compare.Tables.parameter;
import static org.petersen.compare.Tables.process;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;

class CompletionTest {
    private static final Component AMMONIUM = component("NH", "g N/m3", "N = 1; charge = 1/14");
    private static final Component ORGANIC = component("ND", "g N/m3", "N = 1");
    private static final Component NITRATE = component("NO", "g N/m3", "COD = -64/14; N = 1; charge = -1/14");
    private static final Component ALKALINITY = component("ALK", "mol/m3", "charge = -1");
    private static final Component OXYGEN = component("O", "g O2/m3", "COD = -1");
    private static final Component BIOMASS = component("X", "g COD/m3", "COD = 1; N = i");
    private static final Model LENDER = model(
            "lender",
            AMMONIUM,
            ORGANIC,
            NITRATE,
            ALKALINITY,
            OXYGEN,
            BIOMASS,
            parameter("i", "g N/g COD", "0.08"),
            parameter("Y", "g COD/g N", "0.24"),
            parameter("mu", "1/d", "0.48"),
            parameter("K", "mol/m3", "0.5"),
            process(
                    "growth",
                    "NH = -i - 1/Y; NO = 1/Y; X = 1; O = 1 - 64/14/Y; ALK = -i/14 - 1/(7*Y)",
                    "mu*ALK/(K + ALK)*X"));

    private static Completion.Result solved(String row) {
        return Completion.of(LENDER.toBuilder()
                        .processes(List.of(process("p", row, "")))
                        .build())
                .run();
    }

    private static Map<String, Expr> row(Completion.Result result) {
        return result.model().processes().get(0).stoichiometry();
    }

    private static double value(Model model, Expr formula) {
        return new Definitions(model.formulas()).value(formula).orElseThrow();
    }

    private static List<String> messages(Completion.Result result, Severity severity) {
        return result.findings().stream()
                .filter(f -> f.severity() == severity)
                .map(Finding::message)
                .toList();
    }

    @Test
    void ammonificationSolvesToAFourteenth() {
        assertThat(row(solved("NH = 1; ND = -1; ALK = ?")).get("ALK")).hasToString("1/14");
    }

    @Test
    void aSolutionFollowsTheParameters() {
        Completion.Result result = solved("X = 1; NO = 1/Y; NH = ?; O = ?; ALK = ?");
        Model changed = result.model().with("Y", 0.1).with("i", 0.07);
        assertThat(value(changed, row(result).get("NH"))).isCloseTo(-10.07, within(1e-12));
        assertThat(value(changed, row(result).get("O"))).isCloseTo(1 - 640.0 / 14, within(1e-12));
        assertThat(value(changed, row(result).get("ALK"))).isCloseTo(-20.07 / 14, within(1e-12));
    }

    @Test
    void aSurplusUnknownIsZero() {
        assertThat(row(solved("NH = 1; ND = -1; ALK = ?; O = ?; NO = ?"))).containsOnlyKeys("NH", "ND", "ALK");
    }

    @Test
    void whatIsNotUniqueStaysAndTheRestIsSolved() {
        Completion.Result result = solved("X = -1; O = ?; NH = ?; ND = ?; ALK = ?");
        assertThat(row(result))
                .containsEntry("O", Expr.number(-1))
                .containsEntry("NH", Process.UNKNOWN)
                .containsEntry("ALK", Process.UNKNOWN);
        assertThat(messages(result, Severity.WARNING))
                .singleElement()
                .asString()
                .contains("NH, ND and ALK", "not unique");
    }

    @Test
    void rulesThatContradictEachOtherAreNamed() {
        Completion.Result result = solved("ND = -1; NH = ?; ALK = 1");
        assertThat(row(result)).containsEntry("NH", Process.UNKNOWN);
        Finding finding = result.findings().get(0);
        assertThat(finding.severity()).isEqualTo(Severity.ERROR);
        assertThat(finding.property()).contains("charge");
        assertThat(finding.residual().orElseThrow()).isCloseTo(-13.0 / 14, within(1e-12));
    }

    @Test
    void onlyTheRulesThatAProcessNamesCount() {
        Model model = LENDER.toBuilder()
                .processes(List.of(process("p", "ND = -1; NH = ?; ALK = 1", "")))
                .conservedFor(Map.of("p", List.of("N")))
                .build();
        assertThat(row(Completion.of(model).run())).containsEntry("NH", Expr.ONE);
    }

    private static Model table(String alkalinityUnit, Object... more) {
        Object[] parts = {
            component("nh", "", ""),
            component("NO", "", ""),
            component("X", "", ""),
            component("O", "", ""),
            component("ALK", alkalinityUnit, ""),
            process("p", "nh = -n_cells - 1/Y; NO = 1/Y; X = 1; O = 1 - eq/Y; ALK = ?", "mu*ALK/(K + ALK)*X")
        };
        return model("table", Stream.concat(Stream.of(parts), Stream.of(more)).toArray());
    }

    @Test
    void theTablesOwnValueWinsInsideABorrowedFormula() {
        Model model = Completion.of(table("", parameter("n_cells", "", "0.086")))
                .like(LENDER)
                .run()
                .model();
        assertThat(model.components().get(2).content("N")).hasToString("n_cells");
        assertThat(model.formulas())
                .containsOnlyKeys("n_cells", "Y", "mu", "K", "eq")
                .containsEntry("n_cells", Expr.number(0.086));
        assertThat(model.formulas().get("eq")).hasToString("32/7");
        assertThat(model.components()).hasSize(5);
    }

    @Test
    void whatIsBorrowedIsConvertedToTheTablesUnits() {
        Model model = Completion.of(table("g C/m3", parameter("mu", "1/h", "")))
                .like(LENDER)
                .run()
                .model();
        assertThat(value(model, Expr.symbol("mu"))).isCloseTo(0.02, within(1e-12));
        assertThat(value(model, Expr.symbol("K"))).isCloseTo(6, within(1e-12));
        assertThat(value(model, model.processes().get(0).coefficient("ALK")))
                .isCloseTo(-12 * (0.08 + 2 / 0.24) / 14, within(1e-9));
    }

    @Test
    void nothingIsBorrowedAcrossUnitsThatContradict() {
        Completion.Result result = Completion.of(table("g/d")).like(LENDER).run();
        assertThat(result.model().components().get(4).content("charge")).isEqualTo(Process.UNKNOWN);
        assertThat(messages(result, Severity.WARNING)).anyMatch(text -> text.contains("ALK is in g/d here"));
    }

    @Test
    void aComponentWithoutAMatchHasUnknownContents() {
        Completion.Result result =
                Completion.of(table("", component("Z", "", ""))).like(LENDER).run();
        assertThat(result.model().components().get(5).contents().values())
                .hasSize(3)
                .containsOnly(Process.UNKNOWN);
        assertThat(messages(result, Severity.NOTE)).anyMatch(text -> text.contains("no match for the component Z"));
    }

    @Test
    void twoCandidatesAreNotGuessedBetween() {
        Completion.Result result = Completion.of(model("table", component("n_h", "", ""), component("N_H", "", "")))
                .like(LENDER)
                .run();
        assertThat(result.model().components()).allMatch(c -> c.content("N").equals(Process.UNKNOWN));
        assertThat(messages(result, Severity.WARNING)).hasSize(2).allMatch(text -> text.contains("no sure match"));
    }

    @Test
    void whatIsSuppliedWinsUnderEitherSpelling() {
        Model values = model("file", parameter("i", "", "0.05"), parameter("Y", "", "0.2"), parameter("typo", "", "1"));
        Completion.Result result = Completion.of(table("", parameter("n_cells", "", "0.086")))
                .like(LENDER)
                .supply(values)
                .supply(model("contents", component("NO", "", "COD = -4.57")))
                .run();
        assertThat(result.model().formulas())
                .containsEntry("n_cells", Expr.number(0.05))
                .containsEntry("Y", Expr.number(0.2))
                .doesNotContainKey("typo");
        assertThat(value(result.model(), result.model().components().get(1).content("COD")))
                .isEqualTo(-4.57);
        assertThat(result.model().components().get(2).content("COD")).isEqualTo(Expr.ONE);
        assertThat(messages(result, Severity.WARNING))
                .singleElement()
                .asString()
                .contains("'typo'");
    }
}
