package org.petersen.plant;

import org.petersen.system.TimeSeries;

/**
 * A table of sensor noise, which is interpolated linearly and repeated.
 *
 * @param source where it came from, as messages should name it
 * @param series of mean 0 and variance 1; its first column is channel 1
 */
public record Noise(String source, TimeSeries series) {}
