package org.petersen.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.exchange.Csv;
import org.petersen.internal.Numbers;
import org.petersen.library.Library;
import org.petersen.sbml.internal.archive.Archive;
import org.petersen.sbml.internal.archive.ArchiveRun;

/** The work of {@code simulate} for a COMBINE archive. */
final class ArchiveSimulation {
    /** Two sound solvers at everyday tolerances agree better than this. */
    private static final double NOTABLE = 1e-3;

    private ArchiveSimulation() {}

    /** The archive that a name stands for, if it does. */
    static Optional<Path> file(String name) {
        try {
            return Optional.of(Path.of(name))
                    .filter(file -> !Library.names().contains(name) && Archive.recognises(file));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    static void run(Path file, ToleranceOptions accuracy, @Nullable Path folder, Subcommand command) {
        command.refuseAllBut("an archive, which says itself what is run", "--out", "--rtol", "--atol", "--json");
        ArchiveRun.Results results = ArchiveRun.of(Archive.read(file), accuracy::or);
        List<ArchiveRun.Output> outputs = results.outputs();
        command.warn(Stream.concat(results.omitted().stream(), results.warnings().stream())
                .map(text -> file + ": " + text)
                .toList());
        outputs.forEach(output -> command.err().println(verdict(output)));
        if (folder != null) {
            outputs.forEach(output -> Csv.write(output.series(), folder.resolve(output.name() + ".csv")));
        }
        if (command.json) {
            command.out().print(JsonText.of(json(results)));
            return;
        }
        if (folder == null && outputs.size() > 1) {
            command.warn(List.of("only '" + outputs.get(0).name() + "' is printed, of " + outputs.size()
                    + " outputs. Give --out DIR or --json for all."));
        }
        Csv.write(outputs.get(0).series(), command.out());
    }

    private static String verdict(ArchiveRun.Output output) {
        return output.deviation()
                .map(worst -> (worst.relative() > NOTABLE ? "warning: '" : "note: '")
                        + output.name()
                        + (worst.relative() == 0
                                ? "' equals the stored results in " + worst.file() + "."
                                : "' differs from the stored results in " + worst.file() + " by " + where(worst)))
                .orElse("note: '" + output.name() + "' has no stored results to compare with.");
    }

    private static String where(ArchiveRun.Deviation worst) {
        return "at most " + Numbers.rounded(worst.relative(), 2) + " of a column's greatest value: " + worst.column()
                + " at t = " + Numbers.rounded(worst.time()) + " is " + Numbers.rounded(worst.computed(), 9)
                + ", and stored as " + Numbers.rounded(worst.stored(), 9) + ".";
    }

    private static Map<String, Object> json(ArchiveRun.Results results) {
        Map<String, Object> outputs = new LinkedHashMap<>();
        for (ArchiveRun.Output output : results.outputs()) {
            Map<String, Object> entry = new LinkedHashMap<>(Map.of("series", output.series()));
            output.deviation().ifPresent(worst -> entry.put("deviation", json(worst)));
            outputs.put(output.name(), entry);
        }
        Map<String, Object> json = new LinkedHashMap<>(Map.of("outputs", outputs));
        json.put("omitted", results.omitted());
        json.put("warnings", results.warnings());
        return json;
    }

    private static Map<String, Object> json(ArchiveRun.Deviation worst) {
        Map<String, Object> json = new LinkedHashMap<>(Map.of("file", worst.file()));
        json.put("relative", worst.relative());
        json.put("column", worst.column());
        json.put("time", worst.time());
        json.put("computed", worst.computed());
        json.put("stored", worst.stored());
        return json;
    }
}
