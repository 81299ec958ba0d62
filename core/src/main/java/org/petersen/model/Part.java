package org.petersen.model;

/**
 * Names one part of a model, as a cell of its table. Use the factory methods.
 *
 * @param kind {@code coefficient}, {@code rate}, {@code content} or {@code quantity}
 * @param row the id of the process, the property or the quantity
 * @param column the id of the component; empty for a rate or a quantity
 */
public record Part(String kind, String row, String column) {
    public static Part coefficient(String process, String component) {
        return new Part("coefficient", process, component);
    }

    public static Part rate(String process) {
        return new Part("rate", process, "");
    }

    public static Part content(String component, String property) {
        return new Part("content", property, component);
    }

    /** The declaration of a component, or the value or formula of any other quantity. */
    public static Part quantity(String id) {
        return new Part("quantity", id, "");
    }
}
