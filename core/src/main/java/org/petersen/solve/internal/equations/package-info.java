/** What all runs of an equation system share: its layout and its compiled formulas. Not API. */
@NullMarked
package org.petersen.solve.internal.equations;

import org.jspecify.annotations.NullMarked;
