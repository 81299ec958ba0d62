package org.petersen.sbml.internal.document;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.petersen.math.Expr;
import org.petersen.sbml.internal.xml.XmlNode;

/** A condition that should hold throughout a run, with the XHTML of its message. */
public record SbmlConstraint(Meta meta, Optional<Expr> math, List<XmlNode> message) implements SbmlElement {
    public SbmlConstraint {
        message = List.copyOf(message);
    }

    public SbmlConstraint mapMath(UnaryOperator<Expr> change) {
        return new SbmlConstraint(meta, math.map(change), message);
    }
}
