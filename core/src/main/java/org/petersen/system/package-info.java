/** The equation system to which models, plants and plain SBML files lower. Solvers and exporters see nothing else. */
@NullMarked
package org.petersen.system;

import org.jspecify.annotations.NullMarked;
