package org.petersen.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.petersen.InputException;
import org.petersen.SolverException;
import org.petersen.exchange.MatrixFile;
import org.petersen.html.HtmlDoc;
import org.petersen.html.Page;
import org.petersen.html.internal.ItemSbml;
import org.petersen.library.Library;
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

    private static final Pattern MARKUP =
            Pattern.compile("w3\\.org/(1999/xhtml|2000/svg|1999/XSL)|xml-stylesheet|\\son\\w+=");

    private final Choice choice;
    private final Set<String> warnings = new ConcurrentSkipListSet<>();

    Downloads(Choice choice) {
        this.choice = choice;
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
        Page offered = add(page, "SBML", sbmlExtension(item), file -> Sbml.write(item, file, SbmlLevel.L3V2));
        if (choice == Choice.SBML || !(item instanceof Model model)) {
            return offered;
        }
        offered = add(offered, "Workbook", "xlsx", file -> MatrixFile.write(model, file));
        offered = add(offered, "LaTeX", "tex", file -> {
            HtmlDoc.writeLatex(model, file);
            return List.of();
        });
        return add(
                offered,
                "COMBINE archive",
                "omex",
                file -> ArchiveBuilder.of(model).write(file, SbmlLevel.L3V2));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A browser that is led to an {@code .xml} file runs the scripts in its notes. It only saves an {@code .sbml} file. */
    private static String sbmlExtension(Item item) {
        return MARKUP.matcher(ItemSbml.of(item)).find() ? "sbml" : "xml";
    }

    private Page add(Page page, String label, String extension, Function<Path, List<String>> writer) {
        return page.withDownload(label, extension, file -> {
            try {
                List<String> remarks = writer.apply(file).stream()
                        .map(remark -> remark.replace(file + ": ", ""))
                        .toList();
                // The page has them too, which is enough where the user has no file to mend.
                if (!Library.names().contains(page.item().about().source())) {
                    remarks.forEach(remark -> warnings.add(file + ": " + remark));
                }
                return remarks;
            } catch (InputException | SolverException e) {
                warnings.add(file + " is left out: " + e.getMessage());
                throw new InputException(String.valueOf(e.getMessage()), e);
            }
        });
    }
}
