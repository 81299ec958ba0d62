/** Many runs of one plant: their settings, given or drawn, the file of their results, its shards and its summary. */
@NullMarked
package org.petersen.bsm.internal.sweep;

import org.jspecify.annotations.NullMarked;
