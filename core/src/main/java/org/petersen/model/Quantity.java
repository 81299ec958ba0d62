package org.petersen.model;

/** Something that a formula can name. */
public sealed interface Quantity permits Compartment, Component, Parameter, Derived {
    Label label();

    default String id() {
        return label().id();
    }

    default String unit() {
        return label().unit();
    }

    default boolean has(Role role) {
        return label().roles().contains(role);
    }
}
