package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.petersen.check.InterfaceBalance;
import org.petersen.check.Severity;
import org.petersen.check.Verdict;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Property;

/** The account of one property across an interface. */
final class Ledger {
    private final Interface link;
    private final Interface.Conservation claim;
    private final Findings findings;
    private final Map<String, Expr> contentsIn;
    private final Map<String, Expr> contentsOut;

    Ledger(Interface link, Interface.Conservation claim, Model origin, Model destination, Findings findings) {
        this.link = link;
        this.claim = claim;
        this.findings = findings;
        // What the interface does not read still comes in, while what it does not write is 0.
        contentsIn = contents(origin, origin.transported(), link.inputs());
        List<Component> written = destination.transported().stream()
                .filter(component -> link.outputs().containsKey(component.id()))
                .toList();
        contentsOut = contents(destination, written, link.outputs());
    }

    /** Whether anything at all holds the property. */
    boolean hasTerms() {
        return !contentsIn.isEmpty() || !contentsOut.isEmpty();
    }

    /** For each component that holds the property, its content in the interface's unit and symbols. */
    private Map<String, Expr> contents(Model model, List<Component> components, Map<String, String> ports) {
        Values values = new Trials(model).given();
        Map<String, Expr> contents = new LinkedHashMap<>();
        for (Component component : components) {
            Expr content = claim.contents().get(ports.getOrDefault(component.id(), ""));
            if (content == null) {
                content = Expr.number(modelContent(model, component, values));
            }
            if (!content.is(0)) {
                contents.put(component.id(), content);
            }
        }
        return contents;
    }

    private double modelContent(Model model, Component component, Values values) {
        Expr content = component.content(claim.property());
        if (content.is(0)) {
            return 0;
        }
        String unit = model.properties().stream()
                .filter(property -> property.id().equals(claim.property()))
                .map(Property::unit)
                .findFirst()
                .orElseThrow();
        String place = "the " + claim.property() + " content of " + component.id() + " in '"
                + model.about().id() + "'";
        OptionalDouble factor = AmountUnits.factor(unit, claim.unit(), claim.property());
        if (factor.isEmpty()) {
            String text = place + " cannot be converted from '" + unit + "' to '" + claim.unit()
                    + "'. Give the interface its own content for it.";
            report(Severity.ERROR, "units", Double.NaN, text);
        } else if (!values.of(content).known()) {
            report(Severity.ERROR, "formula", Double.NaN, place + " is unknown: " + values.whyUnknown(content) + ".");
        }
        return values.of(content).value() * factor.orElse(Double.NaN) * AmountUnits.perCubicMetre(component.unit());
    }

    /** The balance of the first sample, with a verdict on all of them. */
    InterfaceBalance balance(List<Sample> samples) {
        Verdict verdict = samples.stream()
                .filter(sample -> !Amount.cancel(terms(sample)))
                .findFirst()
                .map(this::reportOpen)
                .orElse(Verdict.CLOSES);
        claim.losses().forEach((name, formula) -> noteLoss(name, formula, samples));
        Sample typical = samples.get(0);
        List<Amount> terms = terms(typical);
        return new InterfaceBalance(
                claim.property(),
                claim.unit(),
                numbers(in(typical)),
                numbers(out(typical)),
                numbers(losses(typical)),
                Amount.cancel(terms) ? 0 : Amount.sum(terms),
                verdict);
    }

    private Verdict reportOpen(Sample sample) {
        double residual = Amount.sum(terms(sample));
        if (Double.isFinite(residual)) {
            String text = "the interface " + Findings.change(residual, claim.unit(), claim.property())
                    + " per m3, of " + amount(Amount.sum(in(sample).values())) + " that come in, for " + sample.name()
                    + ".";
            report(Severity.ERROR, "balance", residual, text);
            return Verdict.BROKEN;
        }
        String cause = Stream.of(
                        claim.contents().values().stream(),
                        claim.losses().values().stream(),
                        link.inputs().values().stream().map(Expr::symbol),
                        link.outputs().values().stream().map(Expr::symbol))
                .flatMap(formulas -> formulas)
                .filter(formula -> !sample.values().of(formula).known())
                .findFirst()
                .map(sample.values()::whyUnknown)
                .orElse("a content is unknown");
        report(
                Severity.ERROR,
                "balance",
                residual,
                claim.property() + " cannot be balanced for " + sample.name() + ": " + cause + ".");
        return Verdict.UNKNOWN;
    }

    private void noteLoss(String name, Expr formula, List<Sample> samples) {
        double typical = samples.get(0).values().of(formula).cleaned();
        long reached = samples.stream()
                .filter(sample -> Math.abs(sample.values().of(formula).cleaned()) > 0)
                .count();
        String text = "declared loss '" + name + "': " + amount(typical) + " per m3 of the typical sample"
                + (typical == 0 ? "; it occurs in " + reached + " of the " + (samples.size() - 1) + " others." : ".");
        report(Severity.NOTE, "loss", 0 - typical, text);
    }

    private List<Amount> terms(Sample sample) {
        List<Amount> terms = new ArrayList<>(out(sample).values());
        terms.addAll(losses(sample).values());
        in(sample).values().forEach(term -> terms.add(term.negate()));
        return terms;
    }

    private Map<String, Amount> in(Sample sample) {
        Map<String, Amount> terms = new LinkedHashMap<>();
        contentsIn.forEach((id, content) -> terms.put(
                id,
                Amount.of(sample.concentrations().getOrDefault(id, 0.0))
                        .times(sample.values().of(content))));
        return terms;
    }

    private Map<String, Amount> out(Sample sample) {
        Values values = sample.values();
        Map<String, Amount> terms = new LinkedHashMap<>();
        contentsOut.forEach((id, content) ->
                terms.put(id, values.of(Ordered.get(link.outputs(), id)).times(values.of(content))));
        return terms;
    }

    private Map<String, Amount> losses(Sample sample) {
        Map<String, Amount> terms = new LinkedHashMap<>();
        claim.losses().forEach((name, loss) -> terms.put(name, sample.values().of(loss)));
        return terms;
    }

    private static Map<String, Double> numbers(Map<String, Amount> terms) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        terms.forEach((id, term) -> numbers.put(id, term.cleaned()));
        return numbers;
    }

    private String amount(double value) {
        return Findings.amount(value, claim.unit(), claim.property());
    }

    private void report(Severity severity, String kind, double residual, String text) {
        findings.add(severity, kind, "", claim.property(), residual, text);
    }
}
