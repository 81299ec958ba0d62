/** Text, delimited cells, numbers and JSON as people save them. */
@NullMarked
package org.petersen.exchange.internal.text;

import org.jspecify.annotations.NullMarked;
