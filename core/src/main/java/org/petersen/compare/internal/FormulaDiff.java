package org.petersen.compare.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.petersen.compare.Difference.Site;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Part;
import org.petersen.model.Process;
import org.petersen.model.internal.Unreadable;

/** Compares formulas with their derived quantities expanded, and lays a difference at the definition that causes it. */
final class FormulaDiff {
    private final Frame frame;
    private final Differences found;
    private final Identity identity;
    private final Slips slips;

    /** The definitions that differ by themselves, each with B's expanded formula. */
    private final Map<String, Expr> culprits = new LinkedHashMap<>();

    private final Map<String, Set<String>> affected = new LinkedHashMap<>();

    /** B's definitions, with A's in place of the culprits. */
    private Definitions mended;

    /**
     * Two formulas that should agree.
     *
     * @param subject such as "the rate of 'decay'"
     * @param factor what B's should be times A's, in expanded form
     */
    record Pair(String kind, String subject, Site firstSite, Site secondSite, Expr first, Expr second, Expr factor) {}

    FormulaDiff(Frame frame, Differences found) {
        this.frame = frame;
        this.found = found;
        identity = new Identity(frame);
        slips = new Slips(frame, identity);
        Map<String, Expr> formulas = new LinkedHashMap<>(frame.secondFormulas());
        mended = new Definitions(formulas);
        for (String name : Definitions.closure(formulas.keySet(), frame.secondFormulas())) {
            if (frame.first().definitions().containsKey(name)) {
                Expr own = frame.expand(frame.first(), Expr.symbol(name));
                Expr theirs = mended.expand(Expr.symbol(name));
                if (!identity.holds(own, theirs)) {
                    culprits.put(name, theirs);
                    formulas.put(name, own);
                    mended = new Definitions(formulas);
                }
            }
        }
    }

    /** Whether B's formula is A's times the factor, as they stand. */
    boolean agree(Expr first, Expr second, Expr factor) {
        return identity.holds(frame.expand(frame.first(), first).times(factor), frame.expand(frame.second(), second));
    }

    void compare(Pair pair) {
        if (pair.first.equals(Process.UNKNOWN) != pair.second.equals(Process.UNKNOWN)) {
            found.difference(
                            pair.kind,
                            Differences.letter(pair.first.equals(Process.UNKNOWN)) + " leaves open ",
                            pair.subject,
                            "")
                    .at(pair.firstSite, pair.secondSite);
            return;
        }
        Expr a = frame.expand(frame.first(), pair.first).times(pair.factor);
        Expr b = frame.expand(frame.second(), pair.second);
        if (pair.first.equals(Process.UNKNOWN) || Unreadable.occursIn(a) || Unreadable.occursIn(b)) {
            unreadable(pair);
        } else if (identity.holds(a, b)) {
            edges(pair, a, b);
        } else {
            Expr renamed = frame.rename(frame.second(), pair.second);
            Definitions.closure(renamed.symbols(), frame.secondFormulas()).stream()
                    .filter(culprits::containsKey)
                    .forEach(name -> affected.computeIfAbsent(name, unused -> new LinkedHashSet<>())
                            .add(pair.subject));
            Expr rest = mended.expand(renamed);
            if (!identity.holds(a, rest)) {
                report(pair, a, rest, "");
            }
        }
    }

    private void edges(Pair pair, Expr a, Expr b) {
        if (!identity.holdsAtEdges(a, b)) {
            found.note(
                            "limits",
                            "zero or negative concentrations are treated differently, by clipping or a guard against 0/0, in ",
                            pair.subject,
                            "")
                    .at(pair.firstSite, pair.secondSite);
        }
    }

    private void unreadable(Pair pair) {
        if (pair.firstSite.text().equals(pair.secondSite.text())) {
            found.note("uncompared", "neither model has a formula that can be used for ", pair.subject, "")
                    .at(pair.firstSite, pair.secondSite);
        } else {
            found.difference(pair.kind, "a formula cannot be read, and is not written alike, in ", pair.subject, "")
                    .at(pair.firstSite, pair.secondSite);
        }
    }

    /** A paired definition, as A names it. */
    Pair definition(String name) {
        String theirs = frame.spelling(frame.second(), name);
        return new Pair(
                "derived",
                name,
                frame.first()
                        .site(Part.quantity(name), Ordered.get(frame.first().definitions(), name)),
                frame.second()
                        .site(Part.quantity(theirs), Ordered.get(frame.second().definitions(), theirs)),
                Expr.symbol(name),
                Expr.symbol(theirs),
                Expr.ONE);
    }

    /** Reports the definitions that made the formulas compared so far differ. */
    void reportDefinitions() {
        affected.forEach((name, subjects) -> {
            List<String> others =
                    subjects.stream().filter(subject -> !subject.equals(name)).toList();
            String effect = others.isEmpty()
                    ? ""
                    : ". This changes "
                            + (others.size() > 3
                                    ? others.get(0) + " and " + (others.size() - 1) + " more formulas"
                                    : Names.listed(others));
            report(
                    definition(name),
                    frame.expand(frame.first(), Expr.symbol(name)),
                    Ordered.get(culprits, name),
                    effect);
        });
    }

    private void report(Pair pair, Expr a, Expr b, String effect) {
        Expr own = frame.atOwnTemperature(frame.first(), a);
        // The definitions that B took over from A would be at the wrong temperature.
        boolean asWarm = frame.atOwnTemperature(frame.first(), b).equals(frame.atOwnTemperature(frame.second(), b));
        Expr theirs = frame.atOwnTemperature(frame.second(), asWarm ? b : frame.expand(frame.second(), pair.second));
        boolean agree = identity.holds(own, theirs);
        Optional<String> slip = slips.ofNames(a, b)
                .or(() -> agree || (own.equals(a) && theirs.equals(b)) ? Optional.empty() : slips.ofNames(own, theirs));
        Differences.Entry entry;
        if (slip.isPresent()) {
            entry = found.difference(pair.kind, slip.get() + ", in ", pair.subject, effect);
        } else if (agree) {
            edges(pair, own, theirs);
            entry = found.difference(
                    "temperature",
                    "the dependence on temperature differs in ",
                    pair.subject,
                    "; at each model's own temperature the formulas agree");
        } else {
            String cause = slips.ofShape(own, theirs);
            entry = found.difference(
                    pair.kind,
                    pair.subject + " differs" + values(pair) + (cause.isEmpty() ? "" : ": " + cause) + effect);
        }
        entry.at(pair.firstSite, pair.secondSite);
    }

    private String values(Pair pair) {
        OptionalDouble a = frame.first().value(pair.first);
        OptionalDouble b = frame.second().value(pair.second);
        if (a.isEmpty() || b.isEmpty() || !pair.factor.is(1)) {
            return "";
        }
        return Estimate.of(a.getAsDouble()).agrees(Estimate.of(b.getAsDouble()))
                ? ", though not at the given values"
                : ", " + against(a.getAsDouble(), b.getAsDouble());
    }

    /** With enough digits to tell them apart. */
    static String against(double a, double b) {
        int digits = Numbers.rounded(a).equals(Numbers.rounded(b)) ? 12 : 6;
        return Numbers.rounded(a, digits) + " in A and " + Numbers.rounded(b, digits) + " in B";
    }
}
