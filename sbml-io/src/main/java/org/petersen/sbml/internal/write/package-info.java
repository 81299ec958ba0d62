/** From a document to the text of an SBML file. Not API. */
@NullMarked
package org.petersen.sbml.internal.write;

import org.jspecify.annotations.NullMarked;
