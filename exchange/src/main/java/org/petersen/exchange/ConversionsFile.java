package org.petersen.exchange;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.petersen.InputException;
import org.petersen.derive.Derivation;
import org.petersen.derive.internal.Chemistry;
import org.petersen.derive.internal.Composition;
import org.petersen.derive.internal.Deriver;
import org.petersen.derive.internal.Recipe;
import org.petersen.derive.internal.Sides;
import org.petersen.exchange.internal.conversion.ConversionTable;
import org.petersen.exchange.internal.conversion.SubstanceTable;
import org.petersen.model.Model;

/** Derives an interface from a table of conversions, in which {@code ?} stands for what continuity gives. */
public final class ConversionsFile {
    private ConversionsFile() {}

    /**
     * Reads the conversions and solves their unknown coefficients. The interface names its two models by their sources.
     *
     * @param conversions delimited text or a workbook with the header {@code conversion,model,component,coefficient},
     *     or with a column for each component
     * @param origin the model whose components are converted
     * @param destination the model that they are converted to
     * @param composition a table of the compositions that the models lack. Without one, the properties that both
     *     models conserve are balanced
     * @throws InputException that names a balance that cannot close, or the cells that are underdetermined
     */
    public static Derivation derive(Path conversions, Model origin, Model destination, Optional<Path> composition) {
        Sides sides = new Sides(origin, destination);
        Recipe recipe = ConversionTable.read(conversions, sides);
        return Deriver.derive(
                recipe,
                sides,
                composition
                        .map(file -> SubstanceTable.read(file, sides))
                        .orElseGet(() -> new Composition(sides, Map.of(), new Chemistry(Map.of()))));
    }
}
