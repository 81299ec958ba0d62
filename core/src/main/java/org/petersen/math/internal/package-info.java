/** The algorithms behind {@link org.petersen.math.Expr}. Not API. */
@NullMarked
package org.petersen.math.internal;

import org.jspecify.annotations.NullMarked;
