/** The parts of one run: steps, jumps, events and the steady state. Not API, and not thread-safe. */
@NullMarked
package org.petersen.solve.internal.run;

import org.jspecify.annotations.NullMarked;
