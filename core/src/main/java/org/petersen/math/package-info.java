/** Formulas: one immutable expression type, with its parser, printer, derivative and simplifier. */
@NullMarked
package org.petersen.math;

import org.jspecify.annotations.NullMarked;
