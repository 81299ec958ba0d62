/** Matching by meaning, numerical identity tests, borrowing, and solving for unknown coefficients. */
@NullMarked
package org.petersen.compare.internal;

import org.jspecify.annotations.NullMarked;
