/** The parts of the influent model, and what fits its series to a plant. */
@NullMarked
package org.petersen.bsm.influent.internal;

import org.jspecify.annotations.NullMarked;
