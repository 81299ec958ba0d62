/** The benchmark's influent generator: households, industry, rain and soil, through a sewer. */
@NullMarked
package org.petersen.bsm.influent;

import org.jspecify.annotations.NullMarked;
