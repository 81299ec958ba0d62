/** What the benchmark's packages share. */
@NullMarked
package org.petersen.bsm.internal;

import org.jspecify.annotations.NullMarked;
