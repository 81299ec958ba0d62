package org.petersen.check;

/** What became of one balance. */
public enum Verdict {
    /** It closes for all the values that were tried. */
    CLOSES,
    /** It closes at the given parameter values, but not at others. */
    CLOSES_AT_GIVEN_VALUES,
    /** It is open by no more than its rounded numbers explain. */
    ROUNDING,
    /** It is open because the process is a declared exchange with the outside. */
    EXCHANGE,
    /** The property need not be conserved, and is only tabulated. */
    DESCRIPTIVE,
    /** It is open by more than rounding explains. */
    BROKEN,
    /** A term cannot be worked out: its formula is faulty, or its value not finite. */
    UNKNOWN,
    /** The model lacks what it takes to tell: a content, a coefficient or a value. */
    UNCHECKED
}
