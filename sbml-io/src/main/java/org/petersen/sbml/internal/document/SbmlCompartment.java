package org.petersen.sbml.internal.document;

import java.util.OptionalDouble;

/** A compartment. One of Level 2 with no dimensions has no size, and its species have only substance units. */
public record SbmlCompartment(
        Meta meta, OptionalDouble spatialDimensions, OptionalDouble size, String units, boolean constant)
        implements SbmlElement {}
