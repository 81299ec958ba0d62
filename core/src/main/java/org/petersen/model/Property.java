package org.petersen.model;

/**
 * Something that components contain, such as COD, nitrogen or charge.
 *
 * @param unit of its amounts, such as {@code g COD}
 * @param conserved false if it only describes them, and no process need balance it
 */
public record Property(String id, String name, String unit, boolean conserved) {}
