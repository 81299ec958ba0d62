package org.petersen.bsm;

/**
 * A value with its unit.
 *
 * @param name what it is, in words; may be empty
 */
public record Measure(double value, String unit, String name) {}
