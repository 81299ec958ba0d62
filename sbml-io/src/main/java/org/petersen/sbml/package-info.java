/** Reads and writes models and interfaces as SBML. */
@NullMarked
package org.petersen.sbml;

import org.jspecify.annotations.NullMarked;
