/** Restates a whole plant as one plain SBML model. */
@NullMarked
package org.petersen.sbml.internal.export;

import org.jspecify.annotations.NullMarked;
