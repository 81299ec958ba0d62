package org.petersen.compare;

import java.util.List;
import org.petersen.model.Part;

/**
 * One thing in which two items, A and B, differ.
 *
 * @param kind {@code component}, {@code process}, {@code coefficient}, {@code rate}, {@code derived}, {@code
 *     temperature}, {@code parameter}, {@code composition}, {@code unit} or {@code model}; for a note also {@code
 *     renamed}, {@code scaled}, {@code limits} or {@code uncompared}
 * @param first the parts of A that it concerns; none if only B has them
 * @param second the same of B
 */
public record Difference(String kind, String message, List<Site> first, List<Site> second) {
    public Difference {
        first = List.copyOf(first);
        second = List.copyOf(second);
    }

    /**
     * A part of one item, under that item's own ids.
     *
     * @param place the cell, or else the file
     * @param text the formula, value or unit as it is written there; may be empty
     */
    public record Site(Part part, String place, String text) {}
}
