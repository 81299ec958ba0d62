package org.petersen.sbml.internal.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;

/**
 * What every SBML element may have.
 *
 * @param notes the content of its {@code notes}
 * @param annotations the content of its annotation element
 * @param foreign what SBML core does not define
 * @param lists the same for the {@code listOf} elements directly below it, by their Level 3 names
 * @param comments the XML comments ahead of it
 * @param line where it starts in its file, or 0
 */
public record Meta(
        String id,
        String name,
        String metaid,
        String sboTerm,
        List<XmlNode> notes,
        List<XmlNode> annotations,
        Foreign foreign,
        Map<String, Meta> lists,
        List<String> comments,
        int line) {
    public static final Meta NONE =
            new Meta("", "", "", "", List.of(), List.of(), Foreign.NONE, Map.of(), List.of(), 0);

    public Meta {
        notes = List.copyOf(notes);
        annotations = List.copyOf(annotations);
        lists = Ordered.copyOf(lists);
        comments = List.copyOf(comments);
    }

    /**
     * The attributes and child elements of packages such as {@code comp} and {@code layout}.
     *
     * @param namespaces those that the element declares, by prefix
     * @param semantics the annotations of a {@code semantics} element inside its formula
     */
    public record Foreign(
            Map<String, String> namespaces, List<Xml.Attribute> attributes, List<Xml> elements, List<Xml> semantics) {
        public static final Foreign NONE = new Foreign(Map.of(), List.of(), List.of(), List.of());

        public Foreign {
            namespaces = Ordered.copyOf(namespaces);
            attributes = List.copyOf(attributes);
            elements = List.copyOf(elements);
            semantics = List.copyOf(semantics);
        }
    }

    public static Meta of(String id) {
        return NONE.withId(id);
    }

    public static Meta of(String id, String name) {
        return of(id).withName(name);
    }

    public Meta withId(String other) {
        return new Meta(other, name, metaid, sboTerm, notes, annotations, foreign, lists, comments, line);
    }

    public Meta withName(String other) {
        return new Meta(id, other, metaid, sboTerm, notes, annotations, foreign, lists, comments, line);
    }

    public Meta withNotes(List<? extends XmlNode> others) {
        return new Meta(id, name, metaid, sboTerm, List.copyOf(others), annotations, foreign, lists, comments, line);
    }

    public Meta withAnnotations(List<? extends XmlNode> others) {
        return new Meta(id, name, metaid, sboTerm, notes, List.copyOf(others), foreign, lists, comments, line);
    }

    public Meta withForeign(Foreign other) {
        return new Meta(id, name, metaid, sboTerm, notes, annotations, other, lists, comments, line);
    }

    public Meta withComments(List<String> others) {
        return new Meta(id, name, metaid, sboTerm, notes, annotations, foreign, lists, others, line);
    }

    /** The top-level annotations in one namespace. */
    public List<Xml> annotationsIn(String namespace) {
        return annotations.stream()
                .filter(node -> isIn(node, namespace))
                .map(Xml.class::cast)
                .toList();
    }

    /** A copy whose annotations in one namespace are replaced by one, or by none. */
    public Meta annotated(String namespace, Optional<Xml> annotation) {
        return withAnnotations(Stream.concat(
                        annotation.stream(), annotations.stream().filter(node -> !isIn(node, namespace)))
                .toList());
    }

    private static boolean isIn(XmlNode node, String namespace) {
        return node instanceof Xml element && element.namespace().equals(namespace);
    }

    /** A fault at this element. Whoever knows the file puts its name in front. */
    public InputException error(String cause) {
        return new InputException(line == 0 ? cause : "line " + line + ": " + cause);
    }
}
