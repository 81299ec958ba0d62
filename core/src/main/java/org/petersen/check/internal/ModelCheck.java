package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.List;
import org.petersen.check.BalanceTable;
import org.petersen.check.CheckReport;
import org.petersen.check.Severity;
import org.petersen.check.Verdict;
import org.petersen.internal.Names;
import org.petersen.model.Model;
import org.petersen.model.Property;

/** All checks of a model, and the account of what they covered. */
public final class ModelCheck {
    private final Model model;
    private final Findings findings;
    private final Trials trials;
    private final List<Row> rows;
    private final List<String> checked = new ArrayList<>();
    private final List<String> unchecked = new ArrayList<>();

    private ModelCheck(Model model) {
        this.model = model;
        findings = new Findings(model.about(), model.places());
        trials = new Trials(model);
        rows = Row.all(model);
    }

    public static CheckReport run(Model model) {
        return new ModelCheck(model).report();
    }

    private CheckReport report() {
        SymbolCheck.run(model, rows, trials, findings);
        RateCheck rates = new RateCheck(model, rows, trials, findings);
        Judgements balances = new Judgements(model, rows, trials);
        List<BalanceTable> tables = new BalanceCheck(balances, trials, rates, findings).tables();
        coverBalances(balances);
        int withUnits = UnitCheck.run(model, trials.filled(), findings);
        cover(rates.run(), "rates", "");
        cover(withUnits, "rates", "the units of ");
        for (String omission : model.omissions()) {
            findings.note("the balances leave out " + omission + ".");
        }
        if (!model.omissions().isEmpty()) {
            unchecked.add("what a matrix cannot hold");
        }
        String summary = (checked.isEmpty() ? "Nothing was checked." : "Checked " + String.join("; ", checked) + ".")
                + (unchecked.isEmpty() ? "" : " Not checked: " + String.join("; ", unchecked) + ".");
        return new CheckReport(summary, findings.list(), tables, List.of());
    }

    private void cover(int count, String things, String aspect) {
        if (count > 0) {
            checked.add(aspect + count + " of " + rows.size() + " " + things);
        }
        if (count < rows.size()) {
            unchecked.add(aspect + (count == 0 ? "the " : (rows.size() - count) + " of the ") + things);
        }
    }

    private void coverBalances(Judgements balances) {
        List<String> properties = model.properties().stream()
                .filter(property -> rows.stream().anyMatch(row -> balances.counts(row, property)))
                .map(Property::id)
                .toList();
        if (properties.isEmpty()) {
            // Only SBML counts in molecules. In a matrix of COD, oxygen weighs less than nothing.
            boolean network =
                    model.properties().isEmpty() && model.about().original().isPresent();
            int tested = network ? MassCheck.run(rows, trials.given(), findings) : 0;
            if (tested > 0) {
                checked.add("whether any masses could balance " + tested + " of " + rows.size() + " reactions");
            } else {
                findings.add(Severity.ERROR, "unchecked", "nothing can be checked: " + whyNothing(balances, network));
            }
            unchecked.add(tested > 0 ? "elements and charge" : "the balances");
            return;
        }
        long covered = rows.stream()
                .filter(row -> model.properties().stream().anyMatch(property -> balances.counts(row, property)))
                .count();
        checked.add(Names.listed(properties) + " in " + covered + " of " + rows.size() + " processes");
        for (Property property : model.properties()) {
            long open =
                    rows.stream().filter(row -> lacks(balances, row, property)).count();
            if (open > 0) {
                unchecked.add(property.id() + " in " + processes(open));
            }
        }
        noteLeftOut();
    }

    private void noteLeftOut() {
        List<Row> inner =
                rows.stream().filter(row -> row.process().exchange().isEmpty()).toList();
        List<String> empty = inner.stream()
                .filter(row -> model.properties().stream()
                        .noneMatch(property ->
                                property.conserved() && !row.holding(property).isEmpty()))
                .map(Row::id)
                .toList();
        if (!empty.isEmpty()) {
            findings.note(
                    "no balance covers " + Wording.some(empty) + ", whose components hold no conserved property.");
            unchecked.add(processes(empty.size()) + " that no balance covers");
        }
        for (Property property : model.properties()) {
            List<String> waived = inner.stream()
                    .filter(row -> property.conserved() && !row.conserves(property))
                    .map(Row::id)
                    .toList();
            if (!waived.isEmpty()) {
                findings.note(
                        "the table does not claim to conserve " + property.id() + " in " + Wording.some(waived) + ".");
                unchecked.add(property.id() + " in " + processes(waived.size()) + " that need not conserve it");
            }
        }
        if (inner.size() < rows.size()) {
            int count = rows.size() - inner.size();
            unchecked.add(count + (count == 1 ? " declared exchange" : " declared exchanges"));
        }
    }

    private static String processes(long count) {
        return count + (count == 1 ? " process" : " processes");
    }

    private static boolean lacks(Judgements balances, Row row, Property property) {
        Verdict verdict = balances.of(row, property).verdict();
        return verdict == Verdict.UNKNOWN || verdict == Verdict.UNCHECKED;
    }

    private String whyNothing(Judgements balances, boolean network) {
        if (rows.isEmpty()) {
            return "the model has no process.";
        }
        if (network) {
            return "the model has no composition, and no reaction that a search for masses could test.";
        }
        if (model.properties().stream().noneMatch(Property::conserved)) {
            return "the model declares no conserved property. Declare one, such as COD, and the components' contents,"
                    + " or borrow them from a library model with --like.";
        }
        return rows.stream().anyMatch(row -> model.properties().stream().anyMatch(p -> lacks(balances, row, p)))
                ? "no balance has values for all its terms."
                : "no process but a declared exchange touches a conserved property. Give the components' contents.";
    }
}
