package org.petersen.sbml;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.petersen.model.Item;
import org.petersen.sbml.internal.archive.Archive;
import org.petersen.sbml.internal.archive.ArchiveRun;
import org.petersen.sbml.internal.archive.MainModel;
import org.petersen.sbml.internal.matrix.ItemReader;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;

/** A COMBINE archive ({@code .omex}) that has been read. {@link ArchiveBuilder} writes one. Immutable. */
public final class CombineArchive {
    private final Archive archive;

    private CombineArchive(Archive archive) {
        this.archive = archive;
    }

    /**
     * What running an archive gave.
     *
     * @param outputs at least one; first those of the master file, and reports before plots
     * @param omitted what was not run or not reported, and why, in sentences
     */
    public record Results(List<Output> outputs, List<String> omitted, List<String> warnings) {
        public Results {
            outputs = List.copyOf(outputs);
            omitted = List.copyOf(omitted);
            warnings = List.copyOf(warnings);
        }
    }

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

    /** Whether a file is meant as an archive: by its extension, or since it is a ZIP file with a manifest. */
    public static boolean isArchive(Path file) {
        return Archive.isOne(file);
    }

    /** Reads an archive into memory. One that is damaged or too large, or has an entry that leads out of it, is refused. */
    public static CombineArchive read(Path file) {
        return new CombineArchive(Archive.read(file));
    }

    /** Its master SBML file, or else the one that it simulates first, without the changes that SED-ML makes. */
    public Item model() {
        return ItemReader.read(MainModel.of(archive));
    }

    /** The content of one of its files, such as {@code data/samples.csv}. */
    public Optional<byte[]> entry(String location) {
        return archive.entry(location);
    }

    /**
     * Runs its uniform time courses.
     *
     * @param accuracy gives the tolerances to use for those that the archive asks for
     * @throws org.petersen.InputException with the reasons, if none can be run
     */
    public Results run(UnaryOperator<Tolerances> accuracy) {
        return ArchiveRun.of(archive, accuracy);
    }
}
