/** Checks of models and interfaces, and their reports. */
@NullMarked
package org.petersen.check;

import org.jspecify.annotations.NullMarked;
