/** The rules of the IWA Benchmark Simulation Models: how a plant is run, and the criteria by which it is judged. */
@NullMarked
package org.petersen.bsm;

import org.jspecify.annotations.NullMarked;
