package org.petersen.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.compare.Diff;
import org.petersen.compare.Difference;
import org.petersen.html.HtmlDoc;
import org.petersen.model.Item;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description =
                "Say what differs in meaning between two models or two interfaces. Exits with 1 if anything does.",
        footer = "%nExample: petersen diff colleague.xlsx asm1")
final class DiffCommand extends Subcommand {
    /** More places than this under one message would bury the others. JSON has them all. */
    private static final int SHOWN = 3;

    @Parameters(index = "0", paramLabel = "A", description = "A model or interface: a file, or a library name.")
    private String first = "";

    @Parameters(index = "1", paramLabel = "B", description = "The one to compare it with.")
    private String second = "";

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Also write a page that marks the changes on the matrix.")
    private @Nullable Path html;

    @Mixin
    private StylesheetOption styling = new StylesheetOption();

    @Mixin
    private OpenOptions opening = new OpenOptions();

    @Override
    public Integer call() {
        if (html != null) {
            styling.prepare("diff");
        }
        List<String> opened = opening.collectNotes();
        Item a = opening.open(first, this);
        Item b = opening.open(second, this);
        Diff diff = Diff.of(a, b);
        if (html != null) {

            HtmlDoc.writeDiff(a, b, diff, html, styling.theme());
        } else {
            refuse("a comparison without --html", "--stylesheet");
        }
        if (json) {
            Map<String, Object> report = new LinkedHashMap<>();
            report.put("same", diff.same());
            report.put("a", a.about().source());
            report.put("b", b.about().source());
            report.put(
                    "differences",
                    diff.differences().stream().map(DiffCommand::json).toList());
            report.put("notes", diff.notes().stream().map(DiffCommand::json).toList());
            report.put("reading", opened);
            out().print(JsonText.of(report));
        } else {
            diff.differences().forEach(this::print);
            diff.notes().forEach(note -> out().println("note: " + note.message()));
            opened.forEach(note -> out().println("note: " + note));
            int count = diff.differences().size();
            boolean partial = diff.notes().stream().anyMatch(note -> note.kind().equals("uncompared"));
            out().println((count == 0 ? "No difference" : count == 1 ? "1 difference" : count + " differences")
                    + " between A, " + a.about().source() + ", and B, "
                    + b.about().source() + (count == 0 && partial ? ", in what could be compared." : "."));
        }
        return diff.same() ? Main.FINE : Main.FOUND_ERRORS;
    }

    private void print(Difference difference) {
        out().println(difference.kind() + ": " + difference.message());
        int count = Math.max(difference.first().size(), difference.second().size());
        for (int i = 0; i < Math.min(count, SHOWN); i++) {
            print("A", difference.first(), i);
            print("B", difference.second(), i);
        }
        if (count > SHOWN
                && Stream.concat(difference.first().stream(), difference.second().stream())
                        .anyMatch(site -> !site.text().isEmpty())) {
            out().println("    and " + (count - SHOWN) + " more");
        }
    }

    private void print(String letter, List<Difference.Site> sites, int index) {
        if (index < sites.size() && !sites.get(index).text().isEmpty()) {
            out().println("    " + letter + "  " + sites.get(index).place() + ": "
                    + sites.get(index).text());
        }
    }

    private static Map<String, Object> json(Difference difference) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", difference.kind());
        json.put("message", difference.message());
        json.put("a", difference.first().stream().map(DiffCommand::json).toList());
        json.put("b", difference.second().stream().map(DiffCommand::json).toList());
        return json;
    }

    private static Map<String, Object> json(Difference.Site site) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("part", site.part().kind());
        json.put("row", site.part().row());
        json.put("column", site.part().column());
        json.put("place", site.place());
        json.put("text", site.text());
        return json;
    }
}
