/** Reads, runs and writes COMBINE archives and the SED-ML in them. */
@NullMarked
package org.petersen.sbml.internal.archive;

import org.jspecify.annotations.NullMarked;
