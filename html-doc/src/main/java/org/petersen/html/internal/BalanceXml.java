package org.petersen.html.internal;

import static net.sf.saxon.sapling.Saplings.elem;
import static org.petersen.html.internal.Saxon.parent;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.sf.saxon.sapling.SaplingElement;
import org.petersen.check.Balance;
import org.petersen.check.BalanceTable;
import org.petersen.check.InterfaceBalance;
import org.petersen.check.Verdict;
import org.petersen.internal.Numbers;

/** Balances in the report XML, with their numbers rounded for people. */
final class BalanceXml {
    private static final int DIGITS = 5;

    private BalanceXml() {}

    static SaplingElement of(BalanceTable table) {
        return parent("table", table.rows().stream().map(BalanceXml::row).toList())
                .withAttr("property", table.property().id())
                .withAttr("name", table.property().name())
                .withAttr("unit", table.property().unit());
    }

    static SaplingElement of(InterfaceBalance balance) {
        return parent(
                        "passage",
                        balance.samples().stream().map(BalanceXml::sample).toList())
                .withChild(side("in", balance.in()), side("out", balance.out()), side("losses", balance.losses()))
                .withAttr("property", balance.property())
                .withAttr("unit", balance.unit())
                .withAttr("residual", Numbers.rounded(balance.residual(), DIGITS))
                .withAttr("verdict", name(balance.verdict()));
    }

    private static SaplingElement row(Balance balance) {
        // A suspect may be a blank cell, which has no term.
        return parent("row", terms(balance.terms()))
                .withChild(balance.suspects().stream()
                        .map(id -> elem("suspect").withAttr("id", id))
                        .toArray(SaplingElement[]::new))
                .withAttr("process", balance.process())
                .withAttr("sum", Numbers.rounded(balance.sum(), DIGITS))
                .withAttr("verdict", name(balance.verdict()));
    }

    private static SaplingElement sample(InterfaceBalance.Row row) {
        return elem("sample")
                .withAttr("name", row.sample())
                .withAttr("in", Numbers.rounded(row.in(), DIGITS))
                .withAttr("out", Numbers.rounded(row.out(), DIGITS))
                .withAttr("lost", Numbers.rounded(row.lost(), DIGITS))
                .withAttr("residual", Numbers.rounded(row.residual(), DIGITS));
    }

    private static SaplingElement side(String name, Map<String, Double> terms) {
        double sum = terms.values().stream().mapToDouble(Double::doubleValue).sum();
        double size = terms.values().stream().mapToDouble(Math::abs).sum();
        return parent(name, terms(terms))
                .withAttr("sum", Numbers.rounded(Math.abs(sum) < 1e-12 * size ? 0 : sum, DIGITS));
    }

    private static List<SaplingElement> terms(Map<String, Double> terms) {
        return terms.entrySet().stream()
                .map(term -> elem("term")
                        .withAttr("id", term.getKey())
                        .withAttr("value", Numbers.rounded(term.getValue(), DIGITS)))
                .toList();
    }

    private static String name(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
