package org.petersen.sbml;

/** The levels and versions of SBML that Petersen writes. */
public enum SbmlLevel {
    L3V2,
    L3V1,
    L2V4
}
