package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.petersen.check.Balance;
import org.petersen.check.BalanceTable;
import org.petersen.check.Cause;
import org.petersen.check.Severity;
import org.petersen.check.Verdict;
import org.petersen.internal.Names;
import org.petersen.model.Component;
import org.petersen.model.Property;

/** Tabulates the balances of a model, and reports those that do not simply close. */
final class BalanceCheck {
    private final Judgements judgements;
    private final List<Row> rows;
    private final CauseSearch search;
    private final Trials trials;
    private final Findings findings;

    BalanceCheck(Judgements judgements, Trials trials, RateCheck rates, Findings findings) {
        this.judgements = judgements;
        this.trials = trials;
        this.findings = findings;
        rows = judgements.rows();
        search = new CauseSearch(judgements, trials, rates);
    }

    List<BalanceTable> tables() {
        List<BalanceTable> tables = new ArrayList<>();
        for (Property property : judgements.model().properties()) {
            tables.add(new BalanceTable(
                    property, rows.stream().map(row -> balance(row, property)).toList()));
            noteGaps(property);
        }
        return tables;
    }

    private Balance balance(Row row, Property property) {
        Judgement judgement = judgements.of(row, property);
        List<Cause> causes = search.of(row, property);
        if (!judgement.text().isEmpty() && !isGap(judgement)) {
            Judgement shown = judgement.verdict() == Verdict.UNCHECKED
                    ? new Judgement(Verdict.UNCHECKED, Double.NaN, judgement.point(), "")
                    : judgement;
            findings.add(row, property, shown, causes, judgement.text() + advice(causes));
        }
        List<Amount> terms = row.terms(property, trials.given());
        List<Component> holding = row.holding(property);
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (int i = 0; i < terms.size(); i++) {
            numbers.put(holding.get(i).id(), terms.get(i).cleaned());
        }
        boolean closes = judgement.verdict() == Verdict.CLOSES || Amount.cancel(terms);
        List<String> suspects = causes.stream()
                .limit(judgement.verdict() == Verdict.BROKEN ? 1 : 0)
                .flatMap(cause -> cause.component().stream())
                .toList();
        return new Balance(row.id(), numbers, closes ? 0 : Amount.sum(terms), judgement.verdict(), suspects);
    }

    private static boolean isGap(Judgement judgement) {
        return judgement.verdict() == Verdict.UNCHECKED && Double.isNaN(judgement.residual());
    }

    private void noteGaps(Property property) {
        List<Row> gaps =
                rows.stream().filter(row -> isGap(judgements.of(row, property))).toList();
        if (!gaps.isEmpty()) {
            List<String> reasons = gaps.stream()
                    .map(row -> judgements.of(row, property).text())
                    .distinct()
                    .toList();
            String text = property.id() + " was not checked in "
                    + Wording.some(gaps.stream().map(Row::id).toList())
                    + ", for lack of "
                    + Names.listed(reasons.stream().limit(4).toList())
                    + (reasons.size() > 4 ? ", among others." : ".");
            findings.add(Severity.NOTE, "unchecked", "", property.id(), Double.NaN, text);
        }
    }

    private static String advice(List<Cause> causes) {
        if (causes.isEmpty()) {
            return "";
        }
        String first = causes.get(0).mend();
        String others = causes.stream()
                .skip(1)
                .limit(2)
                .map(cause -> cause.mend()
                        + cause.cell()
                                .map(cell -> " in " + cell.replaceFirst(".*, ", ""))
                                .orElse(""))
                .collect(Collectors.joining("; "));
        return " " + Character.toUpperCase(first.charAt(0)) + first.substring(1) + " would close the balance."
                + (others.isEmpty() ? "" : " Less likely: " + others + ".");
    }
}
