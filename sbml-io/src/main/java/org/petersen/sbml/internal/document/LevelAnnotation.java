package org.petersen.sbml.internal.document;

import java.util.Optional;
import org.petersen.sbml.internal.xml.Xml;

/** The annotation that keeps what one level of SBML says and another cannot, such as a compartment's {@code outside}. */
public final class LevelAnnotation {
    public static final String NAMESPACE = "urn:petersen:sbml:levels";

    /** The child that holds the content of Level 3 packages in a file of Level 2. */
    public static final String PACKAGES = "packages";

    /** An annotation that keeps nothing yet. */
    public static final Xml EMPTY = Xml.of(NAMESPACE, "kept");

    private LevelAnnotation() {}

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
