/** Lowers a flat SBML document to an equation system. Not API. */
@NullMarked
package org.petersen.sbml.internal.equations;

import org.jspecify.annotations.NullMarked;
