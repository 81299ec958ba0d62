/** Charts of a run's series: scaled and thinned here, and drawn by the stylesheets. */
@NullMarked
package org.petersen.html.internal.chart;

import org.jspecify.annotations.NullMarked;
