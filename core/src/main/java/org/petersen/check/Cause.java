package org.petersen.check;

import java.util.Locale;
import java.util.Optional;

/**
 * One change that would close a broken balance.
 *
 * @param component whose cell is to change; empty for a product that the model lacks
 * @param cell the address of that cell in the model's file, where it has one
 * @param mend the change in words, such as "changing S_NH4 from -i_NSF to i_NSF"
 */
public record Cause(Kind kind, Optional<String> component, Optional<String> cell, String mend) {
    /** What went wrong. */
    public enum Kind {
        /** The sign of a coefficient, or of one term in it. */
        SIGN,
        /** A cell is blank that should have an entry. */
        MISSING,
        /** An entry stands in the wrong column or row. */
        MISPLACED,
        /** An entry should not be there. */
        SURPLUS,
        /** A pair of brackets was lost. */
        BRACKETS,
        /** A unit conversion, such as 14 or 1000. */
        FACTOR,
        /** A product that the model does not track, such as N2. */
        PRODUCT,
        /** An entry of the composition, and not of the matrix. */
        CONTENT,
        /** A coefficient is wrong in some other way. */
        VALUE;

        /** As reports write it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
