package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.check.Balance;
import org.petersen.check.BalanceTable;
import org.petersen.check.CheckReport;
import org.petersen.check.Severity;
import org.petersen.check.Verdict;
import org.petersen.internal.Numbers;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Process;
import org.petersen.model.Property;

/** All checks of a model. */
public final class ModelCheck {
    private static final Set<Verdict> DECIDED = Set.of(Verdict.CLOSES, Verdict.CLOSES_AT_GIVEN_VALUES, Verdict.BROKEN);

    private final Model model;
    private final Findings findings;
    private final ProcessCheck.Points points;

    private ModelCheck(Model model) {
        this.model = model;
        findings = new Findings(model.about());
        Trials trials = new Trials(model);
        points = new ProcessCheck.Points(trials.given(), trials.otherStates(), trials.perturbed());
    }

    public static CheckReport run(Model model) {
        ModelCheck check = new ModelCheck(model);
        check.parameters();
        model.fractions().forEach(check::fractions);
        List<BalanceTable> tables = check.tables();
        for (String omission : model.omissions()) {
            check.findings.add(Severity.NOTE, "unchecked", "the balances leave out " + omission + ".");
        }
        String summary = check.coverage(tables);
        return new CheckReport(summary, check.findings.list(), tables, List.of());
    }

    private void parameters() {
        for (Parameter parameter : model.parameters()) {
            if (!points.given().of(parameter.id()).known()) {
                String cause = parameter
                        .value()
                        .map(value -> ": " + points.given().whyUnknown(value))
                        .orElse("");
                findings.add(
                        Severity.WARNING, "parameter", "parameter '" + parameter.id() + "' has no value" + cause + ".");
            }
        }
    }

    private void fractions(List<String> group) {
        double sum = Trials.sum(group, points.given());
        if (Double.isFinite(sum) && !Amount.cancel(List.of(Amount.of(sum), Amount.of(-1)))) {
            String text = "the fractions " + Findings.listed(group) + " sum to " + Numbers.rounded(sum, 10)
                    + ". Change them so that they sum to 1.";
            findings.add(Severity.ERROR, "fractions", "", "", sum - 1, text);
        }
    }

    private List<BalanceTable> tables() {
        List<ProcessCheck> checks = model.processes().stream()
                .map(process -> new ProcessCheck(model, process, points, findings))
                .toList();
        checks.forEach(ProcessCheck::checkCoefficients);
        List<BalanceTable> tables = new ArrayList<>();
        for (Property property : model.properties()) {
            tables.add(new BalanceTable(
                    property,
                    checks.stream().map(check -> check.balance(property)).toList()));
        }
        return tables;
    }

    /** Says what was left out, and returns the summary of what was not. */
    private String coverage(List<BalanceTable> tables) {
        Set<String> exchanges = model.processes().stream()
                .filter(process -> process.exchange().isPresent())
                .map(Process::id)
                .collect(Collectors.toSet());
        List<String> properties = new ArrayList<>();
        List<String> processes = new ArrayList<>();
        for (BalanceTable table : tables) {
            List<String> decided = table.rows().stream()
                    .filter(row ->
                            DECIDED.contains(row.verdict()) && !row.terms().isEmpty())
                    .map(Balance::process)
                    .filter(id -> !exchanges.contains(id))
                    .toList();
            processes.addAll(decided);
            if (!decided.isEmpty()) {
                properties.add(table.property().id());
            }
        }
        if (properties.isEmpty()) {
            findings.add(Severity.ERROR, "unchecked", "nothing can be checked: " + whyNothing(tables));
            return "Nothing was checked.";
        }
        noteEmpty(tables, exchanges);
        findings.add(Severity.NOTE, "unchecked", "units and rates were not checked.");
        return "Checked " + Findings.listed(properties) + " in "
                + Set.copyOf(processes).size() + " of " + model.processes().size()
                + " processes, at the given values and " + Trials.DRAWS + " perturbed sets; not units or rates.";
    }

    private void noteEmpty(List<BalanceTable> tables, Set<String> exchanges) {
        Set<String> counted = tables.stream()
                .filter(table -> table.property().conserved())
                .flatMap(table -> table.rows().stream())
                .filter(row -> !row.terms().isEmpty())
                .map(Balance::process)
                .collect(Collectors.toSet());
        List<String> empty = model.processes().stream()
                .map(Process::id)
                .filter(id -> !counted.contains(id) && !exchanges.contains(id))
                .map(id -> "'" + id + "'")
                .toList();
        if (!empty.isEmpty()) {
            findings.add(
                    Severity.NOTE,
                    "unchecked",
                    "no balance covers " + Findings.listed(empty) + ", whose components hold no conserved property.");
        }
    }

    private String whyNothing(List<BalanceTable> tables) {
        if (model.processes().isEmpty()) {
            return "the model has no process.";
        }
        if (model.properties().stream().noneMatch(Property::conserved)) {
            return "the model declares no conserved property. Declare one, such as COD, and the components' contents.";
        }
        boolean unknown =
                tables.stream().flatMap(t -> t.rows().stream()).anyMatch(row -> row.verdict() == Verdict.UNKNOWN);
        return unknown
                ? "no balance has values for all its terms."
                : "no process but a declared exchange touches a conserved property. Give the components' contents.";
    }
}
