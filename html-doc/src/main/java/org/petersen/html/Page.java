package org.petersen.html;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.check.CheckReport;
import org.petersen.model.Item;

/**
 * A model, interface or plant to document, with the result of its check. It is immutable, and {@link HtmlDoc} writes it.
 */
public final class Page {
    private final Item item;
    private final CheckReport report;
    private final List<Page> parts;
    private final List<Download> downloads;

    record Download(String label, String extension, Function<Path, List<String>> writer) {}

    /**
     * A page without downloads or parts.
     *
     * @param report the check of this very item, from {@link org.petersen.check.Checks}. The page shows it as it is. For
     *     a plant, make one with a summary and findings of your own
     */
    public Page(Item item, CheckReport report) {
        this(item, report, List.of(), List.of());
    }

    private Page(Item item, CheckReport report, List<Page> parts, List<Download> downloads) {
        this.item = Objects.requireNonNull(item, "item");
        this.report = Objects.requireNonNull(report, "report");
        this.parts = List.copyOf(parts);
        this.downloads = List.copyOf(downloads);
    }

    /** What the page is about. */
    public Item item() {
        return item;
    }

    /** The check whose verdict, findings and balances the page shows. */
    public CheckReport report() {
        return report;
    }

    /**
     * For a plant: a copy that has these pages for its models and interfaces, in place of any earlier ones. The plant's
     * page links to them, and a site holds each once, however many plants use it.
     */
    public Page withParts(List<Page> pages) {
        return new Page(item, report, pages, downloads);
    }

    /**
     * A copy with one more file to download. A site holds it as {@code downloads/NAME.EXTENSION}, for {@code NAME.html}.
     *
     * @param label the text of the link, such as {@code Workbook}
     * @param extension of small letters and digits, such as {@code xlsx}
     * @param writer writes the file at the path that it is handed, whose folder exists. It may be called on any thread,
     *     and returns remarks for the page's readers, or an empty list. If it throws an {@link
     *     org.petersen.InputException}, the page gives that message in place of a link
     * @throws IllegalArgumentException if the extension has other characters, or another download of this page has it
     */
    public Page withDownload(String label, String extension, Function<Path, List<String>> writer) {
        if (!extension.matches("[a-z0-9]+")) {
            throw new IllegalArgumentException(
                    "'" + extension + "' is not a file extension of small letters and digits");
        }
        if (downloads.stream().anyMatch(download -> download.extension().equals(extension))) {
            throw new IllegalArgumentException("the page already has a download that ends in '." + extension + "'");
        }
        Stream<Download> more = Stream.of(new Download(label, extension, writer));
        return new Page(
                item, report, parts, Stream.concat(downloads.stream(), more).toList());
    }

    List<Page> parts() {
        return parts;
    }

    List<Download> downloads() {
        return downloads;
    }
}
