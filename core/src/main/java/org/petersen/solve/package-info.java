/** Compiles an equation system, follows it through time and finds its steady state. */
@NullMarked
package org.petersen.solve;

import org.jspecify.annotations.NullMarked;
