package org.petersen.sbml.internal.archive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;

/** Runs all SED-ML files of an archive, and holds each table against the results that are stored for it. */
public final class ArchiveRun {
    private final Archive archive;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> omitted = new LinkedHashSet<>();
    private final List<OutputTable> tables = new ArrayList<>();
    /** The tables of the archive that may hold results. */
    private final Set<String> stored = new LinkedHashSet<>();

    private ArchiveRun(Archive archive) {
        this.archive = archive;
        warnings.addAll(archive.warnings());
        archive.names().stream().filter(name -> name.matches("(?i).*\\.[ct]sv")).forEach(stored::add);
    }

    /** At least one output, and in sentences what was not run and what was assumed. */
    public record Results(List<Output> outputs, List<String> omitted, List<String> warnings) {}

    /**
     * The values of a report or a plot.
     *
     * @param name letters, digits and underscores, and unlike any other output's
     * @param deviation empty if the archive stores no results that could be compared
     */
    public record Output(String name, TimeSeries series, Optional<Deviation> deviation) {}

    /**
     * The value that is furthest from the stored results.
     *
     * @param file the entry that holds them
     * @param relative the difference, over the greatest stored magnitude in its column
     */
    public record Deviation(String file, double relative, String column, double time, double computed, double stored) {}

    public static Results of(Archive archive, UnaryOperator<Tolerances> accuracy) {
        ArchiveRun run = new ArchiveRun(archive);
        archive.experiments().forEach(entry -> run.run(entry, accuracy));
        if (run.tables.isEmpty()) {
            throw new InputException(archive.source + ": it has no uniform time course that Petersen can run. "
                    + (run.omitted.isEmpty()
                            ? "To run its model, convert it to .xml and simulate that."
                            : String.join(" ", run.omitted)));
        }
        return run.results();
    }

    private void run(String entry, UnaryOperator<Tolerances> accuracy) {
        try {
            SedDocument sed = new SedDocument(archive, entry);
            sed.all("listOfDataDescriptions")
                    .forEach(data -> archive.find(entry, data.get("source")).ifPresent(stored::remove));
            tables.addAll(Experiment.run(sed, accuracy, warnings, omitted));
        } catch (InputException e) {
            omitted.add(e.getMessage());
        }
    }

    private Results results() {
        Set<String> taken = new HashSet<>();
        List<Output> outputs = new ArrayList<>();
        for (OutputTable table : tables) {
            boolean ambiguous = tables.stream()
                    .anyMatch(other ->
                            other.id().equals(table.id()) && !other.experiment().equals(table.experiment()));
            // The name becomes that of a file, on a disk that may not tell capitals apart.
            String wish =
                    new Ids(List.of()).fresh((ambiguous ? Archive.stem(table.experiment()) + "_" : "") + table.id());
            String name = wish;
            for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
                name = wish + "_" + n;
            }
            outputs.add(new Output(
                    name, table.series(), storedFor(table, ambiguous).flatMap(entry -> compare(table, entry))));
        }
        archive.names().stream()
                .filter(name -> name.matches("(?i).*\\.(h5|hdf5?)"))
                .forEach(name -> warnings.add(
                        "The results in " + name + " were not compared: Petersen reads CSV, but not HDF5."));
        return new Results(List.copyOf(outputs), List.copyOf(omitted), List.copyOf(warnings));
    }

    /** The file that is named after the output. If there is just one output, the one file that has its columns will do. */
    private Optional<String> storedFor(OutputTable table, boolean ambiguous) {
        List<String> found = stored.stream()
                .filter(name -> Archive.stem(name).equals(table.id()))
                .toList();
        if (ambiguous || found.size() > 1) {
            found = found.stream()
                    .filter(name -> Stream.of(name.split("/", -1))
                            .map(Archive::stem)
                            .anyMatch(Archive.stem(table.experiment())::equals))
                    .toList();
        } else if (found.isEmpty() && tables.size() == 1 && omitted.isEmpty()) {
            found = stored.stream().filter(name -> mayHold(name, table)).toList();
        }
        if (found.size() > 1) {
            warnings.add("'" + table.id() + "' was not compared, since its results could be any of "
                    + String.join(", ", found) + ".");
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private boolean mayHold(String entry, OutputTable table) {
        try {
            return new StoredTable(entry, archive.content(entry)).shares(table);
        } catch (InputException e) {
            warnings.add(entry + " was not compared: " + e.getMessage());
            return false;
        }
    }

    private Optional<Deviation> compare(OutputTable table, String entry) {
        try {
            return Optional.of(new StoredTable(entry, archive.content(entry)).compare(table, warnings));
        } catch (InputException e) {
            warnings.add(entry + " was not compared: " + e.getMessage());
            return Optional.empty();
        }
    }
}
