/** The models, interfaces and plants that ship with Petersen, and the loading of any item by name or path. */
@NullMarked
package org.petersen.library;

import org.jspecify.annotations.NullMarked;
