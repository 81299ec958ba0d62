package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.petersen.check.Balance;
import org.petersen.check.Severity;
import org.petersen.check.Verdict;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.model.Property;

/** The balances of one process. */
final class ProcessCheck {
    /** The points of {@link Trials}, drawn once for all processes. */
    record Points(Values given, List<Values> otherStates, List<Values> perturbed) {}

    private final Model model;
    private final Process process;
    private final List<Component> involved;
    private final Points points;
    private final Findings findings;

    ProcessCheck(Model model, Process process, Points points, Findings findings) {
        this.model = model;
        this.process = process;
        this.points = points;
        this.findings = findings;
        involved = model.components().stream()
                .filter(component -> !process.coefficient(component.id()).is(0))
                .toList();
    }

    /** Reports each coefficient that has no value, also of a component that no balance counts. */
    void checkCoefficients() {
        for (Component component : involved) {
            Expr yield = component.yieldIn(process);
            if (!points.given().of(yield).known()) {
                String text = "has no usable coefficient for " + component.id() + ": "
                        + points.given().whyUnknown(yield) + ".";
                report(Severity.ERROR, "formula", "", Double.NaN, text);
            }
        }
    }

    Balance balance(Property property) {
        Map<String, Amount> terms = terms(property, points.given());
        Verdict verdict = judge(property, terms.values());
        Map<String, Double> numbers = new LinkedHashMap<>();
        terms.forEach((id, term) -> numbers.put(id, term.cleaned()));
        double sum = Amount.cancel(terms.values()) ? 0 : Amount.sum(terms.values());
        return new Balance(
                process.id(), numbers, sum, verdict, verdict == Verdict.BROKEN ? suspects(property) : List.of());
    }

    private Verdict judge(Property property, Collection<Amount> terms) {
        double sum = Amount.sum(terms);
        if (!property.conserved()) {
            return Verdict.DESCRIPTIVE;
        }
        if (!Double.isFinite(sum)) {
            String text = "cannot be balanced for " + property.id() + ": " + whyUnknown(property, points.given()) + ".";
            report(Severity.ERROR, "balance", property.id(), sum, text);
            return Verdict.UNKNOWN;
        }
        if (Amount.cancel(terms)) {
            return process.exchange().isPresent() ? Verdict.CLOSES : judgeElsewhere(property);
        }
        if (process.exchange().isPresent()) {
            String text = change(property, sum) + ", in a declared exchange ("
                    + process.exchange().get() + ").";
            report(Severity.NOTE, "exchange", property.id(), sum, text);
            return Verdict.EXCHANGE;
        }
        report(Severity.ERROR, "balance", property.id(), sum, change(property, sum) + "." + mend(property));
        return Verdict.BROKEN;
    }

    private Verdict judgeElsewhere(Property property) {
        Optional<Values> state = firstOpen(property, points.otherStates());
        if (state.isPresent()) {
            reportOpen(Severity.ERROR, property, state.get(), "the initial concentrations. At others");
            return Verdict.BROKEN;
        }
        Optional<Values> draw = firstOpen(property, points.perturbed());
        if (draw.isPresent()) {
            reportOpen(Severity.WARNING, property, draw.get(), "the given parameter values. At perturbed ones");
            return Verdict.CLOSES_AT_GIVEN_VALUES;
        }
        return Verdict.CLOSES;
    }

    private void reportOpen(Severity severity, Property property, Values point, String where) {
        double sum = Amount.sum(terms(property, point).values());
        String fault = Double.isFinite(sum) ? " it " + change(property, sum) : ", " + whyUnknown(property, point);
        report(
                severity,
                "balance",
                property.id(),
                sum,
                "balances " + property.id() + " only at " + where + fault + ".");
    }

    private Optional<Values> firstOpen(Property property, List<Values> trials) {
        return trials.stream()
                .filter(point -> !Amount.cancel(terms(property, point).values()))
                .findFirst();
    }

    private Map<String, Amount> terms(Property property, Values point) {
        Map<String, Amount> terms = new LinkedHashMap<>();
        for (Component component : involved) {
            Expr content = component.content(property.id());
            if (!content.is(0)) {
                terms.put(component.id(), point.of(component.yieldIn(process)).times(point.of(content)));
            }
        }
        return terms;
    }

    private String whyUnknown(Property property, Values point) {
        for (Component component : involved) {
            Expr content = component.content(property.id());
            if (!point.of(content).known()) {
                return "for the content of " + component.id() + ", " + point.whyUnknown(content);
            }
            if (!content.is(0) && !point.of(component.yieldIn(process)).known()) {
                return "for the coefficient of " + component.id() + ", " + point.whyUnknown(component.yieldIn(process));
            }
        }
        return "its terms are too large to add";
    }

    /** The flips that close this balance; if some of them close all the others too, only those. */
    private List<String> suspects(Property property) {
        if (Amount.cancel(terms(property, points.given()).values())) {
            return List.of();
        }
        List<String> here = involved.stream()
                .map(Component::id)
                .filter(id -> closesFlipped(property, id))
                .toList();
        List<String> everywhere = here.stream()
                .filter(id ->
                        model.properties().stream().filter(Property::conserved).allMatch(p -> closesFlipped(p, id)))
                .toList();
        return everywhere.isEmpty() ? here : everywhere;
    }

    private boolean closesFlipped(Property property, String component) {
        Map<String, Amount> terms = terms(property, points.given());
        terms.computeIfPresent(component, (id, term) -> term.negate());
        return Amount.cancel(terms.values());
    }

    private String mend(Property property) {
        List<String> changes = new ArrayList<>();
        for (String id : suspects(property)) {
            Expr coefficient = process.coefficient(id);
            String from = coefficient.toString();
            changes.add(
                    from.length() > 40 ? "the sign of " + id : id + " from " + from + " to " + coefficient.negate());
        }
        return changes.isEmpty()
                ? ""
                : changes.stream().collect(Collectors.joining(", or ", " Changing ", " would close the balance."));
    }

    private String change(Property property, double sum) {
        return Findings.change(sum, property.unit(), property.id()) + " per " + extent();
    }

    /** A process is measured in the unit of a component whose coefficient is 1 or -1. */
    private String extent() {
        return involved.stream()
                .filter(c -> process.coefficient(c.id()).simplify().is(1)
                        || process.coefficient(c.id()).simplify().is(-1))
                .filter(c -> Math.abs(points.given().of(c.yieldIn(process)).value()) == 1)
                .map(Component::unit)
                .filter(unit -> unit.lastIndexOf('/') > 0)
                .map(unit -> unit.substring(0, unit.lastIndexOf('/')))
                .findFirst()
                .orElse("unit of its rate");
    }

    private void report(Severity severity, String kind, String property, double residual, String text) {
        findings.add(severity, kind, process.id(), property, residual, "process '" + process.id() + "' " + text);
    }
}
