/** Formulas to and from SBML's MathML and its Level 1 notation. Not API. */
@NullMarked
package org.petersen.sbml.internal.mathml;

import org.jspecify.annotations.NullMarked;
