package org.petersen.bsm.internal.sweep;

import java.util.List;
import java.util.Map;
import org.petersen.internal.Ordered;

/**
 * What is known of a result before anything is solved.
 *
 * @param criteria the unit of each, by its key
 * @param warnings those about the influent, the noise and the protocol
 */
public record Outline(Map<String, String> criteria, List<String> notes, List<String> warnings) {
    public Outline {
        criteria = Ordered.copyOf(criteria);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }
}
