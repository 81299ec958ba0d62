package org.petersen.sbml.internal.write;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.LevelAnnotation;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlConstraint;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlEvent;
import org.petersen.sbml.internal.document.SbmlFunction;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.document.SbmlSpecies;
import org.petersen.sbml.internal.document.SbmlUnit;
import org.petersen.sbml.internal.mathml.MathMl;
import org.petersen.sbml.internal.mathml.MathWriter;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;

/** The XML of a model. For Level 2 it must have been through {@link Level2}. */
final class ModelWriter {
    private final Level level;
    private final ElementWriter xml;
    private final MathWriter mathMl;
    private final SbmlModel model;
    private final Set<String> species;
    private final Map<String, SbmlRule> stoichiometries = new HashMap<>();

    ModelWriter(SbmlModel model, Level level, ElementWriter xml) {
        this.level = level;
        this.xml = xml;
        this.model = model;
        mathMl = new MathWriter(level);
        species = SbmlElement.byId(model.species()).keySet();
        if (level.level() == 2) {
            Set<String> references = SbmlElement.byId(model.references()).keySet();
            model.rules().stream()
                    .filter(rule -> references.contains(rule.variable()))
                    .forEach(rule -> stoichiometries.put(rule.variable(), rule));
        }
    }

    List<XmlNode> write() {
        Meta meta = model.meta();
        Xml element = xml.start("model", meta);
        for (String attribute : SbmlModel.UNIT_ATTRIBUTES) {
            element = element.with(attribute, model.units().getOrDefault(attribute, ""));
        }
        element = element.with("conversionFactor", model.conversionFactor())
                .add(xml.list(meta, "listOfFunctionDefinitions", model.functions(), this::function))
                .add(xml.list(meta, "listOfUnitDefinitions", model.unitDefinitions(), this::unit));
        if (level.level() == 2) {
            Xml parked = LevelAnnotation.of(meta);
            List<Xml> types = parked.children().stream()
                    .filter(list -> list.name().endsWith("Types"))
                    .toList();
            element = element.add(types.stream()
                    .map(list -> list.moved(LevelAnnotation.NAMESPACE, level.namespace()))
                    .toList());
            meta = LevelAnnotation.set(
                    meta,
                    parked.withContent(parked.children().stream()
                            .filter(list -> !types.contains(list))
                            .toList()));
        }
        List<SbmlRule> rules = model.rules().stream()
                .filter(rule -> !stoichiometries.containsKey(rule.variable()))
                .toList();
        return xml.finish(
                element.add(xml.list(meta, "listOfCompartments", model.compartments(), this::compartment))
                        .add(xml.list(meta, "listOfSpecies", model.species(), this::species))
                        .add(xml.list(
                                meta,
                                "listOfParameters",
                                model.parameters(),
                                p -> xml.finish(
                                        parameter("parameter", p).with("constant", "" + p.constant()), p.meta())))
                        .add(xml.list(
                                meta,
                                "listOfInitialAssignments",
                                model.initialAssignments(),
                                a -> valued(
                                        xml.start("initialAssignment", a.meta()).with("symbol", a.variable()),
                                        a.meta(),
                                        a.math())))
                        .add(xml.list(meta, "listOfRules", rules, this::rule))
                        .add(xml.list(meta, "listOfConstraints", model.constraints(), this::constraint))
                        .add(xml.list(meta, "listOfReactions", model.reactions(), this::reaction))
                        .add(xml.list(meta, "listOfEvents", model.events(), this::event)),
                meta);
    }

    /** The value of an attribute that Level 2 lacks, and loses nothing by lacking. */
    private String inLevel3(boolean value) {
        return level.level() == 3 ? String.valueOf(value) : "";
    }

    private void requireLatest(boolean needed, Meta meta, String what) {
        if (needed && !level.equals(Level.L3V2)) {
            throw meta.error(level + " cannot express " + what + ". Write Level 3 Version 2.");
        }
    }

