package org.petersen.html;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmValue;
import org.petersen.compare.Diff;
import org.petersen.html.internal.DiffXml;
import org.petersen.html.internal.ItemSbml;
import org.petersen.html.internal.Renderer;
import org.petersen.html.internal.ReportXml;
import org.petersen.html.internal.Saxon;
import org.petersen.internal.UserFiles;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.plant.Plant;

/**
 * Writes HTML pages. Each is one file that loads nothing, and the same input gives the same bytes.
 *
 * <pre>{@code
 * Model model = Library.model("asm1");
 * HtmlDoc.write(List.of(new Page(model, Checks.run(model))), Path.of("site"));
 * }</pre>
 *
 * <p>Missing folders are made, and files of the same name are replaced. A file that cannot be written, or a user's
 * stylesheet that fails, is an {@link org.petersen.InputException}. All methods may be called from many threads.
 */
public final class HtmlDoc {
    private HtmlDoc() {}

    /** The same as {@link #write(List, Path, Theme)}, in the standard theme. */
    public static List<Path> write(List<Page> pages, Path folder) {
        return write(pages, folder, Theme.standard());
    }

    /**
     * Writes a site: a page for each item, named after its id, its files in {@code downloads}, and an {@code
     * index.html}. Other files in the folder are left alone.
     *
     * @return the files of the pages in the given order, then those of plants' parts, and last the index
     * @throws IllegalArgumentException if there is no page
     */
    public static List<Path> write(List<Page> pages, Path folder, Theme theme) {
        requireSome(pages);
        return new Site(pages, folder, theme.renderer()).write();
    }

    /**
     * Writes a balance report: one file with the verdict, the findings and the balance tables of each item and of its
     * parts. Downloads are left out.
     *
     * @throws IllegalArgumentException if there is no page
     */
    public static void writeReport(List<Page> pages, Path file, Theme theme) {
        requireSome(pages);
        Renderer renderer = theme.renderer();
        XdmValue articles = new XdmValue(pages.stream()
                .flatMap(page -> Stream.concat(Stream.of(page), page.parts().stream()))
                .flatMap(page -> article(page, renderer).stream())
                .toList());
        UserFiles.write(file, renderer.page("report", renderer.content("report", Map.of("articles", articles))));
    }

    /**
     * Writes one file with the differences between two models or two interfaces, marked on both.
     *
     * @param diff {@code Diff.of(first, second)}, with the items in that order
     */
    public static void writeDiff(Item first, Item second, Diff diff, Path file, Theme theme) {
        Renderer renderer = theme.renderer();
        XdmValue sides = side(first, diff, true, renderer).append(side(second, diff, false, renderer));
        XdmValue report = Saxon.node(DiffXml.of(first, second, diff));
        UserFiles.write(
                file, renderer.page("diff", renderer.content("diff", Map.of("report", report, "sides", sides))));
    }

    /** Writes a model's matrices, rates and quantities as a LaTeX document in ASCII, for landscape pages. */
    public static void writeLatex(Model model, Path file) {
        Map<String, XdmValue> input =
                Map.of("sbml", Saxon.parse(ItemSbml.of(model)), "report", Saxon.node(ReportXml.of(model)));
        UserFiles.write(
                file, Renderer.STANDARD.content("latex", input).itemAt(0).getStringValue());
    }

    private static void requireSome(List<Page> pages) {
        if (pages.isEmpty()) {
            throw new IllegalArgumentException("there is no page to write");
        }
    }

    private static XdmValue article(Page page, Renderer renderer) {
        XdmValue report = Saxon.node(ReportXml.of(page.item(), page.report()));
        XdmValue sbml = page.item() instanceof Plant ? new XdmValue(List.of()) : Saxon.parse(ItemSbml.of(page.item()));
        return renderer.content("report", Map.of("report", report, "sbml", sbml));
    }

    private static XdmValue side(Item item, Diff diff, boolean first, Renderer renderer) {
        return renderer.content(
                "diff",
                Map.of("report", Saxon.node(DiffXml.side(item, diff, first)), "sbml", Saxon.parse(ItemSbml.of(item))));
    }
}
