/** Packs plants into archives, and opens them again. */
@NullMarked
package org.petersen.library.internal;

import org.jspecify.annotations.NullMarked;
