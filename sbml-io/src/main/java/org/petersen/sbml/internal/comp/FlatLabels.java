package org.petersen.sbml.internal.comp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.Namespaces;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.mathml.MathMl;
import org.petersen.sbml.internal.xml.Grammar;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;

/** Restates an element's ids and annotations for the flat model. */
final class FlatLabels {

    private final Instance instance;
    private final Scope scope;
    private final ModelSources sources;

    FlatLabels(Instance instance, ModelSources sources) {
        this.instance = instance;
        this.sources = sources;
        scope = new Scope(instance);
    }

    Meta of(SbmlElement element) {
        return of(element.meta(), instance.part(element).flatId);
    }

    private Meta of(Meta original, String id) {
        Meta meta = Comp.without(original);
        Map<String, Meta> lists = new LinkedHashMap<>(meta.lists());
        lists.replaceAll((name, list) -> of(list, list.id().isEmpty() ? "" : instance.prefix + list.id()));
        Meta.Foreign foreign = meta.foreign();
        if (instance.submodel != null
                && !(foreign.elements().isEmpty() && foreign.attributes().isEmpty())) {
            sources.warnings.add("What optional packages add to the model '" + instance.model.id() + "' is left out.");
            foreign = new Meta.Foreign(foreign.namespaces(), List.of(), List.of(), foreign.semantics());
        }
        return new Meta(
                id,
                meta.name(),
                meta.metaid().isEmpty() ? "" : instance.prefix + meta.metaid(),
                meta.sboTerm(),
                meta.notes(),
                meta.annotations().stream()
                        .map(node -> annotation(node, meta.metaid(), false))
                        .toList(),
                foreign,
                lists,
                meta.comments(),
                // A line of another file would mislead in messages, which name the main one.
                instance.file.equals(sources.main) ? meta.line() : 0);
    }

    /** RDF names its element by the metaid, and our own annotations name quantities. */
    private XmlNode annotation(XmlNode node, String metaid, boolean withinOurs) {
        if (!(node instanceof Xml xml)) {
            return node;
        }
        boolean ours = withinOurs || xml.namespace().equals(Namespaces.PETERSEN);
        if (ours && xml.is(MathMl.NAMESPACE, "ci")) {
            return xml.withContent(List.of(new XmlNode.Text(scope.id(xml.text()))));
        }
        List<Xml.Attribute> attributes = new ArrayList<>();
        for (Xml.Attribute old : xml.attributes()) {
            String value = old.value();
            if (old.namespace().equals(Namespaces.RDF) && old.name().equals("about") && value.equals("#" + metaid)) {
                value = "#" + instance.prefix + metaid;
            } else if (ours && List.of("partOf", "parameters").contains(old.name())) {
                value = Grammar.list(value).stream().map(scope::id).collect(Collectors.joining(" "));
            }
            attributes.add(new Xml.Attribute(old.namespace(), old.prefix(), old.name(), value));
        }
        return xml.withAttributes(attributes)
                .withContent(xml.content().stream()
                        .map(child -> annotation(child, metaid, ours))
                        .toList());
    }

    /** The flat model's meta, with the properties that this instance's species have contents of. */
    Meta withProperties(Meta flat) {
        List<Xml> properties = instance.model.meta().annotationsIn(Namespaces.PETERSEN).stream()
                .flatMap(annotation -> annotation.children("property").stream())
                .toList();
        if (properties.isEmpty()) {
            return flat;
        }
        Xml merged = flat.annotationsIn(Namespaces.PETERSEN).stream()
                .findFirst()
                .orElse(Xml.of(Namespaces.PETERSEN, "p:model"));
        for (Xml property : properties) {
            if (merged.children("property").stream().noneMatch(p -> p.get("id").equals(property.get("id")))) {
                merged = merged.add(property);
            }
        }
        return flat.annotated(Namespaces.PETERSEN, Optional.of(merged));
    }
}
