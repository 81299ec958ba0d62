package org.petersen.sbml;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.internal.UserFiles;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.sbml.internal.export.PlantExport;
import org.petersen.sbml.internal.write.DocumentWriter;

/**
 * A whole plant as one plain SBML file that starts at the steady state, for simulators that know nothing of Petersen.
 * The variable {@code tank5.S_O} is the parameter {@code tank5_S_O} there. Immutable.
 *
 * <pre>{@code
 * List<String> warnings = PlantSbml.of(bsm1).write(Path.of("bsm1.xml"), SbmlLevel.L3V2);
 * }</pre>
 */
public final class PlantSbml {
    final Plant plant;
    final Optional<Influent> influent;

    private PlantSbml(Plant plant, Optional<Influent> influent) {
        this.plant = plant;
        this.influent = influent;
    }

    /** With the plant's constant influent. */
    public static PlantSbml of(Plant plant) {
        return new PlantSbml(plant, Optional.empty());
    }

    /** A copy whose influent is a table. {@link #write} refuses one whose rows times changing columns exceed 25,000. */
    public PlantSbml with(Influent table) {
        return new PlantSbml(plant, Optional.of(table));
    }

    /**
     * Finds the steady state and writes the file. The same plant always gives the same bytes.
     *
     * @return warnings, in sentences
     */
    public List<String> write(Path file, SbmlLevel level) {
        PlantExport export = new PlantExport(plant, influent, List.of());
        DocumentWriter.Written written = Sbml.written(export.document(), level);
        UserFiles.write(file, written.xml());
        return Stream.concat(export.warnings().stream(), written.warnings().stream())
                .toList();
    }
}
