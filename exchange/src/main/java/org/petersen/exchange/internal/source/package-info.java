/** Equation systems as programs in C, Python and MATLAB. */
@NullMarked
package org.petersen.exchange.internal.source;

import org.jspecify.annotations.NullMarked;
