package org.petersen.model;

import java.util.Map;
import java.util.Optional;
import org.petersen.internal.Ordered;

/**
 * Where the parts of a model stand in its file, so that a message can point at the cell.
 *
 * @param byPart texts such as {@code asm2d.xlsx, sheet Matrix, F9}
 */
public record Places(Map<Part, String> byPart) {
    public static final Places NONE = new Places(Map.of());

    public Places {
        byPart = Ordered.copyOf(byPart);
    }

    /** A part of a model. A coefficient that is blank in its table has a place too. */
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

    public Optional<String> of(Part part) {
        return Optional.ofNullable(byPart.get(part));
    }
}
