/** Pages for models, interfaces and plants, reports of checks and comparisons, and LaTeX. */
@NullMarked
package org.petersen.html;

import org.jspecify.annotations.NullMarked;
