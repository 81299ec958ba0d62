package org.petersen.cli;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.exchange.MatrixFile;
import org.petersen.library.Library;
import org.petersen.model.About;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.plant.Plant;
import org.petersen.sbml.CombineArchive;
import org.petersen.sbml.Sbml;
import org.petersen.sbml.SbmlSystem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how an item is opened, which every command that takes one shares. */
final class OpenOptions {
    private static final String IMPORT = "import";

    @Mixin
    private SetOption settings = new SetOption();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook that holds the matrix.")
    private String sheet = "";

    @Option(
            names = "--range",
            paramLabel = "B3:P12",
            description = "The cells of the matrix, with its header and labels.")
    private String range = "";

    @Mixin
    private FillOptions filling = new FillOptions();

    private @Nullable List<String> notes;

    /** From now on notes go to this list, for a command whose result has room for them. */
    List<String> collectNotes() {
        notes = new ArrayList<>();
        return notes;
    }

    /** A model, interface or plant with the options applied. */
    Item open(String name, Subcommand command) {
        return tell(fill(name, command), command).item();
    }

    /** The same, with the findings that concern a reader: not where the tables were found, nor in which folders. */
    FillOptions.Filled openToPublish(String name, Subcommand command) {
        FillOptions.Filled filled = tell(fill(name, command), command);
        return new FillOptions.Filled(
                filled.item(),
                filled.findings().stream()
                        .filter(finding -> finding.severity() != Severity.NOTE
                                || !finding.kind().equals(IMPORT))
                        .map(this::withoutFolders)
                        .toList());
    }

    private Finding withoutFolders(Finding finding) {
        String message = finding.message();
        for (String input : inputs()) {
            message = message.replace(input, new File(input).getName());
        }
        return message.equals(finding.message())
                ? finding
                : ItemCheck.finding(finding.severity(), finding.kind(), message);
    }

    /** Prints what was found, borrowed and solved. */
    private FillOptions.Filled tell(FillOptions.Filled filled, Subcommand command) {
        for (Finding finding : filled.findings()) {
            if (finding.severity() != Severity.NOTE) {
                // An error here stops no conversion: the gap stays in the model, and the check fails on it.
                command.warn(List.of(finding.message()));
            } else if (notes != null) {
                notes.add(finding.message());
            } else if (!finding.kind().equals(IMPORT)) {
                command.note(List.of(finding.message()));
            }
        }
        return filled;
    }

    /** The same, but what was found, borrowed and solved is left to the caller to tell. */
    FillOptions.Filled fill(String name, Subcommand command) {
        FillOptions.Filled filled = read(name, command);
        return new FillOptions.Filled(settings.applyTo(filled.item()), filled.findings());
    }

    /** The files that the options name. */
    List<String> inputs() {
        return filling.inputs();
    }

    /** The same, but of an archive its SBML file, which for a plant also holds the influent table. */
    Item openAsSbml(String name, Subcommand command) {
        return ArchiveSimulation.file(name)
                .map(file -> announce(CombineArchive.read(file).model(), command))
                .map(item -> settings.applyTo(
                        tell(filling.fill(item, settings, command), command).item()))
                .orElseGet(() -> open(name, command));
    }

    Map<String, Double> values() {
        return settings.values();
    }

    /** Hands a plant to one action, and the equations of anything else to the other. */
    void openToRun(String name, Subcommand command, Consumer<Plant> plantAction, Consumer<SbmlSystem> modelAction) {
        // SBML runs as it is written, also where it is no matrix at all.
        Optional<SbmlSystem> system = filling.inputs().isEmpty() && sheet.isEmpty() && range.isEmpty()
                ? Library.sbmlSystem(name)
                : Optional.empty();
        if (system.isEmpty()) {
            Item item = tell(read(name, command), command).item();
            if (item instanceof Plant plant) {
                plantAction.accept(SetOption.apply(plant, settings.values(), Plant::with));
                return;
            }
            system = Optional.of(SbmlSystem.read(
                    Sbml.toXml(item).getBytes(StandardCharsets.UTF_8),
                    item.about().source()));
        }
        SbmlSystem changed = SetOption.apply(system.get(), settings.values(), SbmlSystem::with);
        command.warn(changed.warnings());
        modelAction.accept(changed);
    }

    /** The ids that {@code --set} names. */
    Set<String> setIds() {
        return settings.values().keySet();
    }

    private FillOptions.Filled read(String name, Subcommand command) {
        MatrixFile.Selection cells = MatrixFile.Selection.ANY.onSheet(sheet).inRange(range);
        Item item = Library.open(name, filling.like().map(cells::like).orElse(cells));
        About about = item.about();
        if (!(item instanceof Model) || about.original().isPresent()) {
            return filling.fill(announce(item, command), settings, command);
        }
        List<Finding> findings = new ArrayList<>();
        about.warnings().forEach(text -> findings.add(finding(Severity.WARNING, about, text)));
        about.notes().forEach(text -> findings.add(finding(Severity.NOTE, about, text)));
        try {
            FillOptions.Filled filled = filling.fill(item, settings, command);
            findings.addAll(filled.findings());
            return new FillOptions.Filled(filled.item(), findings);
        } catch (InputException e) {
            // What the reader assumed may be the reason.
            announce(item, command);
            throw e;
        }
    }

    private static Finding finding(Severity severity, About about, String text) {
        return new Finding(
                severity, IMPORT, Optional.empty(), Optional.empty(), OptionalDouble.empty(), located(about, text));
    }

    /** Tells the user what the reader assumed. */
    private static Item announce(Item item, Subcommand command) {
        command.warn(item.about().warnings().stream()
                .map(warning -> located(item.about(), warning))
                .toList());
        return item;
    }

    private static String located(About about, String text) {
        return text.startsWith(about.source()) ? text : about.source() + ": " + text;
    }
}
