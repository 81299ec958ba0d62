package org.petersen.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.petersen.exchange.InfluentFile;
import org.petersen.library.internal.PlantBundle;
import org.petersen.model.Item;
import org.petersen.plant.Plant;
import org.petersen.sbml.ArchiveBuilder;
import org.petersen.sbml.PlantSbml;
import org.petersen.sbml.Sbml;
import org.petersen.sbml.SbmlLevel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the work of {@code convert} for SBML files and COMBINE archives. */
final class Exporting {
    @Option(
            names = "--influent",
            paramLabel = "FILE",
            description = "For a plant: write this influent as a table, in place of the constant one.")
    private @Nullable Path influent;

    @Mixin
    private Span span = new Span();

    @Mixin
    private Selection selection = new Selection();

    @Mixin
    private Accuracy accuracy = new Accuracy();

    List<String> sbml(Item item, Path file, SbmlLevel level, Subcommand command) {
        command.refuse(
                "an SBML file, which holds no time course",
                "--start",
                "--duration",
                "--steps",
                "--select",
                "--rtol",
                "--atol");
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

    private Optional<PlantSbml> plant(Item item, Path file, Subcommand command) {
        if (!(item instanceof Plant plant)) {
            command.refuse("a model", "--influent");
            return Optional.empty();
        }
        if (influent == null) {
            return Optional.of(PlantSbml.of(plant));
        }
        Subcommand.requireNotInput(file, List.of(influent.toString()));
        return Optional.of(PlantSbml.of(plant).with(InfluentFile.read(influent).into(plant)));
    }
}
