/** The two ways in which Petersen fails: input that it cannot use, and equations that it cannot solve. */
@NullMarked
package org.petersen;

import org.jspecify.annotations.NullMarked;
