package org.petersen.html.internal;

import static net.sf.saxon.sapling.Saplings.elem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.petersen.check.Balance;
import org.petersen.check.BalanceTable;
import org.petersen.check.CheckReport;
import org.petersen.check.Finding;
import org.petersen.check.InterfaceBalance;
import org.petersen.check.Verdict;
import org.petersen.internal.Numbers;
import org.petersen.model.About;
import org.petersen.model.Item;
import org.petersen.model.Model;

/** The result of a check as the XML that the stylesheets read, with its numbers rounded for people. */
public final class ReportXml {
    private static final int DIGITS = 5;

    private ReportXml() {}

    /** The {@code report} element of an item whose page is {@code file}. */
    public static XdmNode of(Item item, CheckReport report, String file) {
        About about = item.about();
        List<SaplingElement> children = new ArrayList<>();
        children.add(elem("summary").withText(report.summary()));
        children.add(elem("description").withText(about.description()));
        about.citations().forEach(text -> children.add(elem("citation").withText(text)));
        about.reservations().forEach(text -> children.add(elem("reservation").withText(text)));
        if (item instanceof Model model) {
            model.omissions().forEach(text -> children.add(elem("omission").withText(text)));
            model.components().forEach(c -> children.add(elem("component").withAttr("id", c.id())));
        }
        report.findings().forEach(finding -> children.add(finding(finding, about)));
        report.tables().forEach(table -> children.add(table(table)));
        report.interfaceBalances().forEach(balance -> children.add(passage(balance)));
        try {
            return parent("report", children)
                    .withAttr("kind", item instanceof Model ? "Model" : "Interface")
                    .withAttr("id", about.id())
                    .withAttr("name", about.name().isBlank() ? about.id() : about.name())
                    .withAttr("version", about.version())
                    .withAttr("file", file)
                    .withAttr("ok", String.valueOf(report.ok()))
                    .toXdmNode(Saxon.PROCESSOR);
        } catch (SaxonApiException e) {
            throw new IllegalStateException("the report of '" + about.id() + "' cannot be built", e);
        }
    }

    /** Without the file's path, which would give away the author's folders and change with them. */
    private static SaplingElement finding(Finding finding, About about) {
        String text = finding.message().replaceFirst("^" + Pattern.quote(about.source()) + "[:,] ", "");
        boolean startsWithWord = text.matches("(?s)[a-z]+[ ,].*");
        return elem("finding")
                .withAttr("severity", finding.severity().toString())
                .withText(startsWithWord ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text);
    }

    private static SaplingElement table(BalanceTable table) {
        return parent("table", table.rows().stream().map(ReportXml::row).toList())
                .withAttr("property", table.property().id())
                .withAttr("name", table.property().name())
                .withAttr("unit", table.property().unit());
    }

    private static SaplingElement row(Balance balance) {
        return parent("row", terms(balance.terms(), balance.suspects()))
                .withAttr("process", balance.process())
                .withAttr("sum", Numbers.rounded(balance.sum(), DIGITS))
                .withAttr("verdict", name(balance.verdict()));
    }

    private static SaplingElement passage(InterfaceBalance balance) {
        return elem("passage")
                .withChild(side("in", balance.in()), side("out", balance.out()), side("losses", balance.losses()))
                .withAttr("property", balance.property())
                .withAttr("unit", balance.unit())
                .withAttr("residual", Numbers.rounded(balance.residual(), DIGITS))
                .withAttr("verdict", name(balance.verdict()));
    }

    private static SaplingElement side(String name, Map<String, Double> terms) {
        double sum = terms.values().stream().mapToDouble(Double::doubleValue).sum();
        return parent(name, terms(terms, List.of())).withAttr("sum", Numbers.rounded(sum, DIGITS));
    }

    private static List<SaplingElement> terms(Map<String, Double> terms, List<String> suspects) {
        List<SaplingElement> elements = new ArrayList<>();
        terms.forEach((id, value) -> {
            SaplingElement term = elem("term").withAttr("id", id).withAttr("value", Numbers.rounded(value, DIGITS));
            elements.add(suspects.contains(id) ? term.withAttr("suspect", "true") : term);
        });
        return elements;
    }

    private static SaplingElement parent(String name, List<SaplingElement> children) {
        return elem(name).withChild(children.toArray(SaplingNode[]::new));
    }

    private static String name(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
