package org.petersen.sbml.internal.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.LevelAnnotation;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.read.CoreGrammar;
import org.petersen.sbml.internal.xml.Grammar;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;

/**
 * Makes the XML element of any part of a model. An attribute or package content that the level has no place for is
 * parked in an annotation, and comes back when a level that has one is written.
 */
final class ElementWriter {
    private static final String XHTML = "http://www.w3.org/1999/xhtml";

    private final Level level;
    private final Set<String> warnings;

    ElementWriter(Level level, Set<String> warnings) {
        this.level = level;
        this.warnings = warnings;
    }

    /** An element with its id and name, to which the caller adds the attributes and children of its kind. */
    Xml start(String name, Meta meta) {
        return Xml.of(level.namespace(), name).with("id", meta.id()).with("name", meta.name());
    }

    /** The finished element, after its comments. */
    List<XmlNode> finish(Xml started, Meta meta) {
        Xml element = started.with("metaid", meta.metaid()).with("sboTerm", meta.sboTerm());
        Xml parked = LevelAnnotation.of(meta);
        Grammar grammar = CoreGrammar.of(level);
        for (Xml.Attribute attribute : parked.attributes()) {
            if (grammar.allows(element.name(), attribute.name())
                    && List.of("", attribute.value()).contains(element.get(attribute.name()))) {
                element = element.with(attribute.name(), attribute.value());
                parked = parked.with(attribute.name(), "");
            }
        }
        for (Xml.Attribute attribute : element.attributes()) {
            if (!grammar.allows(element.name(), attribute.name())) {
                element = element.with(attribute.name(), "");
                parked = parked.with(attribute.name(), attribute.value());
            }
        }
        Meta.Foreign foreign = meta.foreign();
        Xml homeless = Xml.of(LevelAnnotation.NAMESPACE, LevelAnnotation.PACKAGES)
                .withAttributes(foreign.attributes().stream()
                        .filter(a -> !hasPlace(a.namespace()))
                        .toList())
                .add(foreign.elements().stream()
                        .filter(e -> !hasPlace(e.namespace()))
                        .toList());
        element = element.withAttributes(Stream.concat(
                                element.attributes().stream(),
                                foreign.attributes().stream().filter(a -> hasPlace(a.namespace())))
                        .toList())
                .add(foreign.elements().stream()
                        .filter(e -> hasPlace(e.namespace()))
                        .toList());
        if (!homeless.attributes().isEmpty() || !homeless.content().isEmpty()) {
            parked = parked.add(homeless);
            warnings.add("Package content and other XML that " + level
                    + " has no place for is kept in annotations, where other tools will not look for it.");
        }
        List<XmlNode> content = new ArrayList<>();
        holder("notes", xhtml(meta.notes())).ifPresent(content::add);
        holder("annotation", annotations(meta, parked)).ifPresent(content::add);
        content.addAll(element.content());
        List<XmlNode> nodes = new ArrayList<>(
                meta.comments().stream().map(XmlNode.Comment::new).toList());
        nodes.add(element.withContent(content).withDeclarations(declarations(foreign.namespaces())));
        return nodes;
    }

    private boolean hasPlace(String namespace) {
        return level.level() == 3 && SbmlDocument.packageOf(namespace).isPresent();
    }

    /** A validator takes a declared package for a used one. */
    private Map<String, String> declarations(Map<String, String> declared) {
        Map<String, String> kept = new LinkedHashMap<>(declared);
        kept.values()
                .removeIf(uri -> uri.startsWith("http://www.sbml.org/sbml/level")
                        && (level.level() < 3 || SbmlDocument.packageOf(uri).isEmpty()));
        return kept;
    }

    /** One of an element's lists, or nothing if it has no items and nothing else to say. */
    <T> List<XmlNode> list(Meta owner, String name, List<T> items, Function<T, List<XmlNode>> item) {
        Meta meta = owner.lists().getOrDefault(name, Meta.NONE);
        boolean bare = meta.notes().isEmpty()
                && meta.annotations().isEmpty()
                && meta.metaid().isEmpty()
                && meta.id().isEmpty()
                && meta.foreign().elements().isEmpty();
        if (items.isEmpty() && (bare || !level.equals(Level.L3V2))) {
            if (!bare) {
                warnings.add(level + " allows no empty <" + name + ">, so what that list said of itself is left out.");
            }
            return List.of();
        }
        String written = level.level() == 2 && name.equals("listOfLocalParameters") ? "listOfParameters" : name;
        return finish(
                start(written, meta)
                        .add(items.stream()
                                .flatMap(one -> item.apply(one).stream())
                                .toList()),
                meta);
    }

    Optional<Xml> holder(String name, List<XmlNode> content) {
        return content.isEmpty()
                ? Optional.empty()
                : Optional.of(Xml.of(level.namespace(), name).add(content));
    }

    /** Early levels allowed plain text and HTML without its namespace. */
    static List<XmlNode> xhtml(List<XmlNode> notes) {
        List<XmlNode> moved = notes.stream()
                .map(node -> node instanceof Xml element && isUnclaimed(element)
                        ? element.moved(element.namespace(), XHTML)
                        : node)
                .toList();
        boolean proper = moved.stream()
                .allMatch(node -> node instanceof XmlNode.Comment
                        || (node instanceof Xml element && element.namespace().equals(XHTML)));
        return proper ? moved : List.of(Xml.of(XHTML, "div").add(moved).verbatim());
    }

    private static boolean isUnclaimed(Xml element) {
        return element.namespace().isEmpty()
                || element.namespace().matches("http://www\\.sbml\\.org/sbml/level\\d(/version\\d(/core)?)?");
    }

    /** Later levels allow one element for each namespace, and no text. The rest moves down into ours. */
    private List<XmlNode> annotations(Meta meta, Xml parked) {
        List<XmlNode> proper = new ArrayList<>();
        List<XmlNode> others = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (XmlNode node : LevelAnnotation.set(meta, LevelAnnotation.EMPTY).annotations()) {
            boolean allowed = node instanceof XmlNode.Comment
                    || (node instanceof Xml element && !isUnclaimed(element) && seen.add(element.namespace()));
            (allowed ? proper : others).add(node);
        }
        Xml all = parked.withDeclarations(Map.of());
        if (!others.isEmpty()) {
            all = all.add(
                    Xml.of(LevelAnnotation.NAMESPACE, "annotations").add(others).verbatim());
            warnings.add("Annotations that have no namespace of their own, which " + level
                    + " does not allow, are moved into one.");
        }
        if (!all.attributes().isEmpty() || !all.content().isEmpty()) {
            proper.add(all);
        }
        return proper;
    }
}
