/** The page of a plant: its flowsheet is laid out here, and drawn by the stylesheets. */
@NullMarked
package org.petersen.html.internal.plant;

import org.jspecify.annotations.NullMarked;
