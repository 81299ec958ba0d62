/** Sparse linear systems. Not API. */
@NullMarked
package org.petersen.solve.internal.linear;

import org.jspecify.annotations.NullMarked;
