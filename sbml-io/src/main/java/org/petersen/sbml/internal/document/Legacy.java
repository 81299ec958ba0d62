package org.petersen.sbml.internal.document;

import java.util.Optional;
import org.petersen.sbml.internal.xml.Xml;

/** What Levels 1 and 2 say and Level 3 cannot, such as a compartment's {@code outside}. It is kept as an annotation. */
public final class Legacy {
    public static final String NAMESPACE = "urn:petersen:sbml:level2";

    /** An annotation that keeps nothing yet. */
    public static final Xml EMPTY = Xml.of(NAMESPACE, "level2");

    private Legacy() {}

    public static Xml of(Meta meta) {
        return meta.annotationsIn(NAMESPACE).stream().findFirst().orElse(EMPTY);
    }

    public static Meta set(Meta meta, Xml kept) {
        return meta.annotated(
                NAMESPACE,
                Optional.of(kept)
                        .filter(xml ->
                                !xml.attributes().isEmpty() || !xml.children().isEmpty()));
    }
}
