package org.petersen.solve;

import org.petersen.InputException;
import org.petersen.internal.Numbers;

/**
 * How large an error a step may make in a state: {@code relative * |value| + absolute * scale}.
 *
 * <p>The scale is the greatest magnitude that the state has had, but at most 1. So {@code absolute} is in the state's own
 * unit for ordinary states, and shrinks with those that are always tiny. A state that starts at 0 has a scale of at least
 * a thousandth of the greatest scale among the states.
 */
public record Tolerances(double relative, double absolute) {
    /** For plants: about four correct digits in every concentration, and more in means. */
    public static final Tolerances PLANT = new Tolerances(1e-4, 1e-6);

    /** For batch reactors and plain SBML models. */
    public static final Tolerances PRECISE = new Tolerances(1e-9, 1e-12);

    public Tolerances {
        if (!(relative >= 1e-13 && relative <= 0.1)) {
            throw new InputException(
                    "the relative tolerance is " + Numbers.exact(relative) + ". Give one from 1e-13 to 0.1.");
        }
        if (!(absolute > 0 && Double.isFinite(absolute))) {
            throw new InputException(
                    "the absolute tolerance is " + Numbers.exact(absolute) + ". Give a finite one above 0.");
        }
    }
}
