/** From the bytes of an SBML file to a document. Not API. */
@NullMarked
package org.petersen.sbml.internal.read;

import org.jspecify.annotations.NullMarked;
