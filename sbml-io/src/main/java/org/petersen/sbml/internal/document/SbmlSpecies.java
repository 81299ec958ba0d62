package org.petersen.sbml.internal.document;

import java.util.OptionalDouble;

/** A species. In a formula its id is its amount if it has only substance units, and else its concentration. */
public record SbmlSpecies(
        Meta meta,
        String compartment,
        OptionalDouble initialAmount,
        OptionalDouble initialConcentration,
        String substanceUnits,
        boolean hasOnlySubstanceUnits,
        boolean boundaryCondition,
        boolean constant,
        String conversionFactor)
        implements SbmlElement {
    public SbmlSpecies withConversionFactor(String parameter) {
        return new SbmlSpecies(
                meta,
                compartment,
                initialAmount,
                initialConcentration,
                substanceUnits,
                hasOnlySubstanceUnits,
                boundaryCondition,
                constant,
                parameter);
    }
}
