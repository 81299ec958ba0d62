package org.petersen.check.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.petersen.check.Severity;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.model.Interface;

/** Watches an interface's outputs for values that are negative or missing, and for the warnings that it raises. */
final class OutputCheck {
    private final Interface link;
    private final Map<String, Occurrence> found = new LinkedHashMap<>();

    /** The first sample with some fault, and how many of the user's have it too. */
    private record Occurrence(Severity severity, String kind, String text, int more) {}

    OutputCheck(Interface link) {
        this.link = link;
    }

    /** Drawn samples are meant to run short, so the interface's own warnings count only for the real ones. */
    void add(Sample sample) {
        boolean drawn = sample.kind() != Sample.Kind.REAL;
        Values values = sample.values();
        link.outputs().forEach((component, output) -> {
            Amount amount = values.of(output);
            if (!amount.known()) {
                String text = "output " + component + " has no value for " + sample.name() + ": "
                        + values.whyUnknown(Expr.symbol(output)) + ".";
                note("unknown " + component, new Occurrence(Severity.ERROR, "formula", text, 0), drawn);
            } else if (amount.cleaned() < 0) {
                String text = "output " + component + " is negative (" + Numbers.rounded(amount.value()) + ") for "
                        + sample.name() + (drawn ? ", but not for the typical sample or any that you gave." : ".");
                note("negative " + component, new Occurrence(Severity.WARNING, "output", text, 0), drawn);
            }
        });
        for (Interface.Warning warning : link.warnings()) {
            if (!drawn && values.of(warning.when()).cleaned() > 0) {
                String text = "for " + sample.name() + ": " + warning.message();
                note(warning.toString(), new Occurrence(Severity.WARNING, "output", text, 0), false);
            }
        }
    }

    private void note(String key, Occurrence occurrence, boolean drawn) {
        found.merge(
                key,
                occurrence,
                (first, next) ->
                        drawn ? first : new Occurrence(first.severity, first.kind, first.text, first.more + 1));
    }

    void report(Findings findings) {
        for (Occurrence first : found.values()) {
            String more = first.more == 0 ? "" : " The same goes for " + first.more + " more of your samples.";
            findings.add(first.severity, first.kind, first.text + more);
        }
    }
}
