package org.petersen.plant.internal;

import org.petersen.math.Expr;

/**
 * One term of a unit's balance of COD, nitrogen or phosphorus, as a formula of plant variables.
 *
 * @param name what a declared term is, in words; otherwise empty
 * @param formula in kg/d, or for what is held in kg
 */
public record BalanceTerm(String property, String unit, Kind kind, String name, Expr formula) {
    /** The name of what an interface gains by counting a component differently from that component's model. */
    public static final String OWN_COMPOSITION = "an interface's own composition";

    public enum Kind {
        IN,
        OUT,
        /** A gain that the unit, its model or its interface owns to. A loss is negative. */
        DECLARED,
        HELD,
        /**
         * What is held, as the product of a mass and its make-up, where that make-up changes without any flow. The
         * unit then gains the mass times the change in the make-up.
         */
        RECAST
    }
}
