package org.petersen.html;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import org.petersen.InputException;
import org.petersen.html.internal.FileNames;
import org.petersen.html.internal.ReportXml;
import org.petersen.html.internal.Stylesheets;
import org.petersen.internal.UserFiles;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.sbml.Sbml;

/** Writes HTML pages. Each is one file that loads nothing and runs no script, and the same input gives the same bytes. */
public final class HtmlDoc {
    private HtmlDoc() {}

    /**
     * Writes a page for each item, named after its id, and an {@code index.html}. Files of those names are replaced.
     *
     * @return the items' pages in the given order, and last the index
     * @throws org.petersen.InputException if a file cannot be written
     */
    public static List<Path> write(List<Page> pages, Path folder) {
        FileNames names = new FileNames();
        List<XdmNode> reports = new ArrayList<>();
        List<Path> files = new ArrayList<>();
        for (Page page : pages) {
            String name = names.claim(page.item().about().id());
            XdmNode report = ReportXml.of(page.item(), page.report(), name);
            String template = page.item() instanceof Model ? "model" : "interface";
            XdmItem content = Stylesheets.item(template, sbml(page.item()), report);
            reports.add(report);
            files.add(write(folder.resolve(name), List.of(content)));
        }
        files.add(write(folder.resolve(FileNames.INDEX), List.of(Stylesheets.index(reports))));
        return List.copyOf(files);
    }

    /**
     * Writes one file with the verdict, the findings and the balance tables of each item.
     *
     * @throws org.petersen.InputException if the file cannot be written
     */
    public static void writeReport(List<Page> pages, Path file) {
        write(
                file,
                pages.stream()
                        .map(page -> Stylesheets.item(
                                Stylesheets.REPORT, sbml(page.item()), ReportXml.of(page.item(), page.report(), "")))
                        .toList());
    }

    /** What Level 3 Version 2 cannot hold, such as a fast reaction, is among the omissions that the page lists. */
    private static String sbml(Item item) {
        try {
            return Sbml.toXml(item);
        } catch (InputException e) {
            if (item instanceof Model model && !model.omissions().isEmpty()) {
                return Sbml.toXml(model.toBuilder()
                        .about(model.about().withoutOriginal())
                        .omissions(List.of())
                        .build());
            }
            throw e;
        }
    }

    private static Path write(Path file, List<XdmItem> content) {
        UserFiles.write(file, Stylesheets.page(content));
        return file;
    }
}
