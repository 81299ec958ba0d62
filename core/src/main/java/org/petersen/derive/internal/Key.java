package org.petersen.derive.internal;

/** A component on one side of the interface, or an auxiliary one that the tables add to that side. */
public record Key(boolean origin, String id) {}
