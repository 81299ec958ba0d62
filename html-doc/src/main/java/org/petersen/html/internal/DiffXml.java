package org.petersen.html.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.petersen.compare.Diff;
import org.petersen.compare.Difference;
import org.petersen.model.Interface;
import org.petersen.model.Item;

/** A comparison as report XML. Differences are numbered from 1. */
public final class DiffXml {
    private DiffXml() {}

    public static Tag of(Item first, Item second, Diff diff) {
        return new Tag("report")
                .addAll(Stream.concat(
                                diff.differences().stream().map(d -> entry("difference", d, first, second)),
                                diff.notes().stream().map(d -> entry("note", d, first, second)))
                        .toList())
                .set("kind", "Comparison");
    }

    /** The report of one item, with a {@code mark} for each part that differs. */
    public static Tag side(Item item, Diff diff, boolean first) {
        List<Tag> marks = new ArrayList<>();
        for (int i = 0; i < diff.differences().size(); i++) {
            Difference difference = diff.differences().get(i);
            List<Difference.Site> sites = first ? difference.first() : difference.second();
            boolean paired = difference.first().size() == difference.second().size();
            for (int j = 0; j < sites.size(); j++) {
                Difference.Site site = sites.get(j);
                marks.add(new Tag("mark")
                        .set("difference", String.valueOf(i + 1))
                        .set("pair", paired ? (i + 1) + "." + (j + 1) : "")
                        .set("kind", difference.kind())
                        .set("part", site.part().kind())
                        .set("row", id(item, site.part().row()))
                        .set("column", site.part().column())
                        .text(site.text()));
            }
        }
        return ReportXml.of(item).addAll(marks).set("side", first ? "A" : "B");
    }

    /** A comparison calls an interface's inputs and outputs after their components. */
    private static String id(Item item, String row) {
        if (item instanceof Interface link && row.matches("(in|out)put .*")) {
            return (row.startsWith("in") ? link.inputs() : link.outputs())
                    .getOrDefault(row.substring(row.indexOf(' ') + 1), row);
        }
        return row;
    }

    private static Tag entry(String name, Difference difference, Item first, Item second) {
        return new Tag(name)
                .set("kind", difference.kind())
                .text(ReportXml.sentence(ReportXml.sentence(difference.message(), first.about()), second.about()));
    }
}
