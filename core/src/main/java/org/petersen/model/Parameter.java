package org.petersen.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.math.Expr;

/**
 * A constant that a user may set.
 *
 * @param value a number, or a formula of constants such as {@code 0.06/14}
 * @param min the lowest plausible value
 * @param max the highest plausible value
 * @param source where the value comes from, or empty
 * @param fixed true for a physical constant or a unit conversion, which a perturbation leaves alone
 */
public record Parameter(
        Label label, Optional<Expr> value, OptionalDouble min, OptionalDouble max, String source, boolean fixed)
        implements Quantity {
    public static Parameter of(Label label, double value) {
        return new Parameter(
                label, Optional.of(Expr.number(value)), OptionalDouble.empty(), OptionalDouble.empty(), "", false);
    }

    public Parameter withValue(double number) {
        return new Parameter(label, Optional.of(Expr.number(number)), min, max, "", fixed);
    }
}
