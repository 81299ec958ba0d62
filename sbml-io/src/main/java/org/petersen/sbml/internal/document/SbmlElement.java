package org.petersen.sbml.internal.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A part of a document. */
public interface SbmlElement {
    Meta meta();

    default String id() {
        return meta().id();
    }

    /** The elements that have an id, by it, in their order. */
    static <T extends SbmlElement> Map<String, T> byId(List<T> elements) {
        Map<String, T> found = new LinkedHashMap<>();
        elements.stream()
                .filter(element -> !element.id().isEmpty())
                .forEach(element -> found.put(element.id(), element));
        return found;
    }
}
