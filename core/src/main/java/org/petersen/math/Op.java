package org.petersen.math;

/** What a node of an {@link Expr} is. Truth values are numbers: 0 is false, anything else true, and a test gives 1. */
public enum Op {
    NUMBER(0),
    SYMBOL(0),
    TIME(0),
    /** A named function that Petersen does not know, with any number of arguments. */
    CALL(-1),
    ADD(2),
    SUB(2),
    MUL(2),
    DIV(2),
    POW(2),
    NEG(1),
    MIN(2),
    MAX(2),
    /** The remainder of {@link #QUOTIENT}, with the sign of the dividend. */
    REM(2),
    /** Division that rounds toward zero. */
    QUOTIENT(2),
    ABS(1),
    FLOOR(1),
    CEIL(1),
    FACTORIAL(1),
    SQRT(1),
    EXP(1),
    LN(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    SINH(1),
    COSH(1),
    TANH(1),
    ASINH(1),
    ACOSH(1),
    ATANH(1),
    LT(2),
    LE(2),
    GT(2),
    GE(2),
    EQ(2),
    NE(2),
    AND(2),
    OR(2),
    XOR(2),
    NOT(1),
    /** {@code if(condition, then, otherwise)}. */
    IF(3);

    private final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    /** The number of arguments, or -1 for any number. */
    public int arity() {
        return arity;
    }
}
