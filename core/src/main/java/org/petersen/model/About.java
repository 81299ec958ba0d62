package org.petersen.model;

import java.util.List;
import java.util.Optional;

/**
 * What an item says of itself. Text that is not given is empty.
 *
 * @param id a short name, such as {@code asm1}
 * @param name its title
 * @param citations the publications that it follows, one in each string
 * @param reservations what its users should know before they trust it
 * @param source where it was read from, as messages should name it
 * @param warnings what the reader assumed or passed over, in sentences for the user
 * @param notes what the reader found where and what the file lacks, which is no cause for doubt
 * @param original the file as it was read, from which a writer restores what the item does not hold
 */
public record About(
        String id,
        String name,
        String description,
        String version,
        List<String> citations,
        List<String> reservations,
        String source,
        List<String> warnings,
        List<String> notes,
        Optional<Original> original) {
    public About {
        citations = List.copyOf(citations);
        reservations = List.copyOf(reservations);
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
    }

    /** With no warnings and no original. */
    public About(
            String id,
            String name,
            String description,
            String version,
            List<String> citations,
            List<String> reservations,
            String source) {
        this(id, name, description, version, citations, reservations, source, List.of(), List.of(), Optional.empty());
    }

    /** For an item that is to be written as it is now, with nothing restored from its file. */
    public About withoutOriginal() {
        return new About(
                id, name, description, version, citations, reservations, source, warnings, notes, Optional.empty());
    }

    /** What one of Petersen's readers keeps of a file. It is opaque, and not for others to implement. */
    public interface Original {}

    /** With only an id, by which messages name the item too. */
    public static About of(String id) {
        return new About(id, "", "", "", List.of(), List.of(), id);
    }
}
