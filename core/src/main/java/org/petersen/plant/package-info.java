/** Plants: unit processes joined by streams, for any model. */
@NullMarked
package org.petersen.plant;

import org.jspecify.annotations.NullMarked;
