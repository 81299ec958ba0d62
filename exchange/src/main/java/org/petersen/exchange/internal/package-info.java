/** Text, delimited tables and JSON as people save them. Not API. */
@NullMarked
package org.petersen.exchange.internal;

import org.jspecify.annotations.NullMarked;
