/** The equations that a model contributes to any reactor. Not API. */
@NullMarked
package org.petersen.system.internal;

import org.jspecify.annotations.NullMarked;
