package org.petersen.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.petersen.InputException;
import org.petersen.exchange.MatrixFile;
import org.petersen.html.HtmlDoc;
import org.petersen.internal.Ordered;
import org.petersen.model.Model;
import org.petersen.sbml.SbmlLevel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write an item in another format, which the extension of OUT chooses.",
        footer = "%nExample: petersen convert asm1 asm1-level2.xml --level L2V4")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "A file, or a library name.")
    private String name = "";

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description =
                    "The file to write: .xml for SBML, .omex for a COMBINE archive, .c, .py or .m for source code; for a model also .xlsx, .csv, .tsv, .json or .tex.")
    private Path file = Path.of("");

    @Option(
            names = "--level",
            paramLabel = "L3V2|L3V1|L2V4",
            description = "The level and version of SBML. Default: L3V2.")
    private SbmlLevel level = SbmlLevel.L3V2;

    @Mixin
    private OpenOptions opening = new OpenOptions();

    @Mixin
    private Exporting exporting = new Exporting();

    @Override
    public Integer call() {
        requireNotInput(file, List.of(name));
        requireNotInput(file, opening.inputs());
        List<String> notes = opening.collectNotes();
        String extension =
                String.valueOf(file.getFileName()).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
        List<String> warnings = switch (extension) {
            case "xml", "sbml" -> exporting.sbml(opening.openAsSbml(name, this), file, level, this);
            case "omex" -> exporting.archive(opening.open(name, this), file, level, this);
            case "c", "py", "m" -> exporting.source(name, opening, file, this);
            case "tex" -> {
                HtmlDoc.writeLatex(model(), file);
                yield List.of();
            }
            case "xlsx", "csv", "tsv", "json" -> MatrixFile.write(model(), file);
            default ->
                throw new InputException(
                        file
                                + ": Petersen does not write this format. End the name in .xml, .omex, .c, .py, .m, .xlsx, .csv, .tsv, .json or .tex.");
        };
        if (ArchiveSimulation.file(name).isPresent()) {
            warn(List.of(name + ": only the model was converted, not the simulations and their results."));
        }
        warn(warnings);
        if (json) {
            out().print(JsonText.of(Ordered.<String, Object>with(
                    Ordered.<String, Object>with(Map.of("file", file), "warnings", warnings), "notes", notes)));
        } else {
            notes.forEach(note -> out().print("note: " + note + "\n"));
            out().print(file + "\n");
        }
        return Main.FINE;
    }

    private Model model() {
        Exporting.allowOnly(this, "a matrix");
        if (opening.open(name, this) instanceof Model model) {
            return model;
        }
        throw new InputException(name + ": only a model can be written as a matrix. Write this as .xml.");
    }
}
