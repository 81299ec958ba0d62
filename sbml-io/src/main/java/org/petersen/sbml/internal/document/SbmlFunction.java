package org.petersen.sbml.internal.document;

import java.util.List;
import java.util.Optional;
import org.petersen.math.Expr;

/** A function definition. */
public record SbmlFunction(Meta meta, List<String> arguments, Optional<Expr> body) implements SbmlElement {
    public SbmlFunction {
        arguments = List.copyOf(arguments);
    }
}
