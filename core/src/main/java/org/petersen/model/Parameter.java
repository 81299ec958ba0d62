package org.petersen.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.math.Expr;

/**
 * A constant that a user may set.
 *
 * @param value a number, or a formula of constants such as {@code 0.06/14}; empty if the model gives none
 * @param min the lowest plausible value
 * @param max the highest plausible value
 * @param source where the value comes from, or empty
 * @param fixed true for a physical constant or a unit conversion, which a perturbation leaves alone
 */
public record Parameter(
        Label label, Optional<Expr> value, OptionalDouble min, OptionalDouble max, String source, boolean fixed)
        implements Quantity {
    /** With a value, and no range or source. */
    public static Parameter of(Label label, double value) {
        return new Parameter(
                label, Optional.of(Expr.number(value)), OptionalDouble.empty(), OptionalDouble.empty(), "", false);
    }

    /** A copy with another value, and so without its source. */
    public Parameter withValue(double number) {
        return new Parameter(label, Optional.of(Expr.number(number)), min, max, "", fixed);
    }
}
