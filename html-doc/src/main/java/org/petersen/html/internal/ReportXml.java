package org.petersen.html.internal;

import static net.sf.saxon.sapling.Saplings.elem;
import static org.petersen.html.internal.Saxon.parent;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.sf.saxon.sapling.SaplingElement;
import org.petersen.check.CheckReport;
import org.petersen.check.Finding;
import org.petersen.model.About;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;

/** The {@code report} element that the stylesheets read beside the SBML: what an item says of itself, and its check. */
public final class ReportXml {
    private ReportXml() {}

    /** Without a check. */
    public static SaplingElement of(Item item) {
        About about = item.about();
        List<SaplingElement> children = new ArrayList<>();
        children.add(elem("description").withText(about.description()));
        about.citations().forEach(text -> children.add(elem("citation").withText(text)));
        about.reservations().forEach(text -> children.add(elem("reservation").withText(text)));
        if (item instanceof Model model) {
            model.omissions().forEach(text -> children.add(elem("omission").withText(text)));
        }
        children.addAll(ValuesXml.of(item));
        return parent("report", children)
                .withAttr("kind", item instanceof Model ? "Model" : item instanceof Interface ? "Interface" : "Plant")
                .withAttr("id", about.id())
                .withAttr("name", about.name().isBlank() ? about.id() : about.name())
                .withAttr("source", FileNames.shown(about))
                .withAttr("version", about.version());
    }

    public static SaplingElement of(Item item, CheckReport report) {
        List<SaplingElement> children = new ArrayList<>();
        children.add(elem("summary").withText(sentence(report.summary(), item.about())));
        report.findings().forEach(finding -> children.add(finding(finding, item.about())));
        report.tables().forEach(table -> children.add(BalanceXml.of(table)));
        report.interfaceBalances().forEach(balance -> children.add(BalanceXml.of(balance)));
        if (item instanceof Interface link) {
            children.addAll(FlowXml.of(link, report.interfaceBalances()));
        }
        return of(item).withChild(children.toArray(SaplingElement[]::new)).withAttr("ok", String.valueOf(report.ok()));
    }

    private static SaplingElement finding(Finding finding, About about) {
        SaplingElement element = elem("finding")
                .withAttr("severity", finding.severity().toString())
                .withAttr("process", finding.process().orElse(""))
                .withAttr("property", finding.property().orElse(""))
                .withText(sentence(finding.message(), about));
        return finding.causes().stream()
                .findFirst()
                .map(cause -> element.withAttr("mend", sentence(cause.mend(), about)))
                .orElse(element);
    }

    /** Without the file's path, which would give away the author's folders and change with them. */
    public static String sentence(String message, About about) {
        String text = message.replaceFirst("^" + Pattern.quote(about.source()) + "[:,] ", "")
                .replace(about.source(), FileNames.shown(about));
        boolean startsWithWord = text.matches("(?s)[a-z]+[ ,].*");
        return startsWithWord ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }
}
