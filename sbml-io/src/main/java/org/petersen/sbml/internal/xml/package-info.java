/** XML as an immutable tree that knows its lines. Not API. */
@NullMarked
package org.petersen.sbml.internal.xml;

import org.jspecify.annotations.NullMarked;
