/** HTML documentation of models and interfaces. */
@NullMarked
package org.petersen.html;

import org.jspecify.annotations.NullMarked;
