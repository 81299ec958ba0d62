/** Formulas as people type them, and as spreadsheets hold them. */
@NullMarked
package org.petersen.exchange.internal.formula;

import org.jspecify.annotations.NullMarked;
