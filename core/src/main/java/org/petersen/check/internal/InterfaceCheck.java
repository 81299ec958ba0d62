package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.petersen.check.CheckReport;
import org.petersen.check.InterfaceBalance;
import org.petersen.check.Severity;
import org.petersen.check.Verdict;
import org.petersen.internal.Names;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Property;
import org.petersen.model.internal.Quantities;

/** All checks of an interface. Samples pass one at a time, since a user may bring a long series. */
public final class InterfaceCheck {
    private static final int MIXTURES = 500;

    /** So many mixtures are listed although they reach no new branch. */
    private static final int LISTED = 2;

    private final Interface link;
    private final Findings findings;
    private final List<PropertyAccount> accounts = new ArrayList<>();
    private final Branches branches;
    private final OutputCheck outputs;
    private int drawn;

    private InterfaceCheck(Interface link, Model origin, Model destination) {
        this.link = link;
        findings = new Findings(link.about());
        branches = new Branches(link);
        outputs = new OutputCheck(link);
        for (Interface.Conservation claim : link.conserves()) {
            PropertyAccount account = new PropertyAccount(link, claim, origin, destination, findings);
            if (account.hasTerms()) {
                accounts.add(account);
            } else {
                String text = "the interface claims to conserve " + claim.property()
                        + ", which no input or output holds. Spell it as the models do, or give its contents.";
                findings.add(Severity.ERROR, "balance", "", claim.property(), Double.NaN, text);
            }
        }
        if (link.conserves().isEmpty()) {
            findings.add(
                    Severity.ERROR,
                    "unchecked",
                    "nothing can be checked: the interface declares no property that it conserves.");
        }
    }

    public static CheckReport run(
            Interface link, Model origin, Model destination, Map<String, Map<String, Double>> samples) {
        Quantities.requireFits(link, origin, destination);
        InterfaceCheck check = new InterfaceCheck(link, origin, destination);
        Sampler sampler = new Sampler(link, origin);
        check.feed(sampler.typical(), true);
        samples.forEach((name, values) -> check.feed(sampler.named(name, values), true));
        sampler.pure().forEachOrdered(sample -> check.feed(sample, false));
        for (int i = 0; i < MIXTURES; i++) {
            check.feed(sampler.mixture(), i < LISTED);
        }
        for (Branches.Branch branch : check.branches.missed()) {
            check.branches.search(branch, sampler).ifPresent(sample -> check.feed(sample, false));
        }
        List<InterfaceBalance> balances =
                check.accounts.stream().map(PropertyAccount::close).toList();
        check.outputs.report(check.findings);
        check.noteUnchecked(origin, destination);
        return new CheckReport(check.summary(balances, samples.size()), check.findings.list(), List.of(), balances);
    }

    /** A sample is listed also if it is the first to reach a branch or to break a balance. */
    private void feed(Sample sample, boolean listed) {
        drawn += sample.kind() == Sample.Kind.REAL ? 0 : 1;
        boolean news = sample.kind() != Sample.Kind.PURE && branches.visit(sample);
        for (PropertyAccount account : accounts) {
            news |= account.add(sample);
        }
        if (listed || news) {
            accounts.forEach(account -> account.list(sample));
        }
        if (sample.kind() != Sample.Kind.RETUNED) {
            outputs.add(sample);
        }
    }

    private void noteUnchecked(Model origin, Model destination) {
        branches.missed()
                .forEach(branch -> findings.add(Severity.NOTE, "branch", "no sample reached the case " + branch + "."));
        List<String> undeclared = Stream.concat(origin.properties().stream(), destination.properties().stream())
                .filter(Property::conserved)
                .map(Property::id)
                .filter(id -> link.conserves().stream()
                        .noneMatch(claim -> claim.property().equals(id)))
                .distinct()
                .toList();
        if (!undeclared.isEmpty()) {
            String text = "the interface does not claim to conserve " + Names.listed(undeclared) + ".";
            findings.add(Severity.NOTE, "unchecked", text);
        }
        findings.add(Severity.NOTE, "unchecked", "units, and other values of the parameters, were not checked.");
    }

    private String summary(List<InterfaceBalance> balances, int own) {
        List<String> checked = balances.stream()
                .filter(balance -> balance.verdict() != Verdict.UNKNOWN)
                .map(InterfaceBalance::property)
                .toList();
        String reach = branches.size() == 0
                ? ""
                : ", which reach " + (branches.size() - branches.missed().size()) + " of " + branches.size()
                        + " branches";
        return checked.isEmpty()
                ? "Nothing was checked."
                : "Checked " + Names.listed(checked) + " for the typical sample"
                        + (own == 0 ? "" : ", " + own + " of yours") + " and " + drawn + " others" + reach
                        + "; not units.";
    }
}
