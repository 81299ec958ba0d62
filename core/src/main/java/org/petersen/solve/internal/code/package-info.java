/** Turns formulas into JVM bytecode. Not API. */
@NullMarked
package org.petersen.solve.internal.code;

import org.jspecify.annotations.NullMarked;
