package org.petersen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.derive.Derivation;
import org.petersen.exchange.ConversionsFile;
import org.petersen.exchange.internal.columns.Table;
import org.petersen.exchange.internal.conversion.Samples;
import org.petersen.library.Library;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.sbml.Sbml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "derive",
        description = "Make an interface between two models from the continuity of elements and charge.",
        footer = "%nExample: petersen derive table.csv --from asm1 --to adm1 --out link.xml")
final class DeriveCommand extends Subcommand {
    @Parameters(
            paramLabel = "CONVERSIONS",
            description = "A table with the columns conversion, model, component and coefficient; ? is an unknown.")
    private Path table = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "MODEL",
            required = true,
            description = "The model that the interface reads.")
    private String from = "";

    @Option(names = "--to", paramLabel = "MODEL", required = true, description = "The model that it writes.")
    private String to = "";

    @Option(
            names = "--composition",
            paramLabel = "FILE",
            description = "The compositions that the models lack. Without it, what both models conserve is balanced.")
    private @Nullable Path composition;

    @Option(
            names = "--samples",
            paramLabel = "FILE",
            description = "Samples for the direction check, a table as for translate. Exits with 1 if one fails it.")
    private @Nullable Path samples;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The SBML file to write.")
    private Path file = Path.of("");

    @Override
    public Integer call() {
        requireNotInput(
                file,
                Stream.of(table, from, to, composition, samples)
                        .filter(Objects::nonNull)
                        .map(String::valueOf)
                        .toList());
        Model origin = Library.model(from);
        Model destination = Library.model(to);
        Derivation derived = ConversionsFile.derive(table, origin, destination, Optional.ofNullable(composition));
        Interface link = derived.conversion();
        List<String> warnings = new ArrayList<>(derived.warnings());
        long failing = 0;
        if (samples != null) {
            Samples translated = Samples.translate(Table.read(samples), link, origin, destination, Map.of());
            warnings.addAll(translated.warnings());
            failing = translated.failingDirection();
        }
        Sbml.write(
                new Interface(
                        link.about(),
                        seenFromOutput(from),
                        seenFromOutput(to),
                        link.parameters(),
                        link.assignments(),
                        link.inputs(),
                        link.outputs(),
                        link.conserves(),
                        link.warnings()),
                file);
        warn(warnings);
        if (json) {
            Map<String, Object> report = new LinkedHashMap<>();
            report.put("ok", failing == 0);
            report.put("file", file);
            report.put(
                    "coefficients",
                    derived.coefficients().stream().map(DeriveCommand::json).toList());
            report.put("warnings", warnings);
            report.put("notes", derived.notes());
            out().print(JsonText.of(report));
        } else {
            print(derived, failing);
        }
        return failing == 0 ? Main.FINE : Main.FOUND_ERRORS;
    }

    /** An interface finds a model's file from its own folder. */
    private String seenFromOutput(String model) {
        if (Library.names().contains(model)) {
            return model;
        }
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        Path target = Path.of(model).toAbsolutePath().normalize();
        Path seen = Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target;
        String path = seen.toString().replace('\\', '/');
        return Library.names().contains(path) ? "./" + path : path;
    }

    private void print(Derivation derived, long failing) {
        TextTable text = new TextTable().row(List.of("conversion", "model", "component", "coefficient"));
        derived.coefficients()
                .forEach(c -> text.row(
                        List.of(c.conversion(), c.model(), c.component(), c.value(), c.solved() ? "solved" : "")));
        text.print(out());
        out().println();
        derived.notes().forEach(note -> out().println("note: " + note));
        if (samples != null) {
            out().println(
                            failing == 0
                                    ? "ok: all samples pass the direction check."
                                    : "FAILED: the direction check, for " + failing + " of the samples.");
        }
        out().println(file);
    }

    private static Map<String, Object> json(Derivation.Coefficient coefficient) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("conversion", coefficient.conversion());
        json.put("model", coefficient.model());
        json.put("component", coefficient.component());
        json.put("coefficient", coefficient.value());
        json.put("solved", coefficient.solved());
        return json;
    }
}
