package org.petersen.sbml.internal.equations;

import org.petersen.math.Expr;

/**
 * How a species is carried in the equations. Its id always has the meaning that SBML's formulas give it.
 *
 * @param size that of its compartment
 */
record SpeciesPool(String id, Expr size, Form form) {
    enum Form {
        /** The id is the amount. */
        AMOUNT,
        /** The id is the concentration. */
        CONCENTRATION,
        /** The id is the concentration, which follows from an amount that stays as it is when the size changes. */
        DILUTED
    }

    /** The variable that reactions and events change. */
    String carrier() {
        return form == Form.DILUTED ? id + ".amount" : id;
    }

    Expr amount() {
        return form == Form.CONCENTRATION ? Expr.symbol(id).times(size) : Expr.symbol(carrier());
    }

    Expr concentration() {
        return form == Form.AMOUNT ? Expr.symbol(id).over(size) : Expr.symbol(id);
    }

    /** The name of its concentration for users. */
    String bracketed() {
        return "[" + id + "]";
    }

    /** The name for users of what its id means in a formula. */
    String column() {
        return form == Form.AMOUNT ? id : bracketed();
    }

    /** An amount, or a change in it, in the terms of the carrier. */
    Expr fromAmount(Expr amount) {
        return form == Form.CONCENTRATION ? amount.over(size) : amount;
    }

    Expr fromConcentration(Expr concentration) {
        return form == Form.CONCENTRATION ? concentration : concentration.times(size);
    }
}
