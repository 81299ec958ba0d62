package org.petersen.sbml.internal.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.math.internal.Signs;
import org.petersen.model.About;
import org.petersen.model.Compartment;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Part;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.Inliner;
import org.petersen.sbml.internal.document.LevelAnnotation;
import org.petersen.sbml.internal.document.Namespaces;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlSpecies;
import org.petersen.sbml.internal.xml.Grammar;
import org.petersen.sbml.internal.xml.Xml;

/** Reads a document as a matrix, or as an interface if it is annotated as one. */
public final class ItemReader {
    private final SbmlDocument document;
    private final SbmlModel model;
    private final UnitTexts units;
    private final FormulaMeanings meanings;
    private final Xml annotation;
    private final Map<String, SbmlSpecies> species;
    private final List<String> warnings;
    private final ChemicalFormulas chemistry;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Derived> derived = new ArrayList<>();

    private ItemReader(SbmlDocument document) {
        this.document = document;
        model = Inliner.withoutLocalParameters(document.model());
        units = new UnitTexts(model);
        meanings = new FormulaMeanings(model, units);
        annotation = Annotations.of(model, "model", "interface").orElse(Annotations.element("model"));
        species = SbmlElement.byId(model.species());
        warnings = new ArrayList<>(document.warnings());
        chemistry =
                new ChemicalFormulas(annotation.children("property").isEmpty() ? model.species() : List.of(), warnings);
    }

    /** Whether a document has the annotation of an interface. */
    public static boolean isInterface(SbmlDocument document) {
        return document.model().meta().annotationsIn(Namespaces.PETERSEN).stream()
                .anyMatch(found -> found.name().equals("interface"));
    }

    public static Item read(SbmlDocument document) {
        try {
            document.requireSupportedPackages();
            ItemReader reader = new ItemReader(document);
            reader.model.parameters().stream()
                    .filter(one -> !Annotations.isUnknown(one))
                    .forEach(reader::parameter);
            return isInterface(document) ? reader.asInterface() : reader.asModel();
        } catch (InputException e) {
            throw located(e, document.source());
        }
    }

    /** The faults that a model finds in itself already name its source. */
    static InputException located(InputException fault, String source) {
        return String.valueOf(fault.getMessage()).startsWith(source + ": ") ? fault : fault.at(source);
    }

    private About about(Map<String, Map<Part, Expr>> omitted) {
        Stream.of(
                        model.compartments(),
                        model.rules(),
                        model.initialAssignments(),
                        model.references(),
                        model.functions(),
                        model.events())
                .<SbmlElement>flatMap(List::stream)
                .forEach(Annotations::of);
        model.reactions().forEach(reaction -> reaction.law().ifPresent(Annotations::of));
        if (!model.constraints().isEmpty()) {
            warnings.add("The model's constraints are kept, but a matrix does not show or check them.");
        }
        String file = document.source().replaceAll(".*[/\\\\]", "").replaceAll("(\\.xml|\\.sbml)?(\\.gz)?$", "");
        return new About(
                model.id().isEmpty() ? file : model.id(),
                model.meta().name(),
                annotation.child("description").map(Xml::text).orElse(""),
                annotation.get("version"),
                annotation.children("citation").stream().map(Xml::text).toList(),
                annotation.children("reservation").stream().map(Xml::text).toList(),
                document.source(),
                warnings,
                List.of(),
                Optional.of(new OriginalDocument(document, omitted)));
    }

    private void parameter(SbmlParameter parameter) {
        Xml own = Annotations.orEmpty(parameter, "parameter");
        Label label = Annotations.label(parameter.meta(), own, units.text(parameter.units()));
        Optional<Expr> rule = meanings.rule(parameter.id());
        if (rule.isPresent()) {
            derived.add(new Derived(label, rule.get(), own.flag("composite")));
        } else if (own.flag("composite")) {
            throw own.error("'" + parameter.id() + "' is marked as a composite, but has no assignment rule. Add one.");
        } else {
            parameters.add(new Parameter(
                    label,
                    meanings.initial(parameter.id(), parameter.value()),
                    Annotations.number(own, "min"),
                    Annotations.number(own, "max"),
                    Annotations.text(own, "source").orElse(""),
                    own.flag("fixed")));
        }
    }

