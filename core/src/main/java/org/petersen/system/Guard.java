package org.petersen.system;

import org.petersen.math.Expr;

/**
 * A condition under which the equations no longer describe the plant, such as a negative flow.
 *
 * @param violated a condition that is true where the fault occurs
 * @param value what the message is about, such as that flow
 * @param fatal true to refuse the run; false to warn of it, once
 * @param subject the place and the fault, as in "unit 'recycle': the remaining flow is negative"
 * @param advice a sentence on what to do, or empty
 */
public record Guard(Expr violated, Expr value, boolean fatal, String subject, String advice) {}
