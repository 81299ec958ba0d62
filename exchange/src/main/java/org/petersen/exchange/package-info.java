/** Every format but SBML: plant files, and tables of numbers such as influents. */
@NullMarked
package org.petersen.exchange;

import org.jspecify.annotations.NullMarked;
