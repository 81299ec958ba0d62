package org.petersen.sbml;

/** The levels and versions of SBML that Petersen writes. */
public enum SbmlLevel {
    /** Level 3 Version 2, which holds everything but fast reactions. */
    L3V2,
    /** Level 3 Version 1, in which {@code min} and {@code max} become {@code piecewise}. */
    L3V1,
    /** Level 2 Version 4, for older simulators. Numbers in formulas lose their units. */
    L2V4
}
