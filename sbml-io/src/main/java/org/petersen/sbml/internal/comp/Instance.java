package org.petersen.sbml.internal.comp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlEvent;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlUnit;
import org.petersen.sbml.internal.xml.Xml;

/** One use of a model, with an index of its elements. */
final class Instance {
    private static final List<String> KEYS = List.of("portRef", "idRef", "unitRef", "metaIdRef");

    final ModelSources.File file;
    final SbmlModel model;

    /** The submodel that it is, or null for the main model. */
    final @Nullable InstancePart submodel;

    final String prefix;
    final List<InstancePart> parts = new ArrayList<>();
    final Map<String, Instance> children = new LinkedHashMap<>();
    private final IdentityHashMap<Object, InstancePart> byElement = new IdentityHashMap<>();

    /** The parts by the attribute that refers to them, and its value. */
    private final Map<String, Map<String, InstancePart>> named = new HashMap<>();

    Instance(ModelSources.Definition definition, @Nullable InstancePart submodel) {
        file = definition.file();
        model = definition.model();
        this.submodel = submodel;
        prefix = submodel == null ? "" : submodel.owner.prefix + submodel.id + "__";
        KEYS.forEach(key -> named.put(key, new LinkedHashMap<>()));
        file.naming(() -> index(model, submodel));
    }

    private InstancePart index(SbmlElement element, @Nullable InstancePart parent) {
        InstancePart part = add(element, parent, element.meta());
        if (element instanceof SbmlModel whole) {
            list(part, "listOfFunctionDefinitions", whole.functions());
            list(part, "listOfUnitDefinitions", whole.unitDefinitions());
            list(part, "listOfCompartments", whole.compartments());
            list(part, "listOfSpecies", whole.species());
            list(part, "listOfParameters", whole.parameters());
            list(part, "listOfInitialAssignments", whole.initialAssignments());
            list(part, "listOfRules", whole.rules());
            list(part, "listOfConstraints", whole.constraints());
            list(part, "listOfReactions", whole.reactions());
            list(part, "listOfEvents", whole.events());
        } else if (element instanceof SbmlReaction reaction) {
            list(part, "listOfReactants", reaction.reactants());
            list(part, "listOfProducts", reaction.products());
            list(part, "listOfModifiers", reaction.modifiers());
            reaction.law().ifPresent(law -> list(index(law, part), "listOfLocalParameters", law.parameters()));
        } else if (element instanceof SbmlEvent event) {
            Stream.of(event.trigger(), event.delay(), event.priority())
                    .forEach(child -> child.ifPresent(present -> index(present, part)));
            list(part, "listOfEventAssignments", event.assignments());
        } else if (element instanceof SbmlUnit unit) {
            list(part, "listOfUnits", unit.factors());
        }
        return part;
    }

    private void list(InstancePart parent, String name, List<? extends SbmlElement> items) {
        Meta meta = ((SbmlElement) parent.element).meta().lists().getOrDefault(name, Meta.NONE);
        InstancePart list = add(meta, parent, meta);
        items.forEach(item -> index(item, list));
    }

    private InstancePart add(Object element, @Nullable InstancePart parent, Meta meta) {
        InstancePart part = register(new InstancePart(this, element, parent, meta.id()), meta.metaid());
        Comp.on(meta).forEach(child -> attach(child, part));
        meta.foreign().elements().stream()
                .filter(child -> !Comp.owns(child.namespace()))
                .forEach(child -> attach(child, part));
        return part;
    }

    private void attach(Xml element, InstancePart parent) {
        String id = element.attribute(element.namespace(), "id").orElse(element.get("id"));
        InstancePart part = register(new InstancePart(this, element, parent, id), element.get("metaid"));
        element.children().stream()
                .filter(child -> child.namespace().equals(element.namespace()))
                .forEach(child -> attach(child, part));
    }

    private InstancePart register(InstancePart part, String metaid) {
        parts.add(part);
        byElement.put(part.element, part);
        if (!metaid.isEmpty()) {
            Ordered.get(named, "metaIdRef").putIfAbsent(metaid, part);
        }
        if (part.id.isEmpty() || part.isLocal() || part.element instanceof SbmlModel) {
            return part;
        }
        String key = part.is("port") ? "portRef" : part.element instanceof SbmlUnit ? "unitRef" : "idRef";
        InstancePart first = Ordered.get(named, key).putIfAbsent(part.id, part);
        if (first != null && first.isForeign()) {
            Ordered.get(named, key).put(part.id, part);
        } else if (first != null && (part.is("submodel") || part.is("port") || first.is("submodel"))) {
            throw (part.element instanceof Xml ? part : first)
                    .xml()
                    .error("the id '" + part.id + "' stands twice in this model. Rename one of them.");
        }
        return part;
    }

    InstancePart part(SbmlElement element) {
        return Ordered.get(byElement, element);
    }

    Optional<InstancePart> withId(String id) {
        return Optional.ofNullable(Ordered.get(named, "idRef").get(id));
    }

    Optional<InstancePart> unit(String id) {
        return Optional.ofNullable(Ordered.get(named, "unitRef").get(id));
    }

    /** The parameter that an attribute of one of this instance's elements names, if it has that attribute. */
    Optional<InstancePart> factor(Xml element, String attribute) {
        String id = element.get(attribute);
        return id.isEmpty()
                ? Optional.empty()
                : Optional.of(withId(id)
                        .filter(part -> part.element instanceof SbmlParameter)
                        .orElseThrow(() -> file.error(
                                element, "the " + attribute + " '" + id + "' is not a parameter of this model.")));
    }

    /**
     * What a reference points at in this instance, through ports and nested references.
     *
     * @param from the file that the reference stands in
     */
    InstancePart target(Xml reference, ModelSources.File from) {
        List<String> keys =
                KEYS.stream().filter(key -> !reference.get(key).isEmpty()).toList();
        if (keys.size() != 1 || (reference.name().equals("port") && keys.contains("portRef"))) {
            throw from.error(
                    reference,
                    "<" + reference.name() + "> needs exactly one of " + String.join(", ", KEYS)
                            + ", and a port cannot have a portRef.");
        }
        String name = reference.get(keys.get(0));
        Map<String, InstancePart> known = Ordered.get(named, keys.get(0));
        InstancePart found = known.get(name);
        if (found == null) {
            throw from.error(
                    reference,
                    "the " + keys.get(0) + " '" + name + "' names nothing in the model '" + model.id() + "'."
                            + Names.hint(name, known.keySet()));
        }
        InstancePart part = keys.contains("portRef") ? target(found.xml(), file) : found;
        Optional<Xml> nested = reference.child("sBaseRef").or(() -> reference.child("sbaseRef"));
        if (nested.isPresent() && !part.is("submodel")) {
            throw from.error(reference, "a nested reference must start at a submodel, not at the " + part + ".");
        }
        return nested.map(inner -> Ordered.get(part.owner.children, part.id).target(inner, from))
                .orElse(part);
    }
}