    private Xml withMath(Xml element, Meta meta, Optional<Expr> math, Function<Expr, Xml> writer) {
        requireLatest(math.isEmpty(), meta, "a <" + element.name() + "> without a formula");
        return element.add(
                math
                        .map(writer)
                        .map(written ->
                                MathWriter.annotated(written, meta.foreign().semantics()))
                        .stream()
                        .toList());
    }

    private List<XmlNode> valued(Xml element, Meta meta, Optional<Expr> math) {
        return xml.finish(withMath(element, meta, math, mathMl::value), meta);
    }

    private List<XmlNode> function(SbmlFunction function) {
        Meta meta = function.meta();
        return xml.finish(
                withMath(
                        xml.start("functionDefinition", meta),
                        meta,
                        function.body(),
                        body -> mathMl.function(function.arguments(), body)),
                meta);
    }

    private List<XmlNode> unit(SbmlUnit unit) {
        requireLatest(unit.factors().isEmpty(), unit.meta(), "the empty unit definition '" + unit.id() + "'");
        List<XmlNode> factors = xml.list(
                unit.meta(),
                "listOfUnits",
                unit.factors(),
                factor -> xml.finish(
                        xml.start("unit", factor.meta())
                                .with("kind", factor.kind())
                                .with("exponent", MathMl.number(factor.exponent()))
                                .with("scale", "" + factor.scale())
                                .with("multiplier", MathMl.number(factor.multiplier())),
                        factor.meta()));
        return xml.finish(xml.start("unitDefinition", unit.meta()).add(factors), unit.meta());
    }

    private List<XmlNode> compartment(SbmlCompartment compartment) {
        return xml.finish(
                xml.start("compartment", compartment.meta())
                        .with(
                                "spatialDimensions",
                                level.level() == 2
                                                && compartment
                                                        .spatialDimensions()
                                                        .isEmpty()
                                        ? "3"
                                        : MathMl.number(compartment.spatialDimensions()))
                        .with("size", MathMl.number(compartment.size()))
                        .with("units", compartment.units())
                        .with("constant", "" + compartment.constant()),
                compartment.meta());
    }

    private List<XmlNode> species(SbmlSpecies one) {
        return xml.finish(
                xml.start("species", one.meta())
                        .with("compartment", one.compartment())
                        .with("initialAmount", MathMl.number(one.initialAmount()))
                        .with("initialConcentration", MathMl.number(one.initialConcentration()))
                        .with("substanceUnits", one.substanceUnits())
                        .with("conversionFactor", one.conversionFactor())
                        .with("hasOnlySubstanceUnits", "" + one.hasOnlySubstanceUnits())
                        .with("boundaryCondition", "" + one.boundaryCondition())
                        .with("constant", "" + one.constant()),
                one.meta());
    }

    private Xml parameter(String name, SbmlParameter parameter) {
        return xml.start(name, parameter.meta())
                .with("value", MathMl.number(parameter.value()))
                .with("units", parameter.units());
    }

    private List<XmlNode> rule(SbmlRule rule) {
        String name = rule.kind().name().toLowerCase(Locale.ROOT) + "Rule";
        return valued(xml.start(name, rule.meta()).with("variable", rule.variable()), rule.meta(), rule.math());
    }

    private List<XmlNode> constraint(SbmlConstraint constraint) {
        Meta meta = constraint.meta();
        return xml.finish(
                withMath(xml.start("constraint", meta), meta, constraint.math(), mathMl::condition)
                        .add(xml.holder("message", ElementWriter.xhtml(constraint.message())).stream()
                                .toList()),
                meta);
    }

