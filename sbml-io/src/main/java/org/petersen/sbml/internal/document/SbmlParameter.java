package org.petersen.sbml.internal.document;

import java.util.OptionalDouble;

/** A parameter of a model, or a local one of a kinetic law, which is always constant. */
public record SbmlParameter(Meta meta, OptionalDouble value, String units, boolean constant) implements SbmlElement {}
