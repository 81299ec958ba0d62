/** Compositions, the two linear systems of the continuity-based method, and the interface that they give. */
@NullMarked
package org.petersen.derive.internal;

import org.jspecify.annotations.NullMarked;
