/** All of SBML core, of every level, as immutable values in Level 3 terms. Text that is not given is empty. Not API. */
@NullMarked
package org.petersen.sbml.internal.document;

import org.jspecify.annotations.NullMarked;
