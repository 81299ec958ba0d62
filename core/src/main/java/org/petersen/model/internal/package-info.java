/** Helpers for models. Not API. */
@NullMarked
package org.petersen.model.internal;

import org.jspecify.annotations.NullMarked;
