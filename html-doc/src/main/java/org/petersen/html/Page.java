package org.petersen.html;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.check.CheckReport;
import org.petersen.model.Item;

/** A model, interface or plant to document, with the result of its check. */
public final class Page {
    private final Item item;
    private final CheckReport report;
    private final List<Page> parts;
    private final List<Download> downloads;

    record Download(String label, String extension, Function<Path, List<String>> writer) {}

    public Page(Item item, CheckReport report) {
        this(item, report, List.of(), List.of());
    }

    private Page(Item item, CheckReport report, List<Page> parts, List<Download> downloads) {
        this.item = item;
        this.report = report;
        this.parts = List.copyOf(parts);
        this.downloads = List.copyOf(downloads);
    }

    public Item item() {
        return item;
    }

    public CheckReport report() {
        return report;
    }

    /** For a plant: the pages of its models and interfaces. A site holds each once, however many plants use it. */
    public Page withParts(List<Page> pages) {
        return new Page(item, report, pages, downloads);
    }

    /**
     * With one more file to download.
     *
     * @param extension of letters and digits, such as {@code xlsx}
     * @param writer writes the file at the path that it is handed, on any thread, and returns what its readers should
     *     know. If it throws an {@link org.petersen.InputException}, the page gives that message in place of a link
     */
    public Page withDownload(String label, String extension, Function<Path, List<String>> writer) {
        if (!extension.matches("[a-z0-9]+")) {
            throw new IllegalArgumentException("'" + extension + "' is not a file extension");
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
