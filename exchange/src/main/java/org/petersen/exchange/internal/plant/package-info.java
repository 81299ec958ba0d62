/** Reads and writes plant files. */
@NullMarked
package org.petersen.exchange.internal.plant;

import org.jspecify.annotations.NullMarked;
