package org.petersen.system;

import org.petersen.math.Expr;

/**
 * A named quantity of an equation system.
 *
 * @param formula what it equals: always if it is {@link Kind#ASSIGNED}, and otherwise at the start
 * @param unit empty if not known
 */
public record Variable(String id, Kind kind, Expr formula, String unit) {
    /** What determines a variable. */
    public enum Kind {
        /** Constant, but for events. Its formula may use any variable, and takes that variable's value at the start. */
        PARAMETER,
        /** Follows a time series where one is given, and else keeps its value at the start. */
        INPUT,
        /** Has a derivative. */
        STATE,
        /** Determined by the constraints; its formula is a first guess. */
        ALGEBRAIC,
        /** Equals its formula at all times. */
        ASSIGNED
    }
}
