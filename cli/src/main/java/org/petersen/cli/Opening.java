package org.petersen.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.petersen.check.Severity;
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

    @Mixin
    private Filling filling = new Filling();

    /** A model, interface or plant with the options applied. */
    Item open(String name, Subcommand command) {
        return tell(fill(name, command), command);
    }

    private static Item tell(Filling.Filled filled, Subcommand command) {
        // An error here stops no conversion: the gap stays in the model, and the check fails on it.
        filled.findings()
                .forEach(finding -> command.err()
                        .println((finding.severity() == Severity.NOTE ? "note: " : "warning: ") + finding.message()));
        command.err().flush();
        return filled.item();
    }

    /** The same, but what was borrowed and solved is left to the caller to tell. */
    Filling.Filled fill(String name, Subcommand command) {
        Filling.Filled filled = filling.fill(read(name, command), settings, command);
        return new Filling.Filled(settings.applyTo(filled.item()), filled.findings());
    }

    /** The files that the options name. */
    List<String> inputs() {
        return filling.inputs();
    }

    /** The same, but of an archive its SBML file, which for a plant also holds the influent table. */
    Item openAsSbml(String name, Subcommand command) {
        return ArchiveReport.file(name)
                .map(file -> announce(CombineArchive.read(file).model(), command))
                .map(item -> settings.applyTo(tell(filling.fill(item, settings, command), command)))
                .orElseGet(() -> open(name, command));
    }

    Map<String, Double> values() {
        return settings.values();
    }

    /** Hands a plant to one action, and the equations of anything else to the other. */
    void openToRun(String name, Subcommand command, Consumer<Plant> plantAction, Consumer<SbmlSystem> modelAction) {
        // SBML runs as it is written, also where it is no matrix at all.
        Optional<SbmlSystem> system = filling.inputs().isEmpty() ? Library.sbmlSystem(name) : Optional.empty();
        if (system.isEmpty()) {
            Item item = tell(filling.fill(read(name, command), settings, command), command);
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
        return announce(Library.open(name, new MatrixFile.Selection(sheet, range, filling.like())), command);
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
