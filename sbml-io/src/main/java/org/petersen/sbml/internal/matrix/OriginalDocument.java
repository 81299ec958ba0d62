package org.petersen.sbml.internal.matrix;

import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.model.Part;
import org.petersen.model.internal.OmittedFormulas;
import org.petersen.sbml.internal.document.SbmlDocument;

/** The document that an item was read from. */
record OriginalDocument(SbmlDocument document, Map<String, Map<Part, Expr>> byOmission) implements OmittedFormulas {
    @Override
    public String toString() {
        return "SBML " + document.level();
    }
}
