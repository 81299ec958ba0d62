package org.petersen.sbml.internal.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Compartment;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Quantity;
import org.petersen.model.Role;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.mathml.MathMl;
import org.petersen.sbml.internal.xml.Grammar;
import org.petersen.sbml.internal.xml.Xml;

/** Petersen's annotation for each part of an item. */
final class AnnotationWriter {
    private final ModelDraft draft;
    private final Ids takenProperties = new Ids(List.of());
    private final Map<String, String> propertyIds = new HashMap<>();

    AnnotationWriter(ModelDraft draft) {
        this.draft = draft;
    }

    private String property(String name) {
        return propertyIds.computeIfAbsent(name, takenProperties::fresh);
    }

    Xml of(Item item) {
        return item instanceof Model model ? of(model) : of((Interface) item);
    }

    private Xml of(Model model) {
        // Without the original file its events and rules are lost, which the reader of this one must know.
        List<String> lost = model.about().original().isPresent()
                ? List.of()
                : model.omissions().stream()
                        .map(what -> "Left out of this file: " + what + ".")
                        .toList();
        return about(Annotations.element("model"), model.about())
                .add(texts("reservation", lost))
                .add(model.properties().stream()
                        .map(p -> Annotations.element("property")
                                .with("id", property(p.id()))
                                .with("name", p.name().isEmpty() && !Ids.isValid(p.id()) ? p.id() : p.name())
                                .with("unit", p.unit().strip())
                                .with("conserved", "" + p.conserved()))
                        .toList())
                .add(model.fractions().stream()
                        .filter(group -> !group.isEmpty())
                        .map(group -> Annotations.element("fractions")
                                .with(
                                        "parameters",
                                        group.stream().map(draft::id).collect(Collectors.joining(" "))))
                        .toList());
    }

    private Xml of(Interface bridge) {
        return about(
                        Annotations.element("interface")
                                .with("from", bridge.origin())
                                .with("to", bridge.destination()),
                        bridge.about())
                .add(ports("input", bridge.inputs()))
                .add(ports("output", bridge.outputs()))
                .add(bridge.conserves().stream()
                        .map(balance -> Annotations.element("conserves")
                                .with("property", property(balance.property()))
                                .with("unit", balance.unit().strip())
                                .add(formulas("content", "parameter", draft::id, balance.contents()))
                                .add(formulas("loss", "name", name -> name, balance.losses())))
                        .toList())
                .add(bridge.warnings().stream()
                        .map(w -> Annotations.element("warning")
                                .with("when", draft.id(w.when()))
                                .addText(w.message()))
                        .toList());
    }

    private static Xml about(Xml element, About about) {
        return element.with("version", about.version().strip())
                .add(texts("description", List.of(about.description())))
                .add(texts("citation", about.citations()))
                .add(texts("reservation", about.reservations()));
    }

    private static List<Xml> texts(String name, List<String> texts) {
        return texts.stream()
                .filter(text -> !text.isBlank())
                .map(text -> Annotations.element(name).addText(text))
                .toList();
    }

    private List<Xml> ports(String name, Map<String, String> ports) {
        Ids components = new Ids(List.of());
        return ports.entrySet().stream()
                .map(port -> Annotations.element(name)
                        .with("parameter", draft.id(port.getValue()))
                        .with("component", components.fresh(port.getKey())))
                .toList();
    }

    private List<Xml> formulas(String name, String attribute, UnaryOperator<String> key, Map<String, Expr> formulas) {
        return formulas.entrySet().stream()
                .map(entry -> Annotations.element(name)
                        .with(attribute, key.apply(entry.getKey()))
                        .add(draft.annotationMath(entry.getValue())))
                .toList();
    }

    Optional<Xml> of(Process process, Model model) {
        List<Xml> conserved = Stream.ofNullable(model.conservedFor().get(process.id()))
                .map(ids -> Annotations.element("conservedFor")
                        .with("properties", ids.stream().map(this::property).collect(Collectors.joining(" "))))
                .toList();
        return Optional.of(Annotations.element("process")
                        .with("exchange", process.exchange().orElse("").strip())
                        .add(conserved))
                .filter(annotation -> process.exchange().isPresent() || !conserved.isEmpty());
    }

    /** The annotation of a component, a parameter or a derived quantity. A compartment has none. */
    Optional<Xml> of(Quantity quantity, boolean asSpecies) {
        if (quantity instanceof Component component) {
            return Optional.of(label(
                            Annotations.element("component")
                                    .with("phase", component.phase().toString()),
                            component.label())
                    .with("partOf", component.partOf().map(draft::id).orElse(""))
                    .add(formulas("content", "property", this::property, component.contents())));
        }
        if (quantity instanceof Compartment) {
            return Optional.empty();
        }
        Xml element = label(
                asSpecies
                        ? Annotations.element("component").with("phase", Phase.SOLUBLE.toString())
                        : Annotations.element("parameter"),
                quantity.label());
        if (quantity instanceof Parameter parameter) {
            element = element.with("min", MathMl.number(parameter.min()))
                    .with("max", MathMl.number(parameter.max()))
                    .with("source", parameter.source())
                    .with("fixed", parameter.fixed() ? "true" : "");
        } else if (quantity instanceof Derived derived && derived.composite()) {
            element = element.with("composite", "true");
        }
        return Optional.of(element)
                .filter(annotation -> !annotation.attributes().isEmpty());
    }

    /** An id that SBML does not allow lives on as another spelling. */
    private Xml label(Xml element, Label label) {
        Stream<String> spellings =
                Stream.concat(label.aliases().stream(), Stream.of(label.id()).filter(id -> !id.equals(draft.id(id))));
        return element.with("unit", label.unit().strip())
                .with("symbol", symbol(label.symbol().strip()))
                .with("roles", label.roles().stream().map(Role::toString).collect(Collectors.joining(" ")))
                .with(
                        "aliases",
                        spellings
                                .map(alias -> alias.strip().replaceAll("\\s+", "_"))
                                .distinct()
                                .collect(Collectors.joining(" ")));
    }

    private static String symbol(String symbol) {
        String braced = symbol.replaceFirst("^([^_^{}]+)_([^_^{}]+)$", "$1_{$2}");
        return Grammar.conforms(braced, "symbol")
                ? braced
                : symbol.replaceAll("[_^{}]+", " ").strip();
    }
}
