package org.petersen.check.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.petersen.check.Severity;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Part;
import org.petersen.model.Process;
import org.petersen.model.internal.Unreadable;

/** Finds cells that cannot be read, names that are undefined or unused, and values that are missing or implausible. */
final class SymbolCheck {
    private final Model model;
    private final Trials trials;
    private final Findings findings;
    private final Set<String> declared = new LinkedHashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Set<Expr> reported = new HashSet<>();

    private SymbolCheck(Model model, Trials trials, Findings findings) {
        this.model = model;
        this.trials = trials;
        this.findings = findings;
        model.quantities().forEach(quantity -> declared.add(quantity.id()));
    }

    static void run(Model model, List<Row> rows, Trials trials, Findings findings) {
        SymbolCheck check = new SymbolCheck(model, trials, findings);
        rows.forEach(check::row);
        for (Component component : model.components()) {
            component
                    .contents()
                    .forEach((property, content) -> check.scan(
                            content,
                            Part.content(component.id(), property),
                            "the " + property + " content of " + component.id()));
            component
                    .initial()
                    .ifPresent(initial -> check.scan(
                            initial, Part.quantity(component.id()), "the initial value of " + component.id()));
            component.conversionFactor().ifPresent(check.used::add);
        }
        model.formulas()
                .forEach((id, formula) -> check.scan(formula, Part.quantity(id), "the formula of '" + id + "'"));
        model.parameters().forEach(check::value);
        model.fractions().forEach(check::fractions);
        check.valueless();
        check.empty(rows);
        check.unused();
    }

    private void row(Row row) {
        Values point = trials.filled();
        for (Component component : row.involved()) {
            Expr coefficient = row.yieldOf(component);
            Part part = Part.coefficient(row.id(), component.id());
            if (point.of(coefficient).known() || Judge.isGap(coefficient, point)) {
                scan(coefficient, part, "the coefficient of " + component.id() + " in '" + row.id() + "'");
            } else {
                used.addAll(coefficient.symbols());
                String hint = coefficient.symbols().stream()
                        .filter(id -> !declared.contains(id) && !Unreadable.isCell(coefficient))
                        .findFirst()
                        .map(this::hint)
                        .orElse("");
                findings.add(
                        Severity.ERROR,
                        "formula",
                        part,
                        "process '" + row.id() + "' has no usable coefficient for " + component.id() + ": "
                                + Judge.whyUnknown(coefficient, point) + "." + hint);
            }
        }
        row.process().rate().ifPresent(rate -> scan(rate, Part.rate(row.id()), "the rate of '" + row.id() + "'"));
    }

    /** An undefined name is reported where it first stands. */
    private void scan(Expr formula, Part part, String subject) {
        List<Expr> nodes = Graph.nodes(List.of(formula));
        used.addAll(formula.symbols());
        Optional<String> unreadable = Unreadable.firstText(nodes);
        if (unreadable.isPresent()) {
            String text = subject + " cannot be read: '" + unreadable.get() + "'.";
            findings.add(Severity.ERROR, "formula", part, text);
            return;
        }
        for (Expr node : nodes) {
            if (node.op() == Op.SYMBOL
                    && !declared.contains(node.name())
                    && !node.equals(Process.UNKNOWN)
                    && reported.add(node)) {
                String text = subject + " uses '" + node.name() + "', which is not defined." + hint(node.name());
                findings.add(Severity.WARNING, "symbol", part, text);
            } else if (node.op() == Op.CALL
                    // Such as SBML's delay, which the model names among its omissions.
                    && !model.omissions().contains("the function " + node.name().replaceFirst(".*\\.", ""))
                    && reported.add(Expr.call(node.name(), List.of()))) {
                findings.add(
                        Severity.WARNING,
                        "symbol",
                        part,
                        subject + " calls the function '" + node.name() + "', which is not defined.");
            }
        }
    }

    private String hint(String name) {
        return Optional.of(Names.hint(name, declared))
                .filter(hint -> hint.endsWith("?"))
                .orElse("");
    }

    private void value(Parameter parameter) {
        Part part = Part.quantity(parameter.id());
        double value = trials.given().of(parameter.id()).value();
        parameter
                .value()
                .filter(formula -> !trials.filled().of(formula).known())
                .ifPresent(formula -> findings.add(
                        Severity.WARNING,
                        "parameter",
                        part,
                        "parameter '" + parameter.id() + "' has no value: " + Judge.whyUnknown(formula, trials.filled())
                                + "."));
        boolean low = value < parameter.min().orElse(Double.NEGATIVE_INFINITY);
        if (low || value > parameter.max().orElse(Double.POSITIVE_INFINITY)) {
            findings.add(
                    Severity.WARNING,
                    "range",
                    part,
                    "parameter '" + parameter.id() + "' is " + Numbers.rounded(value) + ", " + (low ? "below" : "above")
                            + " its plausible range, which " + (low ? "starts" : "ends") + " at "
                            + Numbers.rounded((low ? parameter.min() : parameter.max()).orElseThrow()) + ".");
        }
    }

    private void fractions(List<String> group) {
        used.addAll(group);
        double sum = Trials.sum(group, trials.given());
        if (Double.isFinite(sum) && !Amount.cancel(List.of(Amount.of(sum), Amount.of(-1)))) {
            String text = "the fractions " + Names.listed(group) + " sum to " + Numbers.rounded(sum, 10)
                    + ". Change them so that they sum to 1.";
            findings.add(Severity.ERROR, "fractions", "", "", sum - 1, text);
        }
    }

    private void empty(List<Row> rows) {
        List<String> ids = rows.stream()
                .filter(row -> row.involved().isEmpty())
                .map(Row::id)
                .toList();
        if (!ids.isEmpty()) {
            findings.add(Severity.WARNING, "formula", "there is no coefficient in " + Wording.some(ids) + ".");
        }
    }

    private void valueless() {
        List<String> ids = model.parameters().stream()
                .filter(parameter -> parameter.value().isEmpty())
                .map(Parameter::id)
                .toList();
        if (!ids.isEmpty()) {
            String text = ids.size() == 1
                    ? "parameter " + Wording.some(ids) + " has no value."
                    : "the parameters " + Wording.some(ids) + " have no value.";
            findings.add(Severity.WARNING, "parameter", Part.quantity(ids.get(0)), text);
            for (String id : ids) {
                model.parameters().stream()
                        .filter(p -> p.value().isPresent() && p.id().equalsIgnoreCase(id))
                        .findFirst()
                        .ifPresent(meant -> findings.add(
                                Severity.WARNING,
                                "symbol",
                                Part.quantity(id),
                                "'" + id + "' is not defined. Did you mean '" + meant.id() + "'?"));
            }
        }
    }

    /** A rate that is missing, or an event that the matrix leaves out, may use any parameter. */
    private void unused() {
        List<String> ids = model.parameters().stream()
                .filter(parameter -> !used.contains(parameter.id())
                        && parameter.label().roles().isEmpty())
                .map(Parameter::id)
                .toList();
        if (!ids.isEmpty()
                && model.omissions().isEmpty()
                && model.processes().stream().allMatch(process -> process.rate().isPresent())) {
            findings.add(
                    Severity.NOTE, "symbol", Part.quantity(ids.get(0)), "no formula uses " + Wording.some(ids) + ".");
        }
    }
}
