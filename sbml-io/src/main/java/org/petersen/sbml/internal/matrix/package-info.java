/** Documents to and from Petersen matrices and interfaces. Not API. */
@NullMarked
package org.petersen.sbml.internal.matrix;

import org.jspecify.annotations.NullMarked;
