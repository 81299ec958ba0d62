package org.petersen.html.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.petersen.check.Balance;
import org.petersen.check.BalanceTable;
import org.petersen.check.InterfaceBalance;
import org.petersen.check.Verdict;
import org.petersen.internal.Numbers;

/** Balances in the report XML, with their numbers rounded for people. */
final class BalanceXml {
    private static final int DIGITS = 5;

    private BalanceXml() {}

    static Tag of(BalanceTable table) {
        return new Tag("table")
                .addAll(table.rows().stream().map(BalanceXml::row).toList())
                .set("property", table.property().id())
                .set("name", table.property().name())
                .set("unit", table.property().unit());
    }

    static Tag of(InterfaceBalance balance) {
        return new Tag("passage")
                .addAll(balance.samples().stream().map(BalanceXml::sample).toList())
                .addAll(List.of(side("in", balance.in()), side("out", balance.out()), side("losses", balance.losses())))
                .set("property", balance.property())
                .set("unit", balance.unit())
                .set("residual", Numbers.rounded(balance.residual(), DIGITS))
                .set("verdict", name(balance.verdict()));
    }

    private static Tag row(Balance balance) {
        // A suspect may be a blank cell, which has no term.
        return new Tag("row")
                .addAll(terms(balance.terms()))
                .addAll(balance.suspects().stream()
                        .map(id -> new Tag("suspect").set("id", id))
                        .toList())
                .set("process", balance.process())
                .set("sum", Numbers.rounded(balance.sum(), DIGITS))
                .set("verdict", name(balance.verdict()));
    }

    private static Tag sample(InterfaceBalance.Row row) {
        return new Tag("sample")
                .set("name", row.sample())
                .set("in", Numbers.rounded(row.in(), DIGITS))
                .set("out", Numbers.rounded(row.out(), DIGITS))
                .set("lost", Numbers.rounded(row.lost(), DIGITS))
                .set("residual", Numbers.rounded(row.residual(), DIGITS));
    }

    private static Tag side(String name, Map<String, Double> terms) {
        double sum = terms.values().stream().mapToDouble(Double::doubleValue).sum();
        double size = terms.values().stream().mapToDouble(Math::abs).sum();
        return new Tag(name)
                .addAll(terms(terms))
                .set("sum", Numbers.rounded(Math.abs(sum) < 1e-12 * size ? 0 : sum, DIGITS));
    }

    private static List<Tag> terms(Map<String, Double> terms) {
        return terms.entrySet().stream()
                .map(term ->
                        new Tag("term").set("id", term.getKey()).set("value", Numbers.rounded(term.getValue(), DIGITS)))
                .toList();
    }

    private static String name(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
