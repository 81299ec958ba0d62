package org.petersen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.html.HtmlDoc;
import org.petersen.html.Page;
import org.petersen.library.Library;
import org.petersen.plant.Plant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "doc",
        description = "Write the Petersen matrix and balance tables as HTML pages.",
        footer = "%nExample: petersen doc asm1 adm1 --out site")
final class DocCommand extends Subcommand {
    @Parameters(
            paramLabel = "ITEM",
            arity = "0..*",
            description = "A model or interface, or a plant for the ones that it uses.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--library", description = "Document every model and interface of the library.")
    private boolean library;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the pages. Default: petersen-doc.")
    private Path folder = Path.of("petersen-doc");

    @Mixin
    private Opening opening = new Opening();

    @Override
    public Integer call() {
        if (names.isEmpty() && !library) {
            throw new InputException("name a model to document, or give --library.");
        }
        Stream<String> shipped =
                Library.names().stream().filter(name -> library && !(Library.open(name) instanceof Plant));
        List<Page> pages = Stream.concat(shipped, names.stream())
                .flatMap(name -> Checked.parts(opening.open(name, this)).stream())
                .toList();
        List<Path> files = HtmlDoc.write(pages, folder);
        warn(pages.stream()
                .filter(page -> !page.report().ok())
                .map(page -> page.item().about().source() + " does not pass its check, as its page shows.")
                .toList());
        if (json) {
            out().print(JsonText.of(Map.of("files", files)));
        } else {
            files.forEach(out()::println);
        }
        return Main.FINE;
    }
}
