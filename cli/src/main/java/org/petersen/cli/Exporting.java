package org.petersen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.exchange.InfluentFile;
import org.petersen.exchange.SourceCode;
import org.petersen.library.Library;
import org.petersen.library.internal.PlantBundle;
import org.petersen.math.Expr;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.sbml.ArchiveBuilder;
import org.petersen.sbml.PlantSbml;
import org.petersen.sbml.Sbml;
import org.petersen.sbml.SbmlLevel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the work of {@code convert} for SBML files, COMBINE archives and source code. */
final class Exporting {
    @Option(
            names = "--influent",
            paramLabel = "FILE",
            description = "For a plant: write this influent as a table, in place of the constant one.")
    private @Nullable Path influent;

    @Mixin
    private TimeCourseOptions span = new TimeCourseOptions();

    @Mixin
    private SelectOption selection = new SelectOption();

    @Mixin
    private ToleranceOptions accuracy = new ToleranceOptions();

    /** Refuses the other options that only some formats take. */
    static void allowOnly(Subcommand command, String format, String... allowed) {
        Stream.of("--level", "--influent", "--start", "--duration", "--steps", "--select", "--rtol", "--atol")
                .filter(option -> !List.of(allowed).contains(option))
                .forEach(option -> command.refuse(format, option));
    }

    List<String> sbml(Item item, Path file, SbmlLevel level, Subcommand command) {
        allowOnly(command, "an SBML file, which holds no time course", "--level", "--influent");
        return plant(item, file, command)
                .map(plant -> plant.write(file, level))
                .orElseGet(() -> Sbml.write(item, file, level));
    }

    List<String> archive(Item item, Path file, SbmlLevel level, Subcommand command) {
        ArchiveBuilder archive =
                plant(item, file, command).map(ArchiveBuilder::of).orElseGet(() -> ArchiveBuilder.of(item));
        if (item instanceof Plant plant) {
            PlantBundle.files(plant).forEach(archive::add);
        }
        Optional.ofNullable(span.start).ifPresent(archive::start);
        Optional.ofNullable(span.duration).ifPresent(archive::duration);
        if (command.given("--steps")) {
            archive.steps(span.steps);
        }
        return archive.select(selection.names()).tolerances(accuracy::or).write(file, level);
    }

    List<String> source(String name, OpenOptions opening, Path file, Subcommand command) {
        allowOnly(command, "source code, whose driver has options of its own", "--select");
        Optional<Item> item = peek(name);
        if (item.orElse(null) instanceof Interface && opening.open(name, command) instanceof Interface conversion) {
            command.refuse("an interface", "--select");
            return SourceCode.of(conversion).write(file);
        }
        List<String> warnings = new ArrayList<>();
        opening.openToRun(
                name,
                command,
                plant -> warnings.addAll(
                        SourceCode.of(plant, selection.of(plant)).write(file)),
                sbml -> {
                    Map<String, Expr> outputs = selection.of(sbml, command);
                    SourceCode code = item.orElse(null) instanceof Model model
                            ? SourceCode.of(sbml.system(), outputs, model)
                            : SourceCode.of(sbml.system(), outputs);
                    warnings.addAll(code.write(file));
                });
        return warnings;
    }

    /** SBML that is no matrix can still be run. Whatever else is wrong is reported when it is opened for that. */
    private static Optional<Item> peek(String name) {
        try {
            return Optional.of(Library.open(name));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private Optional<PlantSbml> plant(Item item, Path file, Subcommand command) {
        if (!(item instanceof Plant plant)) {
            command.refuse("a model", "--influent");
            return Optional.empty();
        }
        if (influent == null) {
            return Optional.of(PlantSbml.of(plant));
        }
        Subcommand.requireNotInput(file, List.of(influent.toString()));
        Influent read = InfluentFile.read(influent).into(plant);
        command.note(read.notes());
        return Optional.of(PlantSbml.of(plant).with(read));
    }
}
