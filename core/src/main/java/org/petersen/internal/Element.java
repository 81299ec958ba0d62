package org.petersen.internal;

import java.util.List;
import java.util.Optional;

/**
 * A chemical element.
 *
 * @param mass in g/mol. Those of organic matter are whole numbers, as the models of the field round them
 * @param valence the oxidation state at which it has no oxygen demand
 */
public record Element(String symbol, double mass, int valence) {
    public static final List<Element> ALL = List.of(
            new Element("H", 1, 1),
            new Element("C", 12, 4),
            new Element("N", 14, -3),
            new Element("O", 16, -2),
            new Element("P", 31, 5),
            new Element("S", 32, 6),
            new Element("Na", 22.99, 1),
            new Element("Mg", 24.305, 2),
            new Element("Al", 26.982, 3),
            new Element("Cl", 35.45, -1),
            new Element("K", 39.098, 1),
            new Element("Ca", 40.078, 2),
            new Element("Fe", 55.845, 3));

    public static Optional<Element> of(String symbol) {
        return ALL.stream().filter(element -> element.symbol.equals(symbol)).findFirst();
    }
}
