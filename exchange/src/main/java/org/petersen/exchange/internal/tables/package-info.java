/** Writes a model as tables: a workbook, CSV, TSV or JSON. */
@NullMarked
package org.petersen.exchange.internal.tables;

import org.jspecify.annotations.NullMarked;
