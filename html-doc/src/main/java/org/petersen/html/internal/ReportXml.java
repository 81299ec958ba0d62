package org.petersen.html.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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
    public static Tag of(Item item) {
        About about = item.about();
        List<Tag> children = new ArrayList<>();
        children.add(new Tag("description").text(about.description()));
        about.citations().forEach(text -> children.add(new Tag("citation").text(text)));
        about.reservations().forEach(text -> children.add(new Tag("reservation").text(text)));
        if (item instanceof Model model) {
            model.omissions().forEach(text -> children.add(new Tag("omission").text(text)));
        }
        children.addAll(ValuesXml.of(item));
        return new Tag("report")
                .addAll(children)
                .set("kind", item instanceof Model ? "Model" : item instanceof Interface ? "Interface" : "Plant")
                .set("id", about.id())
                .set("name", about.name().isBlank() ? about.id() : about.name())
                .set("source", FileNames.shown(about))
                .set("version", about.version());
    }

    public static Tag of(Item item, CheckReport report) {
        List<Tag> children = new ArrayList<>();
        children.add(new Tag("summary").text(sentence(report.summary(), item.about())));
        report.findings().forEach(finding -> children.add(finding(finding, item.about())));
        report.tables().forEach(table -> children.add(BalanceXml.of(table)));
        report.interfaceBalances().forEach(balance -> children.add(BalanceXml.of(balance)));
        if (item instanceof Interface link) {
            children.addAll(FlowXml.of(link, report.interfaceBalances()));
        }
        return of(item).addAll(children).set("ok", String.valueOf(report.ok()));
    }

    private static Tag finding(Finding finding, About about) {
        Tag element = new Tag("finding")
                .set("severity", finding.severity().toString())
                .set("process", finding.process().orElse(""))
                .set("property", finding.property().orElse(""))
                .text(sentence(finding.message(), about));
        finding.causes().stream().findFirst().ifPresent(cause -> element.set("mend", sentence(cause.mend(), about)));
        return element;
    }

    /** Without the file's path, which would give away the author's folders and change with them. */
    public static String sentence(String message, About about) {
        String text = message.replaceFirst("^" + Pattern.quote(about.source()) + "[:,] ", "")
                .replace(about.source(), FileNames.shown(about));
        boolean startsWithWord = text.matches("(?s)[a-z]+[ ,].*");
        return startsWithWord ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }
}
