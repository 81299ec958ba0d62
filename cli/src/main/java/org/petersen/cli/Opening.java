package org.petersen.cli;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.petersen.exchange.MatrixFile;
import org.petersen.library.Library;
import org.petersen.model.Item;
import org.petersen.plant.Plant;
import org.petersen.sbml.CombineArchive;
import org.petersen.sbml.Sbml;
import org.petersen.sbml.SbmlSystem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how an item is opened, which every command that takes one shares. */
final class Opening {
    @Mixin
    private Settings settings = new Settings();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook that holds the matrix.")
    private String sheet = "";

    @Option(
            names = "--range",
            paramLabel = "B3:P12",
            description = "The cells of the matrix, with its header and labels.")
    private String range = "";

    /** A model, interface or plant with the options applied. */
    Item open(String name, Subcommand command) {
        return settings.applyTo(read(name, command));
    }

    /** The same, but of an archive its SBML file, which for a plant also holds the influent table. */
    Item openAsSbml(String name, Subcommand command) {
        return ArchiveReport.file(name)
                .map(file -> settings.applyTo(announce(CombineArchive.read(file).model(), command)))
                .orElseGet(() -> open(name, command));
    }

    Map<String, Double> values() {
        return settings.values();
    }

    /** Hands a plant to one action, and the equations of anything else to the other. */
    void openToRun(String name, Subcommand command, Consumer<Plant> plantAction, Consumer<SbmlSystem> modelAction) {
        // SBML runs as it is written, also where it is no matrix at all.
        Optional<SbmlSystem> system = Library.sbmlSystem(name);
        if (system.isEmpty()) {
            Item item = read(name, command);
            if (item instanceof Plant plant) {
                plantAction.accept(Settings.apply(plant, settings.values(), Plant::with));
                return;
            }
            system = Optional.of(SbmlSystem.read(
                    Sbml.toXml(item).getBytes(StandardCharsets.UTF_8),
                    item.about().source()));
        }
        SbmlSystem changed = Settings.apply(system.get(), settings.values(), SbmlSystem::with);
        command.warn(changed.warnings());
        modelAction.accept(changed);
    }

    /** The ids that {@code --set} names. */
    Set<String> setIds() {
        return settings.values().keySet();
    }

    private Item read(String name, Subcommand command) {
        return announce(Library.open(name, new MatrixFile.Selection(sheet, range, Optional.empty())), command);
    }

    /** Tells the user what the reader assumed. */
    private static Item announce(Item item, Subcommand command) {
        String source = item.about().source();
        command.warn(item.about().warnings().stream()
                .map(warning -> warning.startsWith(source) ? warning : source + ": " + warning)
                .toList());
        return item;
    }
}
