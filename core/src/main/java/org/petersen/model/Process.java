package org.petersen.model;

import java.util.Map;
import java.util.Optional;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;

/**
 * A row of the matrix.
 *
 * @param compartment the volume that the rate is per
 * @param stoichiometry the coefficient of each component that takes part, negative where it is consumed
 * @param rate empty if the model gives none
 * @param exchange what it exchanges matter with, such as the air, if it is not meant to balance
 */
@SuppressWarnings("JavaLangClash") // The field's own word.
public record Process(
        String id,
        String name,
        String compartment,
        Map<String, Expr> stoichiometry,
        Optional<Expr> rate,
        Optional<String> exchange) {
    /** The coefficient {@code ?}, which is yet to be solved from the conservation rules. */
    public static final Expr UNKNOWN = Expr.symbol("?");

    public Process {
        stoichiometry = Ordered.copyOf(stoichiometry);
    }

    /** A process in the {@link Model#LIQUID} compartment. */
    public static Process of(String id, Map<String, Expr> stoichiometry, Expr rate) {
        return new Process(id, "", Model.LIQUID, stoichiometry, Optional.of(rate), Optional.empty());
    }

    /** The coefficient of a component, by its id; 0 if it takes no part. */
    public Expr coefficient(String component) {
        return stoichiometry.getOrDefault(component, Expr.ZERO);
    }
}
