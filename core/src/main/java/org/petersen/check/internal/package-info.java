/** How the checks are made. Not for use outside Petersen. */
@NullMarked
package org.petersen.check.internal;

import org.jspecify.annotations.NullMarked;
