/** Interfaces that follow from the continuity of elements and charge. */
@NullMarked
package org.petersen.derive;

import org.jspecify.annotations.NullMarked;