    private Model asModel() {
        List<Component> components = components();
        List<Compartment> compartments = compartments();
        List<Process> processes = model.reactions().stream()
                .map(reaction -> process(reaction, compartments))
                .toList();
        List<String> omissions = new ArrayList<>(Omissions.of(model));

        Map<String, Map<Part, Expr>> omitted = omittedFormulas();
        if (!List.of("", "d").contains(units.time())) {
            String time = "that the unit of time is " + units.time() + ", not the day";
            omitted.put(time, Map.of());
            if (document.choosesTimeUnit()) {
                omissions.add(time);
            }
        }
        Map<String, Property> properties = Annotations.keyed(
                annotation,
                "property",
                "id",
                e -> new Property(e.get("id"), e.get("name"), e.get("unit"), e.flag("conserved")));
        return Model.builder(about(omitted))
                .compartments(compartments)
                .properties(properties.isEmpty() ? chemistry.properties() : List.copyOf(properties.values()))
                .components(components)
                .parameters(parameters)
                .derived(derived)
                .processes(processes)
                .fractions(annotation.children("fractions").stream()
                        .map(group -> Grammar.list(group.get("parameters")))
                        .toList())
                .omissions(omissions)
                .places(SourceLines.of(document.source(), model, components))
                .conservedFor(conservedFor(properties.keySet()))
                .build();
    }

    private Map<String, Map<Part, Expr>> omittedFormulas() {
        Map<String, Map<Part, Expr>> all = Omissions.formulas(model);
        all.replaceAll((omission, written) -> {
            Map<Part, Expr> meant = new LinkedHashMap<>(written);
            meant.replaceAll((part, formula) -> meanings.of(formula));
            return meant;
        });
        return all;
    }

    private Map<String, List<String>> conservedFor(Set<String> properties) {
        Map<String, List<String>> byProcess = new LinkedHashMap<>();
        for (SbmlReaction reaction : model.reactions()) {
            for (Xml list : Annotations.orEmpty(reaction, "process").children("conservedFor")) {
                List<String> ids = Grammar.list(list.get("properties"));
                // A table may say what a process conserves and still lack the composition.
                ids.stream()
                        .filter(id -> !properties.isEmpty() && !properties.contains(id))
                        .forEach(id -> warnings.add("the process '" + reaction.id() + "' is to conserve '" + id
                                + "', which is not declared." + Names.hint(id, properties)));
                byProcess.put(reaction.id(), ids);
            }
        }
        return byProcess;
    }

    /** A species that follows from a rule and takes part in no reaction is a derived quantity. */
    private List<Component> components() {
        Map<String, SbmlCompartment> compartments = SbmlElement.byId(model.compartments());
        Set<String> reacting =
                model.references().stream().map(SbmlReaction.Reference::species).collect(Collectors.toSet());
        List<Component> components = new ArrayList<>();
        for (SbmlSpecies one : model.species()) {
            Xml own = Annotations.orEmpty(one, "component");
            String unit = Annotations.text(LevelAnnotation.of(one.meta()), "unit")
                    .orElseGet(() -> units.of(one, Ordered.get(compartments, one.compartment())));
            Label label = Annotations.label(one.meta(), own, unit);
            Optional<Expr> rule = meanings.rule(one);
            if (rule.isPresent() && !reacting.contains(one.id())) {
                derived.add(new Derived(label, rule.get(), false));
            } else {
                components.add(component(one, label, own));
            }
        }
        return components;
    }

    private Component component(SbmlSpecies one, Label label, Xml own) {
        if (own.get("phase").isEmpty() && !annotation.children("property").isEmpty()) {
            warnings.add(
                    "The species '" + one.id() + "' has no annotation, and is taken as soluble, with no contents.");
        }
        return new Component(
                label,
                Phase.valueOf(Annotations.text(own, "phase").orElse("soluble").toUpperCase(Locale.ROOT)),
                one.compartment(),
                chemistry.properties().isEmpty()
                        ? Annotations.keyed(own, "content", "property", this::formula)
                        : chemistry.contents(one),
                meanings.initial(one),
                !one.boundaryCondition() && !one.constant(),
                Annotations.text(own, "partOf"),
                model.conversionFactor(one));
    }

    private Expr formula(Xml holder) {
        return meanings.of(Annotations.formula(holder));
    }

