package org.petersen.sbml.internal.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.InputException;
import org.petersen.internal.Ordered;

/**
 * An element.
 *
 * @param declarations the namespaces that it declares, by prefix. The writer adds those that are missing
 * @param line where it starts in its file, or 0
 */
public record Xml(
        String namespace,
        String prefix,
        String name,
        Map<String, String> declarations,
        List<Attribute> attributes,
        List<XmlNode> content,
        int line)
        implements XmlNode {
    public Xml {
        declarations = declarations.isEmpty() ? Map.of() : Ordered.copyOf(declarations);
        attributes = List.copyOf(attributes);
        content = List.copyOf(content);
    }

    /** An attribute. Most are in no namespace. */
    public record Attribute(String namespace, String prefix, String name, String value) {}

    /** An empty element, whose name may have a prefix, as in {@code p:model}. */
    public static Xml of(String namespace, String name) {
        int colon = name.indexOf(':');
        return new Xml(
                namespace,
                name.substring(0, Math.max(colon, 0)),
                name.substring(colon + 1),
                Map.of(),
                List.of(),
                List.of(),
                0);
    }

    public boolean is(String inNamespace, String called) {
        return name.equals(called) && namespace.equals(inNamespace);
    }

    public Optional<String> attribute(String inNamespace, String called) {
        for (Attribute attribute : attributes) {
            if (attribute.name().equals(called) && attribute.namespace().equals(inNamespace)) {
                return Optional.of(attribute.value());
            }
        }
        return Optional.empty();
    }

    /** The value of an attribute in no namespace, without blanks around it, or empty. */
    public String get(String attribute) {
        return attribute("", attribute).orElse("").strip();
    }

    /** Whether an attribute in no namespace is true. */
    public boolean flag(String attribute) {
        return isTrue(get(attribute));
    }

    /** XML Schema spells a truth value in two ways. */
    public static boolean isTrue(String value) {
        return List.of("true", "1").contains(value.strip());
    }

    public List<Xml> children() {
        List<Xml> children = new ArrayList<>();
        for (XmlNode node : content) {
            if (node instanceof Xml child) {
                children.add(child);
            }
        }
        return children;
    }

    /** The children of that name in the element's own namespace. */
    public List<Xml> children(String called) {
        return children().stream().filter(child -> child.is(namespace, called)).toList();
    }

    public Optional<Xml> child(String called) {
        return children(called).stream().findFirst();
    }

    /** This element and all below it, in the order of the file. */
    public List<Xml> descendants() {
        List<Xml> all = new ArrayList<>();
        collect(all);
        return all;
    }

    private void collect(List<Xml> all) {
        all.add(this);
        for (Xml child : children()) {
            child.collect(all);
        }
    }

    /** The text directly inside, with each run of white space made one blank. */
    public String text() {
        StringBuilder all = new StringBuilder();
        for (XmlNode node : content) {
            if (node instanceof Text part) {
                all.append(part.text());
            }
        }
        String text = all.toString().strip();
        return text.chars().anyMatch(c -> c <= ' ') ? text.replaceAll("\\s+", " ") : text;
    }

    /** A copy with an attribute set, or removed if the value is empty. */
    public Xml with(String attribute, String value) {
        List<Attribute> changed = new ArrayList<>(attributes);
        changed.removeIf(old -> old.name().equals(attribute) && old.namespace().isEmpty());
        if (!value.isEmpty()) {
            changed.add(new Attribute("", "", attribute, value));
        }
        return withAttributes(changed);
    }

    public Xml withAttributes(List<Attribute> others) {
        return new Xml(namespace, prefix, name, declarations, others, content, line);
    }

    public Xml withContent(List<? extends XmlNode> other) {
        return new Xml(namespace, prefix, name, declarations, attributes, List.copyOf(other), line);
    }

    public Xml withDeclarations(Map<String, String> others) {
        return new Xml(namespace, prefix, name, others, attributes, content, line);
    }

    public Xml add(XmlNode... nodes) {
        return add(List.of(nodes));
    }

    public Xml add(List<? extends XmlNode> nodes) {
        List<XmlNode> all = new ArrayList<>(content);
        all.addAll(nodes);
        return withContent(all);
    }

    public Xml addText(String text) {
        return add(new Text(text));
    }

    /** A copy that the writer will not lay out, since white space may mean something in it. */
    public Xml verbatim() {
        return content.isEmpty() || content.stream().anyMatch(Text.class::isInstance) ? this : addText("");
    }

    /** A copy in which all that was in one namespace is in another. */
    public Xml moved(String from, String to) {
        Map<String, String> declared = new LinkedHashMap<>(declarations);
        declared.replaceAll((key, uri) -> uri.equals(from) ? to : uri);
        List<Attribute> movedAttributes = attributes.stream()
                .map(a -> !from.isEmpty() && a.namespace().equals(from)
                        ? new Attribute(to, a.prefix(), a.name(), a.value())
                        : a)
                .toList();
        List<XmlNode> movedContent = new ArrayList<>();
        for (XmlNode node : content) {
            movedContent.add(node instanceof Xml child ? child.moved(from, to) : node);
        }
        return new Xml(
                namespace.equals(from) ? to : namespace, prefix, name, declared, movedAttributes, movedContent, line);
    }

    /** A fault at this element. Whoever knows the file puts its name in front. */
    public InputException error(String cause) {
        return new InputException("line " + line + ": " + cause);
    }
}
