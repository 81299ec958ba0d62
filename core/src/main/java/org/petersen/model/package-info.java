/** Process models as Petersen matrices, and the interfaces between them. They keep formulas, never just values. */
@NullMarked
package org.petersen.model;

import org.jspecify.annotations.NullMarked;