    private List<Compartment> compartments() {
        Map<String, Expr> formulas = new HashMap<>();
        parameters.forEach(parameter -> parameter.value().ifPresent(value -> formulas.put(parameter.id(), value)));
        derived.forEach(quantity -> formulas.put(quantity.id(), quantity.formula()));
        model.compartments()
                .forEach(compartment ->
                        meanings.size(compartment).ifPresent(size -> formulas.put(compartment.id(), size)));
        Definitions values = new Definitions(formulas);
        List<Compartment> compartments = new ArrayList<>();
        for (SbmlCompartment compartment : model.compartments()) {
            OptionalDouble size = values.value(Expr.symbol(compartment.id()));
            if (size.isEmpty() && compartment.spatialDimensions().orElse(3) != 0) {
                warnings.add("The compartment '" + compartment.id() + "' has no size, and is taken as 1.");
            }
            compartments.add(new Compartment(
                    Annotations.label(compartment.meta(), Annotations.element("none"), units.of(compartment)),
                    size.orElse(1)));
        }
        if (compartments.isEmpty() && !model.reactions().isEmpty()) {
            compartments.add(new Compartment(Label.of(Ids.of(model).fresh(Model.LIQUID)), 1));
        }
        return compartments;
    }

    private Process process(SbmlReaction reaction, List<Compartment> compartments) {
        Map<String, Expr> stoichiometry = new LinkedHashMap<>();
        reaction.reactants()
                .forEach(r -> stoichiometry.merge(r.species(), Signs.negated(coefficient(r, reaction)), Expr::plus));
        reaction.products().forEach(r -> stoichiometry.merge(r.species(), coefficient(r, reaction), Expr::plus));
        Optional<Expr> law = reaction.math().map(meanings::of);
        List<String> candidates = new ArrayList<>(List.of(reaction.compartment()));
        reaction.participants()
                .forEach(r -> candidates.add(Ordered.get(species, r.species()).compartment()));
        compartments.forEach(compartment -> candidates.add(compartment.id()));
        candidates.remove("");
        String compartment = candidates.stream()
                .filter(id -> id.equals(reaction.compartment())
                        || law.flatMap(math -> FormulaMeanings.without(math, Expr.symbol(id)))
                                .isPresent())
                .findFirst()
                .orElse(candidates.get(0));
        return new Process(
                reaction.id(),
                reaction.meta().name(),
                compartment,
                stoichiometry,
                law.map(math -> FormulaMeanings.perVolume(math, compartment)),
                Annotations.of(reaction, "process")
                        .filter(own ->
                                !own.get("exchange").isEmpty() || own.children().isEmpty())
                        .map(own -> Annotations.text(own, "exchange").orElse("the outside"))
                        .or(() -> chemistry.exchange(reaction)));
    }

    private Expr coefficient(SbmlReaction.Reference reference, SbmlReaction reaction) {
        if (meanings.rule(reference.id())
                .or(() -> meanings.initial(reference.id(), reference.stoichiometry()))
                .isEmpty()) {
            warnings.add("The reaction '" + reaction.id() + "' gives no stoichiometry for '" + reference.species()
                    + "', which is taken as 1.");
        }
        return meanings.coefficient(reference);
    }

    private Interface asInterface() {
        List<String> extra = new ArrayList<>(Omissions.of(model));
        model.species().forEach(one -> extra.add("the species '" + one.id() + "'"));
        model.reactions().forEach(reaction -> extra.add("the reaction '" + reaction.id() + "'"));
        if (!extra.isEmpty()) {
            throw annotation.error(
                    "an interface holds only parameters and assignment rules. Remove " + extra.get(0) + ".");
        }
        List<Interface.Conservation> conserves = List.copyOf(Annotations.keyed(
                        annotation,
                        "conserves",
                        "property",
                        e -> new Interface.Conservation(
                                e.get("property"),
                                e.get("unit"),
                                Annotations.keyed(e, "content", "parameter", this::formula),
                                Annotations.keyed(e, "loss", "name", this::formula)))
                .values());
        return new Interface(
                about(Map.of()),
                annotation.get("from"),
                annotation.get("to"),
                parameters,
                derived,
                Annotations.keyed(annotation, "input", "component", port -> port.get("parameter")),
                Annotations.keyed(annotation, "output", "component", port -> port.get("parameter")),
                conserves,
                annotation.children("warning").stream()
                        .map(e -> new Interface.Warning(e.get("when"), e.text()))
                        .toList());
    }
}
