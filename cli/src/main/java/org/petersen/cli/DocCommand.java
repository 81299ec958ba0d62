package org.petersen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.html.HtmlDoc;
import org.petersen.html.Theme;
import org.petersen.html.internal.Parallel;
import org.petersen.library.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "doc",
        description = "Write models, interfaces and plants as HTML pages, with an index and downloads.",
        footer = "%nExample: petersen doc asm1 adm1 --out site")
final class DocCommand extends Subcommand {
    @Parameters(
            paramLabel = "ITEM",
            arity = "0..*",
            description = "A model, interface or plant: a file, or a library name.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--library", description = "Document the whole library.")
    private boolean library;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the pages. Default: petersen-doc.")
    private Path folder = Path.of("petersen-doc");

    @Option(
            names = "--downloads",
            paramLabel = "all|sbml|none",
            description =
                    "All is SBML, workbook, LaTeX and COMBINE archive. Default: all, but sbml for one library item.")
    private Downloads.@Nullable Choice choice;

    @Mixin
    private StylesheetOption styling = new StylesheetOption();

    @Mixin
    private OpenOptions opening = new OpenOptions();

    @Override
    public Integer call() {
        if (names.isEmpty() && !library) {
            throw new InputException("name a model to document, or give --library.");
        }
        styling.prepare("model");
        Theme theme = styling.theme();
        List<FillOptions.Filled> items = Stream.concat(
                        library ? Library.names().stream() : Stream.empty(), names.stream())
                .distinct()
                .map(name -> opening.openToPublish(name, this))
                .toList();
        boolean lookUp = items.size() == 1 && Library.names().containsAll(names);
        Downloads downloads =
                new Downloads(choice != null ? choice : lookUp ? Downloads.Choice.SBML : Downloads.Choice.ALL);
        List<ItemCheck> checks = Parallel.map(
                items, filled -> ItemCheck.evenIfUnsteady(filled.item()).with(filled.findings()));

        List<Path> files = HtmlDoc.write(
                checks.stream().map(checked -> checked.page(downloads::addTo)).toList(), folder, theme);
        warn(downloads.warnings());
        warn(checks.stream()
                .filter(checked -> !checked.ok())
                .map(checked -> checked.item().about().source() + " does not pass its check, as its page shows.")
                .toList());
        if (json) {
            out().print(JsonText.of(Map.of("files", files)));
        } else {
            files.forEach(out()::println);
        }
        return Main.FINE;
    }
}
