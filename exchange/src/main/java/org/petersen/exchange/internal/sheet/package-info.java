/** Workbooks and text tables as grids of cells. */
@NullMarked
package org.petersen.exchange.internal.sheet;

import org.jspecify.annotations.NullMarked;
