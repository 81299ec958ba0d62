package org.petersen.bsm;

import java.util.List;
import java.util.Map;
import org.petersen.internal.Ordered;

/** What is known of a {@link Result} before anything is solved. */
public final class Outline {
    private final Map<String, String> criteria;
    private final List<String> notes;
    private final List<String> warnings;

    Outline(Map<String, String> criteria, List<String> notes, List<String> warnings) {
        this.criteria = Ordered.copyOf(criteria);
        this.notes = List.copyOf(notes);
        this.warnings = List.copyOf(warnings);
    }

    /** The unit of each criterion, by its key. */
    public Map<String, String> criteria() {
        return criteria;
    }

    public List<String> notes() {
        return notes;
    }

    /** Those about the influent, the noise and the protocol. */
    public List<String> warnings() {
        return warnings;
    }
}
