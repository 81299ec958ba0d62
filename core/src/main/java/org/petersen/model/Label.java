package org.petersen.model;

import java.util.List;
import java.util.Set;
import org.petersen.internal.Ordered;

/**
 * How a quantity is known. Text that is not given is empty.
 *
 * @param name a description in words
 * @param unit with its basis, as in {@code g COD/m3}
 * @param symbol as printed: a base with optional <code>_{subscript}</code> and <code>^{superscript}</code>
 * @param aliases other spellings of the id
 */
public record Label(String id, String name, String unit, String symbol, List<String> aliases, Set<Role> roles) {
    public Label {
        if (id.isBlank()) {
            throw new IllegalArgumentException("the id of '" + name + "' is blank");
        }
        aliases = List.copyOf(aliases);
        roles = Ordered.copyOf(roles);
    }

    /** With only an id, which must not be blank. */
    public static Label of(String id) {
        return of(id, "");
    }

    /** With an id, a unit and any roles. */
    public static Label of(String id, String unit, Role... roles) {
        return new Label(id, "", unit, "", List.of(), Ordered.copyOf(List.of(roles)));
    }
}
