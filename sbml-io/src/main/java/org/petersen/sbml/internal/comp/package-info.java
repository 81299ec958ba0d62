/** The package {@code comp}: merges a model and its submodels into one plain model. Not API. */
@NullMarked
package org.petersen.sbml.internal.comp;

import org.jspecify.annotations.NullMarked;
