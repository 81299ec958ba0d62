/** Finds a Petersen matrix and its tables in sheets, by their content. */
@NullMarked
package org.petersen.exchange.internal.matrix;

import org.jspecify.annotations.NullMarked;
