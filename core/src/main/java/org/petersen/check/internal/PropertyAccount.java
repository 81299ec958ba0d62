package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.petersen.model.internal.AmountUnits;

/** The account of one property across an interface. */
final class PropertyAccount {
    private final Interface link;
    private final Interface.Conservation claim;
    private final Findings findings;
    private final Map<String, Expr> contentsIn;
    private final Map<String, Expr> contentsOut;
    private final Optional<PropertyAccount> byModels;
    private final List<InterfaceBalance.Row> rows = new ArrayList<>();
    private final Map<String, Integer> lossCounts = new HashMap<>();
    private Verdict verdict = Verdict.CLOSES;
    private Optional<Sample> typical = Optional.empty();
    private int samples;

    PropertyAccount(Interface link, Interface.Conservation claim, Model origin, Model destination, Findings findings) {
        this.link = link;
        this.claim = claim;
        this.findings = findings;
        // What the interface does not read still comes in, while what it does not write is 0.
        contentsIn = contents(origin, origin.transported(), link.inputs());
        List<Component> written = destination.transported().stream()
                .filter(component -> link.outputs().containsKey(component.id()))
                .toList();
        contentsOut = contents(destination, written, link.outputs());
        boolean comparable = !claim.contents().isEmpty()
                && Stream.of(origin, destination)
                        .allMatch(model -> model.properties().stream()
                                .anyMatch(property -> property.id().equals(claim.property())));
        Interface.Conservation plain =
                new Interface.Conservation(claim.property(), claim.unit(), Map.of(), claim.losses());
        // The interface is not held to the models' contents, so what is wrong with them is no finding of its own.
        byModels = comparable
                ? Optional.of(new PropertyAccount(link, plain, origin, destination, new Findings(link.about())))
                : Optional.empty();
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

    /** Balances a sample, the typical one first, and says whether it is the first that does not close. */
    boolean add(Sample sample) {
        typical = typical.or(() -> Optional.of(sample));
        samples++;
        losses(sample).forEach((name, loss) -> lossCounts.merge(name, loss.cleaned() == 0 ? 0 : 1, Integer::sum));
        boolean sound = verdict == Verdict.CLOSES
                || (verdict == Verdict.CLOSES_AT_GIVEN_VALUES && sample.kind() != Sample.Kind.RETUNED);
        boolean breaks = sound && !Amount.cancel(terms(sample));
        verdict = breaks ? reportOpen(sample) : verdict;
        return breaks;
    }

    /** Gives the sample a row in the balance. */
    void list(Sample sample) {
        rows.add(new InterfaceBalance.Row(
                sample.title(),
                sample.given(),
                total(in(sample)),
                total(out(sample)),
                total(losses(sample)),
                residual(sample),
                byModels.stream()
                        .mapToDouble(other -> other.residual(sample))
                        .filter(Double::isFinite)
                        .findFirst()));
    }

    private static double total(Map<String, Amount> terms) {
        return Amount.cancel(terms.values()) ? 0 : Amount.sum(terms.values());
    }

    private double residual(Sample sample) {
        List<Amount> terms = terms(sample);
        return Amount.cancel(terms) ? 0 : Amount.sum(terms);
    }

    /** The balance of the typical sample, with a verdict on all. */
    InterfaceBalance close() {
        Sample sample = typical.orElseThrow();
        losses(sample).forEach((name, loss) -> noteLoss(name, loss.cleaned()));
        double gain = rows.get(0).byModels().orElse(0);
        if (gain != 0 && residual(sample) == 0) {
            String text = "counted with the models' composition instead of its own, the interface "
                    + Wording.change(gain, claim.unit(), claim.property()) + " per m3 of the typical sample, of "
                    + amount(total(byModels.orElseThrow().in(sample))) + " that come in.";
            report(Severity.NOTE, "composition", gain, text);
        }
        return new InterfaceBalance(
                claim.property(),
                claim.unit(),
                numbers(in(sample)),
                numbers(out(sample)),
                numbers(losses(sample)),
                residual(sample),
                verdict,
                rows);
    }

    private Verdict reportOpen(Sample sample) {
        double residual = Amount.sum(terms(sample));
        if (sample.kind() == Sample.Kind.RETUNED) {
            String text =
                    claim.property() + " balances at the given parameter values, but not for " + sample.name() + ".";
            report(Severity.WARNING, "balance", residual, text);
            return Verdict.CLOSES_AT_GIVEN_VALUES;
        }
        if (Double.isFinite(residual)) {
            String text = "the interface " + Wording.change(residual, claim.unit(), claim.property())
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

    private void noteLoss(String name, double loss) {
        String others = "; it occurs in " + lossCounts.get(name) + " of the " + (samples - 1) + " others.";
        String text = "declared loss '" + name + "': " + amount(loss) + " per m3 of the typical sample"
                + (loss == 0 ? others : ".");
        report(Severity.NOTE, "loss", 0 - loss, text);
    }

    private List<Amount> terms(Sample sample) {
        List<Amount> terms = new ArrayList<>(out(sample).values());
        terms.addAll(losses(sample).values());
        in(sample).values().forEach(term -> terms.add(term.negate()));
        return terms;
    }

    private Map<String, Amount> in(Sample sample) {
        Map<String, Amount> terms = new LinkedHashMap<>();
        contentsIn.forEach((id, content) ->
                terms.put(id, Amount.of(sample.given().getOrDefault(id, 0.0)).times(content(content, sample))));
        return terms;
    }

    private Map<String, Amount> out(Sample sample) {
        Values values = sample.values();
        Map<String, Amount> terms = new LinkedHashMap<>();
        contentsOut.forEach((id, content) ->
                terms.put(id, values.of(Ordered.get(link.outputs(), id)).times(content(content, sample))));
        return terms;
    }

    /** Most contents are numbers, which need not be worked out for every sample. */
    private static Amount content(Expr content, Sample sample) {
        return content.isNumber() ? Amount.of(content.value()) : sample.values().of(content);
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
        return Wording.amount(value, claim.unit(), claim.property());
    }

    private void report(Severity severity, String kind, double residual, String text) {
        findings.add(severity, kind, "", claim.property(), residual, text);
    }
}
