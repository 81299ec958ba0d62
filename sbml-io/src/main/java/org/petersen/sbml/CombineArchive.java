package org.petersen.sbml;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.model.Item;
import org.petersen.sbml.internal.archive.Archive;
import org.petersen.sbml.internal.archive.ArchiveRun;
import org.petersen.sbml.internal.archive.MainModel;
import org.petersen.sbml.internal.matrix.ItemReader;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;

/**
 * A COMBINE archive ({@code .omex}) that has been read. {@link ArchiveBuilder} writes one. Immutable.
 *
 * <pre>{@code
 * CombineArchive.Results results = CombineArchive.read(Path.of("asm1.omex")).run();
 * Map<String, TimeSeries> reports = results.outputs();
 * }</pre>
 */
public final class CombineArchive {
    private final Archive archive;

    private CombineArchive(Archive archive) {
        this.archive = archive;
    }

    /**
     * Reads an archive into memory.
     *
     * @throws InputException if it is damaged or too large, or has an entry that leads out of it
     */
    public static CombineArchive read(Path file) {
        return new CombineArchive(Archive.read(file));
    }

    /**
     * Its master SBML file, or else the one that it simulates first, without the changes that SED-ML makes.
     *
     * @throws InputException if it holds no SBML that can be read
     */
    public Item model() {
        return ItemReader.read(MainModel.of(archive));
    }

    /** The content of one of its files, such as {@code data/samples.csv}, or empty if it has none of that name. */
    public Optional<byte[]> entry(String location) {
        return archive.entry(location);
    }

    /**
     * Runs its uniform time courses, at the tolerances that it asks for.
     *
     * @throws InputException with the reasons, if none can be run
     */
    public Results run() {
        return run(UnaryOperator.identity());
    }

    /**
     * The same at other tolerances.
     *
     * @param change gets those that the archive asks for, and gives those to use
     */
    public Results run(UnaryOperator<Tolerances> change) {
        return new Results(ArchiveRun.of(archive, change));
    }

    /** What running an archive gave. Immutable. */
    public static final class Results {
        private final ArchiveRun.Results run;

        private Results(ArchiveRun.Results run) {
            this.run = run;
        }

        /**
         * The values of its reports and plots, of which there is at least one: first those of the master file, and
         * reports before plots. A name is the id in SED-ML, made unlike any other.
         */
        public Map<String, TimeSeries> outputs() {
            Map<String, TimeSeries> outputs = new LinkedHashMap<>();
            run.outputs().forEach(output -> outputs.put(output.name(), output.series()));
            return Ordered.copyOf(outputs);
        }

        /**
         * How far an output is from the results that the archive stores for it: the greatest difference, as a share of
         * the greatest stored magnitude in its column. Empty if none could be compared.
         *
         * @throws InputException if {@link #outputs} has no such name
         */
        public OptionalDouble deviation(String name) {
            ArchiveRun.Output found = run.outputs().stream()
                    .filter(output -> output.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new InputException("the archive has no output '" + name + "'."
                            + Names.hint(name, outputs().keySet())));
            return found.deviation().stream()
                    .mapToDouble(ArchiveRun.Deviation::relative)
                    .findFirst();
        }

        /** What was not run or not reported, and why, in sentences. */
        public List<String> omitted() {
            return run.omitted();
        }

        /** What was assumed, and what the runs warned of, in sentences. */
        public List<String> warnings() {
            return run.warnings();
        }
    }
}
