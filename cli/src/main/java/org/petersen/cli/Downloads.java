package org.petersen.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.SolverException;
import org.petersen.exchange.MatrixFile;
import org.petersen.html.Latex;
import org.petersen.html.Page;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.plant.Plant;
import org.petersen.sbml.ArchiveBuilder;
import org.petersen.sbml.PlantSbml;
import org.petersen.sbml.Sbml;
import org.petersen.sbml.SbmlLevel;

/** The files that a site offers. One that cannot be made, such as the archive of a model without rates, is a warning. */
final class Downloads {
    enum Choice {
        ALL,
        SBML,
        NONE
    }

    private final Choice choice;
    private final Set<String> warnings = new ConcurrentSkipListSet<>();

    Downloads(Choice choice) {
        this.choice = choice;
    }

    /** Refuses to replace an input with a download. */
    static void requireApart(Path site, Stream<String> inputs) {
        inputs.forEach(input -> {
            String name = input.replaceFirst("^.*[/\\\\]", "");
            if (name.matches("[\\w.-]+")) {
                Subcommand.requireNotInput(site.resolve("downloads").resolve(name), List.of(input));
            }
        });
    }

    Page addTo(Page page) {
        Item item = page.item();
        if (choice == Choice.NONE) {
            return page;
        }
        if (item instanceof Plant plant) {
            return choice == Choice.SBML
                    ? page
                    : add(page, "SBML", "xml", file -> PlantSbml.of(plant).write(file, SbmlLevel.L3V2));
        }
        Page offered = add(page, "SBML", "xml", file -> Sbml.write(item, file, SbmlLevel.L3V2));
        if (choice == Choice.SBML || !(item instanceof Model model)) {
            return offered;
        }
        offered = add(offered, "Workbook", "xlsx", file -> MatrixFile.write(model, file));
        offered = add(offered, "LaTeX", "tex", file -> {
            Latex.write(model, file);
            return List.of();
        });
        return add(
                offered, "COMBINE archive", "omex", file -> ArchiveBuilder.of(model).write(file, SbmlLevel.L3V2));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private Page add(Page page, String label, String extension, Function<Path, List<String>> writer) {
        return page.withDownload(label, extension, file -> {
            try {
                writer.apply(file).forEach(warning -> warnings.add(file + ": " + warning));
            } catch (InputException | SolverException e) {
                warnings.add(file + " is left out: " + e.getMessage());
            }
        });
    }
}
