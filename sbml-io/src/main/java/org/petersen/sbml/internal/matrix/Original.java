package org.petersen.sbml.internal.matrix;

import org.petersen.model.About;
import org.petersen.sbml.internal.document.SbmlDocument;

/** The document that an item was read from. */
record Original(SbmlDocument document) implements About.Original {
    @Override
    public String toString() {
        return "SBML " + document.level();
    }
}
