package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.check.Cause;
import org.petersen.check.Checks;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Model;
import org.petersen.model.Process;

/** Faults that published tables and other tools have had. */
class KnownFaultsTest {
    private static List<Finding> findings(Model model, Severity severity) {
        return Checks.run(model).findings().stream()
                .filter(finding -> finding.severity() == severity)
                .toList();
    }

    @Test
    void aFlippedSignInFermentation() {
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

    @Test
    void theWrongBiomassInALysisRate() {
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
    }

    @ParameterizedTest
    @CsvSource({"asm2d, S_F, S_A", "asm1, X_S, X_BH"})
    void theLibrarysRatesAreZeroWhereThePublishedOnesAreZeroOverZero(String name, String first, String second) {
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
    void ratesThatMultiplyAndDivideByOxygen() {
        Model model = (Model) Library.open(
                Outside.shared("third-party-models/qsdsan/_asm2d.tsv").toString());
        assertThat(findings(model, Severity.WARNING))
                .filteredOn(finding -> finding.message().contains("is 0/0 when S_O2"))
                .extracting(finding -> finding.process().orElseThrow())
                .hasSize(2)
                .allMatch(process -> process.contains("anox"));
    }
}
