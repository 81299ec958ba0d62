package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.petersen.check.CheckReport;
import org.petersen.check.InterfaceBalance;
import org.petersen.check.Severity;
import org.petersen.check.Verdict;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Property;

/** All checks of an interface. */
public final class InterfaceCheck {
    private InterfaceCheck() {}

    public static CheckReport run(Interface link, Model origin, Model destination) {
        link.requireFits(origin, destination);
        Findings findings = new Findings(link.about());
        List<Sample> samples = Sample.draw(link, origin);
        List<InterfaceBalance> balances = new ArrayList<>();
        for (Interface.Conservation claim : link.conserves()) {
            Ledger ledger = new Ledger(link, claim, origin, destination, findings);
            if (ledger.hasTerms()) {
                balances.add(ledger.balance(samples));
            } else {
                String text = "the interface claims to conserve " + claim.property()
                        + ", which no input or output holds. Spell it as the models do, or give its contents.";
                findings.add(Severity.ERROR, "balance", "", claim.property(), Double.NaN, text);
            }
        }
        link.outputs().forEach((component, output) -> checkOutput(component, output, samples, findings));
        for (Interface.Warning warning : link.warnings()) {
            if (samples.get(0).values().of(warning.when()).cleaned() > 0) {
                findings.add(Severity.WARNING, "output", "for the typical sample: " + warning.message());
            }
        }
        if (link.conserves().isEmpty()) {
            findings.add(
                    Severity.ERROR,
                    "unchecked",
                    "nothing can be checked: the interface declares no property that it conserves.");
        }
        noteUnchecked(link, origin, destination, findings);
        return new CheckReport(summary(balances, samples), findings.list(), List.of(), balances);
    }

    private static void checkOutput(String component, String output, List<Sample> samples, Findings findings) {
        samples.stream()
                .filter(sample -> !sample.values().of(output).known())
                .findFirst()
                .ifPresent(sample -> findings.add(
                        Severity.ERROR,
                        "formula",
                        "output " + component + " has no value for " + sample.name() + ": "
                                + sample.values().whyUnknown(Expr.symbol(output)) + "."));
        samples.stream()
                .filter(sample -> sample.values().of(output).cleaned() < 0)
                .findFirst()
                .ifPresent(sample -> findings.add(
                        Severity.WARNING,
                        "output",
                        "output " + component + " is negative ("
                                + Numbers.rounded(sample.values().of(output).value()) + ") for " + sample.name()
                                + "."));
    }

    private static void noteUnchecked(Interface link, Model origin, Model destination, Findings findings) {
        List<String> undeclared = Stream.concat(origin.properties().stream(), destination.properties().stream())
                .filter(Property::conserved)
                .map(Property::id)
                .filter(id -> link.conserves().stream()
                        .noneMatch(claim -> claim.property().equals(id)))
                .distinct()
                .toList();
        if (!undeclared.isEmpty()) {
            String text = "the interface does not claim to conserve " + Findings.listed(undeclared) + ".";
            findings.add(Severity.NOTE, "unchecked", text);
        }
        findings.add(Severity.NOTE, "unchecked", "units, and other values of the parameters, were not checked.");
    }

    private static String summary(List<InterfaceBalance> balances, List<Sample> samples) {
        List<String> checked = balances.stream()
                .filter(balance -> balance.verdict() != Verdict.UNKNOWN)
                .map(InterfaceBalance::property)
                .toList();
        return checked.isEmpty()
                ? "Nothing was checked."
                : "Checked " + Findings.listed(checked) + " for the typical sample and " + (samples.size() - 1)
                        + " others; not units.";
    }
}
