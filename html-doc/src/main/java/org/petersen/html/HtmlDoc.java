package org.petersen.html;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.petersen.InputException;
import org.petersen.html.internal.FileNames;
import org.petersen.html.internal.Renderer;
import org.petersen.html.internal.ReportXml;
import org.petersen.html.internal.Saxon;
import org.petersen.internal.UserFiles;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.sbml.Sbml;

/** Writes HTML pages. Each is one file that loads nothing and runs no script, and the same input gives the same bytes. */
public final class HtmlDoc {
    private static final Renderer RENDERER = Theme.standard().renderer();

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

            reports.add(report);
            files.add(write(folder.resolve(name), template, content(template, page, report)));
        }
        files.add(write(
                folder.resolve(FileNames.INDEX),
                "index",
                RENDERER.content("index", Map.of("reports", new XdmValue(reports)))));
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
                "report",
                new XdmValue(pages.stream()
                        .flatMap(page -> content("report", page, ReportXml.of(page.item(), page.report(), "")).stream())
                        .toList()));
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

    private static XdmValue content(String kind, Page page, XdmNode report) {
        return RENDERER.content(kind, Map.of("sbml", Saxon.parse(sbml(page.item())), "report", report));
    }

    private static Path write(Path file, String kind, XdmValue content) {
        UserFiles.write(file, RENDERER.page(kind, content));
        return file;
    }
}
