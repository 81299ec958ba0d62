package org.petersen.exchange.internal.formula;

import org.petersen.InputException;
import org.petersen.internal.Limits;

/** The limits on a formula in a cell, whether typed or live. */
final class Bounds {
    private Bounds() {}

    static void requireShort(String formula, int most) {
        if (formula.length() > most) {
            throw new InputException("it is longer than " + most + " characters");
        }
    }

    static void requireShallow(int depth) {
        if (depth > Limits.CELL_FORMULA_DEPTH) {
            throw new InputException("it is nested more than " + Limits.CELL_FORMULA_DEPTH + " deep");
        }
    }
}
