package org.petersen.sbml.internal.document;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.petersen.math.Expr;

/** An initial assignment or an event assignment. One without a formula has no effect. */
public record SbmlAssignment(Meta meta, String variable, Optional<Expr> math) implements SbmlElement {
    public static SbmlAssignment of(String variable, Expr math) {
        return new SbmlAssignment(Meta.NONE, variable, Optional.of(math));
    }

    public SbmlAssignment mapMath(UnaryOperator<Expr> change) {
        return new SbmlAssignment(meta, variable, math.map(change));
    }
}
