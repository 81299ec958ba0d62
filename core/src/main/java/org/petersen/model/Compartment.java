package org.petersen.model;

/** A well-mixed volume, with its size in a batch reactor. A tank sets the size itself. */
public record Compartment(Label label, double size) implements Quantity {}
