package org.petersen.exchange.internal.formula;

import java.util.Set;
import org.petersen.math.Expr;

/** What the names in a formula mean, and where to tell what was assumed in reading it. */
public interface Scope {
    /** The spellings of all that the tables declare. */
    Set<String> declared();

    /** Whether the tables show elsewhere that a comma is their decimal sign. */
    boolean hasDecimalCommas();

    Expr symbol(String spelling);

    void assumed(String what);
}
