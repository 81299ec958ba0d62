/**
 * Every format but SBML: matrices ({@link org.petersen.exchange.MatrixFile}), influents, sensor noise, tables of
 * conversions, time series as CSV, and equations as source code. Plant files follow the schema {@code plant-1.schema.json}
 * in this package, and are opened by {@code org.petersen.library.Library}.
 */
@NullMarked
package org.petersen.exchange;

import org.jspecify.annotations.NullMarked;
