package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.check.Balance;
import org.petersen.check.CheckReport;
import org.petersen.check.Checks;
import org.petersen.check.Finding;
import org.petersen.check.InterfaceBalance;
import org.petersen.check.Severity;
import org.petersen.check.Verdict;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Process;

class LibraryChecksTest {
    private static Model changed(Model model, Process process, Consumer<Map<String, Expr>> change) {
        Map<String, Expr> row = new LinkedHashMap<>(process.stoichiometry());
        change.accept(row);
        List<Process> processes = new ArrayList<>(model.processes());
        processes.set(
                processes.indexOf(process),
                new Process(process.id(), "", process.compartment(), row, process.rate(), process.exchange()));
        return model.toBuilder().processes(processes).build();
    }

    private static List<Finding> faults(CheckReport report) {
        return report.findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm1", "adm1", "adm1-asm1"})
    void passesWithoutAWarning(String name) {
        CheckReport report = LibraryFiles.check(LibraryFiles.read(name));
        assertThat(faults(report)).isEmpty();
        assertThat(report.ok()).isTrue();
    }

    /** No balance can see the sign of a declared exchange, or of an ion that its total already counts. */
    @ParameterizedTest
    @CsvSource({"asm1, 31", "adm1, 100"})
    void everyFlippedSignIsFound(String name, int coefficients) {
        Model model = (Model) LibraryFiles.read(name);
        Definitions values = new Definitions(model.formulas());
        int errors = 0;
        for (Process process : model.processes()) {
            for (var component : model.components()) {
                String id = component.id();
                Expr coefficient = process.coefficient(id);
                if (coefficient.is(0)
                        || process.exchange().isPresent()
                        || component.partOf().isPresent()) {
                    continue;
                }
                CheckReport report = Checks.run(changed(model, process, row -> row.put(id, coefficient.negate())));
                // The sign of a coefficient that is 0 at the given values shows only at others.
                boolean zero = Math.abs(values.value(coefficient).orElseThrow()) < 1e-15;
                assertThat(report.ok()).as("%s in %s", id, process.id()).isEqualTo(zero);
                assertThat(faults(report))
                        .filteredOn(finding -> finding.kind().equals("balance"))
                        .as("%s in %s", id, process.id())
                        .isNotEmpty()
                        .allSatisfy(finding -> {
                            assertThat(finding.process()).contains(process.id());
                            assertThat(finding.message())
                                    .contains(process.id(), finding.property().orElseThrow());
                            assertThat(zero || finding.message().contains(" " + id + " "))
                                    .as(finding.message())
                                    .isTrue();
                        });
                errors += zero ? 0 : 1;
            }
        }
        assertThat(errors).isEqualTo(coefficients);
    }

    /** As a book prints it. Rounding alone is no error, and a flipped sign in the first rows still is one. */
    @ParameterizedTest
    @CsvSource({"asm1, 2, 8, 31", "asm1, 3, 8, 31", "adm1, 2, 0, 0", "adm1, 3, 1, 6"})
    void aMatrixOfRoundedNumbers(String name, int digits, int rows, int cells) {
        Model exact = (Model) LibraryFiles.read(name);
        Definitions values = new Definitions(exact.formulas());
        Model model = exact;
        for (int j = 0; j < exact.processes().size(); j++) {
            model = changed(
                    model,
                    model.processes().get(j),
                    row -> row.replaceAll((id, cell) -> {
                        double value = values.value(cell).orElseThrow();
                        return Expr.number(
                                Math.abs(value) < 1e-15
                                        ? 0
                                        : new BigDecimal(value)
                                                .round(new MathContext(digits))
                                                .doubleValue());
                    }));
        }
        assertThat(Checks.run(model).findings())
                .noneMatch(finding -> finding.severity() == Severity.ERROR)
                .anyMatch(finding -> finding.verdict().equals(Optional.of(Verdict.ROUNDING)));
        int found = 0;
        for (Process process : model.processes().subList(0, rows)) {
            for (String id : process.stoichiometry().keySet()) {
                Model flipped = changed(
                        model,
                        process,
                        row -> row.put(id, process.coefficient(id).negate()));
                found += Checks.run(flipped).ok() ? 0 : 1;
            }
        }
        assertThat(found).isEqualTo(cells);
    }

    /** The nitrogen table of Alex et al. (2005), whose ASM1 has no nitrogen gas. */
    @Test
    void asm1WithoutNitrogenGasGivesThePublishedTable() {
        Model model = (Model) LibraryFiles.read("asm1");
        List<Balance> rows = Checks.run(changed(model, model.processes().get(1), row -> row.remove("S_N2")))
                .tables()
                .get(1)
                .rows();
        assertThat(rows.get(1).sum()).isCloseTo(-0.17222, within(5e-6));
        assertThat(rows.get(2).terms().get("S_NO")).isCloseTo(4.1667, within(5e-5));
        assertThat(rows.get(2).terms().get("S_NH")).isCloseTo(-4.2467, within(5e-5));
        assertThat(rows.get(3).terms().get("X_ND")).isCloseTo(0.0752, within(5e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm1-adm1", "adm1-asm1"})
    void anInterfaceClosesUntilAnOutputIsOffByAThousandth(String name) {
        Interface link = (Interface) LibraryFiles.read(name);
        CheckReport report = LibraryFiles.check(link);
        assertThat(report.ok()).isTrue();
        assertThat(report.interfaceBalances())
                .extracting(InterfaceBalance::property)
                .containsExactly("COD", "N", "charge");
        String output = link.outputs().get("X_I");
        List<Derived> assignments = link.assignments().stream()
                .map(d -> d.id().equals(output)
                        ? new Derived(d.label(), d.formula().times(1.001), false)
                        : d)
                .toList();
        Interface leaky = new Interface(
                link.about(),
                link.origin(),
                link.destination(),
                link.parameters(),
                assignments,
                link.inputs(),
                link.outputs(),
                link.conserves(),
                link.warnings());
        assertThat(LibraryFiles.check(leaky).findings())
                .filteredOn(finding -> finding.severity() == Severity.ERROR)
                .extracting(finding -> finding.property().orElseThrow())
                .containsExactly("COD", "N");
    }

    @Test
    void randomSamplesReachTheShortageBranches() {
        assertThat(LibraryFiles.check(LibraryFiles.read("asm1-adm1")).findings())
                .anyMatch(finding -> finding.message().matches(".*'unmet demand.* occurs in [1-9].*"));
        // Biomass lacks nitrogen only if it holds less than what it becomes.
        assertThat(LibraryFiles.check(LibraryFiles.read("adm1-asm1").with("n_bac", 0.02))
                        .findings())
                .noneMatch(finding -> finding.severity() == Severity.ERROR)
                .anyMatch(finding -> finding.message().matches(".*'biomass dropped.* occurs in [1-9].*"));
    }
}
