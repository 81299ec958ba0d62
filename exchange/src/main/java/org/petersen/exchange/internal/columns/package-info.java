/** Tables with a row for each sample, such as influents: their headers, units and times. */
@NullMarked
package org.petersen.exchange.internal.columns;

import org.jspecify.annotations.NullMarked;
