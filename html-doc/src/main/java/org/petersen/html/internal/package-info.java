/** The runner of the stylesheets. Not for use outside Petersen. */
@NullMarked
package org.petersen.html.internal;

import org.jspecify.annotations.NullMarked;
