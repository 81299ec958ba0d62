/** Helpers that all modules share. Not API. */
@NullMarked
package org.petersen.internal;

import org.jspecify.annotations.NullMarked;
