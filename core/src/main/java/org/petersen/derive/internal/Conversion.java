package org.petersen.derive.internal;

import java.util.Map;
import java.util.Set;
import org.petersen.internal.Ordered;

/**
 * One row over the components of both models.
 *
 * @param place where it starts in its file
 * @param entries the coefficients, in the order of the table
 * @param unknowns those of the entries that continuity gives, and whose values mean nothing until it has
 */
public record Conversion(String name, String place, Map<Key, Double> entries, Set<Key> unknowns) {
    public Conversion {
        entries = Ordered.copyOf(entries);
        unknowns = Ordered.copyOf(unknowns);
    }

    double of(Key key) {
        return entries.getOrDefault(key, 0.0);
    }

    /** What it makes of a property, which is 0 if the balance closes. */
    double gain(String property, Composition composition) {
        return entries.keySet().stream()
                .mapToDouble(key -> of(key) * composition.of(key, property))
                .sum();
    }

    /** The size of the terms of that sum. */
    double turnover(String property, Composition composition) {
        return entries.keySet().stream()
                .mapToDouble(key -> Math.abs(of(key) * composition.of(key, property)))
                .sum();
    }

    /** The start of a message about it. */
    String subject() {
        return place + ": conversion '" + name + "'";
    }
}
