package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.petersen.check.Verdict;
import org.petersen.internal.Names;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Algebra;
import org.petersen.model.Component;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.internal.Unreadable;

/** Gives each balance its verdict. */
final class Judge {

    private final Trials trials;
    private final Rounding rounding;

    Judge(Trials trials, Rounding rounding) {
        this.trials = trials;
        this.rounding = rounding;
    }

    Judgement judge(Row row, Property property) {
        Values point = trials.filled();
        double sum = row.residual(property, point);
        if (!row.conserves(property)) {
            return new Judgement(Verdict.DESCRIPTIVE, sum, point, "");
        }
        if (!Double.isFinite(sum)) {
            return unknown(row, property);
        }
        boolean closes = row.closes(property, point);
        boolean sure = Amount.cancel(List.of(Amount.of(sum), Amount.of(-row.residual(property, trials.refilled()))));
        Optional<String> exchange = row.process().exchange();
        if (closes) {
            return exchange.isPresent() ? new Judgement(Verdict.CLOSES, 0, point, "") : elsewhere(row, property);
        }
        String change = sure ? row.change(property, sum, point) : "does not balance " + property.id();
        double residual = sure ? sum : Double.NaN;
        if (exchange.isPresent()) {
            return new Judgement(
                    Verdict.EXCHANGE, residual, point, change + ", in a declared exchange (" + exchange.get() + ").");
        }
        Optional<String> rounded = rounding.explain(row, property, sure);
        if (rounded.isPresent()) {
            return new Judgement(Verdict.ROUNDING, residual, point, change + " by rounding: " + rounded.get() + ".");
        }
        if (!sure && !closesAfterAFlip(row, property)) {
            String text = "balances " + property.id() + " only if " + Wording.brief(row.sum(property))
                    + " is 0, which cannot be told without the values of its parameters.";
            return new Judgement(Verdict.UNCHECKED, sum, point, text);
        }
        String hint = row.involved().size() == 1
                ? " If it is an exchange with the outside, such as aeration, declare it (in a table, in a column 'exchange')."
                : "";
        return new Judgement(Verdict.BROKEN, residual, point, change + formula(row, property) + "." + hint);
    }

    /** A balance that one flip closes for all values is broken, whatever the values are. */
    private boolean closesAfterAFlip(Row row, Property property) {
        List<Amount> terms = row.terms(property, trials.filled());
        return terms.stream().anyMatch(term -> {
            List<Amount> flipped = new ArrayList<>(terms);
            flipped.add(term.times(Amount.of(-2)));
            return Amount.cancel(flipped);
        });
    }

    private static String formula(Row row, Property property) {
        return row.formula(property)
                .filter(formula ->
                        !formula.isNumber() && (!formula.symbols().isEmpty() || Algebra.length(formula) <= 8))
                .map(formula -> " (residual " + formula + ")")
                .orElse("");
    }

    private Judgement unknown(Row row, Property property) {
        Values point = trials.filled();
        for (Component component : row.holding(property)) {
            for (boolean content : List.of(true, false)) {
                Expr part = content ? component.content(property.id()) : row.yieldOf(component);
                if (point.of(part).known()) {
                    continue;
                }
                String name = (content ? "the content of " : "the coefficient of ") + component.id();
                return isGap(part, point)
                        ? new Judgement(Verdict.UNCHECKED, Double.NaN, point, name)
                        : fault(property, "for " + name + ", " + whyUnknown(part, point));
            }
        }
        return fault(property, "its terms are too large to add");
    }

    private Judgement fault(Property property, String cause) {
        String text = "cannot be balanced for " + property.id() + ": " + cause + ".";
        return new Judgement(Verdict.UNKNOWN, Double.NaN, trials.filled(), text);
    }

    /** Whether a formula lacks a value because the model leaves something open, and not because it is faulty. */
    static boolean isGap(Expr formula, Values point) {
        return unreadable(formula, point).isEmpty()
                && point.reach(List.of(formula)).stream()
                        .anyMatch(node -> node.equals(Process.UNKNOWN) || node.op() == Op.CALL);
    }

    static String whyUnknown(Expr formula, Values point) {
        return unreadable(formula, point)
                .map(text -> "'" + Names.shortened(text) + "' cannot be read")
                .orElseGet(() -> point.whyUnknown(formula));
    }

    private static Optional<String> unreadable(Expr formula, Values point) {
        return Unreadable.firstText(point.reach(List.of(formula)));
    }

    private Judgement elsewhere(Row row, Property property) {
        return open(row, property, trials.otherStates(), Verdict.BROKEN, "the initial concentrations. At others")
                .or(() -> open(
                        row,
                        property,
                        trials.perturbed(),
                        Verdict.CLOSES_AT_GIVEN_VALUES,
                        "the given parameter values. At perturbed ones"))
                .orElse(new Judgement(Verdict.CLOSES, 0, trials.filled(), ""));
    }

    private static Optional<Judgement> open(
            Row row, Property property, List<Values> points, Verdict verdict, String where) {
        return points.stream()
                .filter(point -> !row.closes(property, point))
                .findFirst()
                .map(point -> {
                    double sum = row.residual(property, point);
                    String fault = Double.isFinite(sum)
                            ? " it " + row.change(property, sum, point) + formula(row, property)
                            : " it has no finite value";
                    return new Judgement(
                            verdict, sum, point, "balances " + property.id() + " only at " + where + fault + ".");
                });
    }
}
