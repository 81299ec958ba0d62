package org.petersen.sbml.internal.read;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.LevelAnnotation;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.mathml.MathReader;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;

/** Reads what every element may have: its names, notes, annotations, comments and package content. */
final class MetaReader {
    private static final Map<String, List<String>> LEGACY = Map.of(
            "compartment",
            List.of("outside", "compartmentType"),
            "species",
            List.of("charge", "speciesType", "spatialSizeUnits"),
            "specie",
            List.of("charge"),
            "kineticLaw",
            List.of("timeUnits", "substanceUnits"),
            "parameterRule",
            List.of("units"),
            "event",
            List.of("timeUnits"),
            "unit",
            List.of("offset"));

    private final Level level;
    private final IdentityHashMap<Xml, List<String>> comments = new IdentityHashMap<>();

    MetaReader(Xml root, Level level) {
        this.level = level;
        findComments(root);
    }

    /** A comment belongs to the element after it, or else to the one around it. */
    private List<String> findComments(Xml parent) {
        List<String> pending = new ArrayList<>();
        List<Xml> parts = CoreGrammar.parts(parent);
        int next = 0;
        for (XmlNode node : parent.content()) {
            if (node instanceof XmlNode.Comment comment) {
                pending.add(comment.text());
            } else if (next < parts.size() && node.equals(parts.get(next))) {
                pending.addAll(findComments(parts.get(next)));
                comments.put(parts.get(next++), List.copyOf(pending));
                pending.clear();
            }
        }
        return pending;
    }

    Meta of(Xml element) {
        Map<String, Meta> lists = new LinkedHashMap<>();
        Xml legacy = LevelAnnotation.EMPTY;
        for (Xml part : CoreGrammar.parts(element)) {
            if (part.name().endsWith("Types")) {
                legacy = legacy.add(
                        part.moved(part.namespace(), LevelAnnotation.NAMESPACE).verbatim());
            } else if (part.name().startsWith("listOf")) {
                boolean local = element.name().equals("kineticLaw");
                lists.put(local ? "listOfLocalParameters" : part.name(), of(part));
            }
        }
        for (String attribute : LEGACY.getOrDefault(element.name(), List.of())) {
            legacy = legacy.with(attribute, element.get(attribute));
        }
        String id = element.name().equals("parameterRule") ? "" : CoreGrammar.id(element, level);
        String name = level.level() > 1 ? element.attribute("", "name").orElse("") : Ids.isValid(id) ? "" : id;
        Meta meta = new Meta(
                Ids.isValid(id) ? id : "",
                name,
                element.get("metaid"),
                element.get("sboTerm"),
                kept(element, "notes"),
                kept(element, "annotation"),
                foreign(element),
                lists,
                comments.getOrDefault(element, List.of()),
                element.line());
        return unparked(meta, legacy);
    }

    /** Joins what an earlier writer parked in an annotation with what this level has beyond Level 3. */
    private static Meta unparked(Meta meta, Xml own) {
        Xml legacy = own;
        Xml earlier = LevelAnnotation.of(meta);
        for (Xml.Attribute attribute : earlier.attributes()) {
            legacy = legacy.with(attribute.name(), attribute.value());
        }
        Meta.Foreign foreign = meta.foreign();
        for (Xml child : earlier.children()) {
            if (child.name().equals(LevelAnnotation.PACKAGES)) {
                foreign = new Meta.Foreign(
                        foreign.namespaces(),
                        Stream.concat(foreign.attributes().stream(), child.attributes().stream())
                                .toList(),
                        Stream.concat(
                                        foreign.elements().stream(),
                                        child.children().stream().map(Xml::verbatim))
                                .toList(),
                        foreign.semantics());
            } else {
                legacy = legacy.add(child.verbatim());
            }
        }
        return LevelAnnotation.set(meta.withForeign(foreign), legacy);
    }

    /** The content of a child that may hold anything. The namespaces that the child declares move onto its content. */
    static List<XmlNode> kept(Xml parent, String name) {
        List<XmlNode> kept = new ArrayList<>();
        for (Xml holder : parent.children(name)) {
            boolean mixed = !holder.text().isEmpty();
            for (XmlNode node : holder.content()) {
                if (node instanceof Xml element) {
                    Map<String, String> declared = prefixed(holder);
                    declared.putAll(element.declarations());
                    kept.add(element.withDeclarations(declared).verbatim());
                } else if (mixed || node instanceof XmlNode.Comment) {
                    kept.add(node);
                }
            }
        }
        return kept;
    }

    private static Meta.Foreign foreign(Xml element) {
        return new Meta.Foreign(
                prefixed(element),
                element.attributes().stream()
                        .filter(attribute -> !attribute.namespace().isEmpty())
                        .toList(),
                element.children().stream()
                        .filter(child -> !child.namespace().equals(element.namespace())
                                && !child.name().equals("math"))
                        .map(Xml::verbatim)
                        .toList(),
                CoreGrammar.math(element).map(MathReader::semantics).orElse(List.of()));
    }

    private static Map<String, String> prefixed(Xml element) {
        Map<String, String> declared = new LinkedHashMap<>(element.declarations());
        declared.remove("");
        declared.values().remove(element.namespace());
        return declared;
    }
}
