/** An equation system as compiled code, and the runs that start from it. */
@NullMarked
package org.petersen.solve.internal;

import org.jspecify.annotations.NullMarked;
