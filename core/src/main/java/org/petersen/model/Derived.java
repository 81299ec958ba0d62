package org.petersen.model;

import org.petersen.math.Expr;

/**
 * A quantity that follows at every moment from a formula.
 *
 * @param composite true if it is reported with every stream, as COD and TSS are
 */
public record Derived(Label label, Expr formula, boolean composite) implements Quantity {}
