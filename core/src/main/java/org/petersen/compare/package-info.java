/** Sets one model beside another: to say what differs, or to fill the gaps of a table. */
@NullMarked
package org.petersen.compare;

import org.jspecify.annotations.NullMarked;
