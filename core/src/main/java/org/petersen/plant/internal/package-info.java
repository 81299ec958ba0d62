/** The equations of the unit processes, and their assembly into one system. Not API. */
@NullMarked
package org.petersen.plant.internal;

import org.jspecify.annotations.NullMarked;
