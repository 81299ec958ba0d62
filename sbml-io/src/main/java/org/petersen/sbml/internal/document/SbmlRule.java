package org.petersen.sbml.internal.document;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.petersen.math.Expr;

/** A rule. An algebraic one has no variable, and one without a formula has no effect. */
public record SbmlRule(Meta meta, Kind kind, String variable, Optional<Expr> math) implements SbmlElement {
    public enum Kind {
        ASSIGNMENT,
        RATE,
        ALGEBRAIC
    }

    public static SbmlRule of(Kind kind, String variable, Expr math) {
        return new SbmlRule(Meta.NONE, kind, variable, Optional.of(math));
    }

    public SbmlRule mapMath(UnaryOperator<Expr> change) {
        return new SbmlRule(meta, kind, variable, math.map(change));
    }
}
