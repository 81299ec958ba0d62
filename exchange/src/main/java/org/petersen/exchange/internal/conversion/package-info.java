/** The tables that interfaces are derived from, and the samples that they translate. */
@NullMarked
package org.petersen.exchange.internal.conversion;

import org.jspecify.annotations.NullMarked;