    private List<XmlNode> reaction(SbmlReaction reaction) {
        Meta meta = reaction.meta();
        requireLatest(
                reaction.participants().isEmpty(),
                meta,
                "the reaction '" + reaction.id() + "', which has no reactant or product");
        if (reaction.fast() && level.equals(Level.L3V2)) {
            throw meta.error(level + " cannot express that the reaction '" + reaction.id()
                    + "' is fast. Write Level 3 Version 1 or Level 2 Version 4.");
        }
        return xml.finish(
                xml.start("reaction", meta)
                        .with("compartment", reaction.compartment())
                        .with("reversible", "" + reaction.reversible())
                        .with("fast", reaction.fast() || level.equals(Level.L3V1) ? "" + reaction.fast() : "")
                        .add(xml.list(meta, "listOfReactants", reaction.reactants(), this::reference))
                        .add(xml.list(meta, "listOfProducts", reaction.products(), this::reference))
                        .add(xml.list(
                                meta,
                                "listOfModifiers",
                                modifiers(reaction),
                                m -> xml.finish(
                                        xml.start("modifierSpeciesReference", m.meta())
                                                .with("species", m.species()),
                                        m.meta())))
                        .add(reaction.law().map(this::law).orElse(List.of())),
                meta);
    }

    /** SBML wants every species that a reaction's formulas name to be listed in it. */
    private List<SbmlReaction.Reference> modifiers(SbmlReaction reaction) {
        Set<String> missing =
                new LinkedHashSet<>(reaction.math().map(Expr::symbols).orElse(Set.of()));
        reaction.localParameters().forEach(local -> missing.remove(local.id()));
        reaction.participants()
                .forEach(reference -> Optional.ofNullable(stoichiometries.get(reference.id()))
                        .flatMap(SbmlRule::math)
                        .ifPresent(math -> missing.addAll(math.symbols())));
        missing.retainAll(species);
        Stream.concat(reaction.participants().stream(), reaction.modifiers().stream())
                .forEach(listed -> missing.remove(listed.species()));
        return Stream.concat(reaction.modifiers().stream(), missing.stream().map(SbmlReaction.Reference::modifier))
                .toList();
    }

    private List<XmlNode> reference(SbmlReaction.Reference reference) {
        Xml element = xml.start("speciesReference", reference.meta()).with("species", reference.species());
        SbmlRule rule = stoichiometries.get(reference.id());
        element = rule == null
                ? element.with("stoichiometry", MathMl.number(reference.stoichiometry()))
                        .with("constant", inLevel3(reference.constant()))
                : element.add(valued(xml.start("stoichiometryMath", rule.meta()), rule.meta(), rule.math()));
        return xml.finish(element, reference.meta());
    }

    private List<XmlNode> law(SbmlReaction.Law law) {
        String name = level.level() == 3 ? "localParameter" : "parameter";
        return xml.finish(
                withMath(xml.start("kineticLaw", law.meta()), law.meta(), law.math(), mathMl::value)
                        .add(xml.list(
                                law.meta(),
                                "listOfLocalParameters",
                                law.parameters(),
                                local -> xml.finish(parameter(name, local), local.meta()))),
                law.meta());
    }

    private List<XmlNode> event(SbmlEvent event) {
        Meta meta = event.meta();
        requireLatest(event.trigger().isEmpty(), meta, "an event without a trigger");
        return xml.finish(
                xml.start("event", meta)
                        .with(
                                "useValuesFromTriggerTime",
                                level.level() == 3 || event.delay().isPresent()
                                        ? "" + event.useValuesFromTriggerTime()
                                        : "")
                        .add(event.trigger().map(this::trigger).orElse(List.of()))
                        .add(event.delay()
                                .map(delay -> valued(xml.start("delay", delay.meta()), delay.meta(), delay.math()))
                                .orElse(List.of()))
                        .add(event.priority()
                                .map(rank -> valued(xml.start("priority", rank.meta()), rank.meta(), rank.math()))
                                .orElse(List.of()))
                        .add(xml.list(
                                meta,
                                "listOfEventAssignments",
                                event.assignments(),
                                a -> valued(
                                        xml.start("eventAssignment", a.meta()).with("variable", a.variable()),
                                        a.meta(),
                                        a.math()))),
                meta);
    }

    private List<XmlNode> trigger(SbmlEvent.Trigger trigger) {
        Xml element = xml.start("trigger", trigger.meta())
                .with("initialValue", inLevel3(trigger.initialValue()))
                .with("persistent", inLevel3(trigger.persistent()));
        return xml.finish(withMath(element, trigger.meta(), trigger.math(), mathMl::condition), trigger.meta());
    }
}
