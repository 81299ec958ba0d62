package org.petersen.model;

import java.util.List;

/**
 * What an item says of itself. Text that is not given is empty.
 *
 * @param source where it was read from, as messages should name it
 * @param reservations what its users should know before they trust it
 */
public record About(
        String id,
        String name,
        String description,
        String version,
        List<String> citations,
        List<String> reservations,
        String source) {
    public About {
        citations = List.copyOf(citations);
        reservations = List.copyOf(reservations);
    }

    public static About of(String id) {
        return new About(id, "", "", "", List.of(), List.of(), id);
    }
}
