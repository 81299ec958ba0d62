package org.petersen.check;

import java.util.Comparator;
import java.util.List;

/**
 * The result of checking one item.
 *
 * @param summary one line that says what was checked
 * @param findings errors first, then warnings, then notes
 * @param tables for a model, one for each property
 * @param interfaceBalances for an interface, one for each property that it declares
 */
public record CheckReport(
        String summary, List<Finding> findings, List<BalanceTable> tables, List<InterfaceBalance> interfaceBalances) {
    public CheckReport {
        findings = findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        tables = List.copyOf(tables);
        interfaceBalances = List.copyOf(interfaceBalances);
    }

    /** Whether no finding is an error. That nothing can be checked is one. */
    public boolean ok() {
        return findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
    }
}
