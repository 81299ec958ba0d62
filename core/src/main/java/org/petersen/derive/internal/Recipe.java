package org.petersen.derive.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.internal.Ordered;
import org.petersen.model.About;

/**
 * All that a table of conversions says.
 *
 * @param stripped components of the origin that no conversion takes, and that are declared lost
 * @param copies for components of the destination that hold nothing, the one whose value they take
 * @param typical the typical sample, or empty for the origin's initial concentrations
 */
public record Recipe(
        About about, List<Conversion> conversions, Set<Key> stripped, Map<Key, Key> copies, Map<Key, Double> typical) {
    public Recipe {
        conversions = List.copyOf(conversions);
        stripped = Ordered.copyOf(stripped);
        copies = Ordered.copyOf(copies);
        typical = Ordered.copyOf(typical);
    }
}
