package org.petersen.sbml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.model.Item;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.sbml.internal.archive.ArchiveWriter;
import org.petersen.sbml.internal.export.PlantExport;
import org.petersen.sbml.internal.write.DocumentWriter;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;

/**
 * Writes a COMBINE archive: a model or a plant as SBML, a time course as SED-ML, metadata and the expected results.
 *
 * <pre>{@code
 * ArchiveBuilder.of(asm1).duration(1).steps(24).write(Path.of("asm1.omex"), SbmlLevel.L3V2);
 * }</pre>
 *
 * Times are in the model's own unit, and for a plant in days. Its methods change it and return it, so it belongs to one
 * thread.
 */
public final class ArchiveBuilder {
    /** Tighter than for a benchmark run, since other solvers are to be held against the results. */
    private static final Tolerances FOR_PLANTS = new Tolerances(1e-6, 1e-8);

    private final Item item;
    private final Optional<Influent> influent;
    private final Map<String, String> extras = new LinkedHashMap<>();
    private double start;
    private OptionalDouble duration = OptionalDouble.empty();
    private OptionalInt steps = OptionalInt.empty();
    private List<String> columns = List.of();
    private Tolerances tolerances;

    private ArchiveBuilder(Item item, Optional<Influent> influent) {
        this.item = item;
        this.influent = influent;
        tolerances = item instanceof Plant ? FOR_PLANTS : Tolerances.PRECISE;
    }

    /** For a model, an interface, or a plant on its constant influent. */
    public static ArchiveBuilder of(Item item) {
        return new ArchiveBuilder(item, Optional.empty());
    }

    /** For a plant on an influent table: {@code of(PlantSbml.of(plant).with(influent))}. */
    public static ArchiveBuilder of(PlantSbml plant) {
        return new ArchiveBuilder(plant.plant, plant.influent);
    }

    /** The time of the first row; 0 by default. The run itself starts at 0. */
    public ArchiveBuilder start(double time) {
        start = time;
        return this;
    }

    /** The time from the first row to the last. By default up to the end of the influent table, or else 10. */
    public ArchiveBuilder duration(double time) {
        duration = OptionalDouble.of(time);
        return this;
    }

    /** One less than the number of rows; 100 by default, or as many as the influent table has. */
    public ArchiveBuilder steps(int count) {
        steps = OptionalInt.of(count);
        return this;
    }

    /** What to report, as {@link SbmlSystem} or the plant names it. By default a model's states, or a plant's outlets. */
    public ArchiveBuilder select(List<String> names) {
        columns = names.stream()
                .filter(name -> !(item instanceof Plant && name.equals("time")))
                .toList();
        return this;
    }

    /** Changes the tolerances, which are {@link Tolerances#PRECISE} for a model, and 1e-6 and 1e-8 for a plant. */
    public ArchiveBuilder tolerances(UnaryOperator<Tolerances> change) {
        tolerances = change.apply(tolerances);
        return this;
    }

    /**
     * Adds a text file at a location such as {@code data/samples.csv}. One that ends in {@code .xml} is listed as SBML.
     *
     * @throws InputException if the location leads out of the archive, or is that of one of the archive's own files
     */
    public ArchiveBuilder add(String location, String text) {
        ArchiveWriter.requireFree(location);
        extras.put(location, text);
        return this;
    }

    /**
     * Runs the time course and writes the archive. The same input always gives the same bytes.
     *
     * @return warnings, in sentences
     * @throws InputException if the time course cannot be run, or the level cannot express the model
     */
    public List<String> write(Path file, SbmlLevel level) {
        Optional<PlantExport> export =
                item instanceof Plant plant ? Optional.of(new PlantExport(plant, influent, columns)) : Optional.empty();
        DocumentWriter.Written sbml =
                export.map(flat -> Sbml.written(flat.document(), level)).orElseGet(() -> Sbml.written(item, level));
        Optional<TimeSeries> table = influent.map(Influent::series).filter(series -> end(series) > start);
        ArchiveWriter.Course course = new ArchiveWriter.Course(
                start,
                duration.orElse(table.map(series -> end(series) - start).orElse(10.0)),
                steps.orElse(table.map(series -> Math.max(series.rows() - 1, 1)).orElse(100)),
                export.map(flat -> flat.columns(columns)).orElse(columns),
                tolerances);
        List<String> warnings = new ArrayList<>(sbml.warnings());
        export.ifPresent(flat -> warnings.addAll(flat.warnings()));
        influent.filter(given -> start + course.duration() > end(given.series()) + 1e-6)
                .ifPresent(given -> warnings.add(given.source() + " ends at day " + Numbers.rounded(end(given.series()))
                        + ", before the time course does. Its last row is held."));
        warnings.addAll(ArchiveWriter.write(item.about(), sbml.xml(), course, extras, file));
        return warnings;
    }

    private static double end(TimeSeries series) {
        return series.time(series.rows() - 1);
    }
}
