package org.petersen.sbml.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.LevelAnnotation;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlAssignment;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlConstraint;
import org.petersen.sbml.internal.document.SbmlEvent;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.document.SbmlSpecies;
import org.petersen.sbml.internal.document.SbmlUnit;
import org.petersen.sbml.internal.mathml.Level1Formula;
import org.petersen.sbml.internal.mathml.MathReader;
import org.petersen.sbml.internal.xml.Xml;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.Event;
import org.sbml.jsbml.KineticLaw;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.QuantityWithUnit;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;
import org.sbml.jsbml.Unit;
import org.sbml.jsbml.UnitDefinition;

/** Joins each object that JSBML read with its XML element, which gives the line, the formulas and the annotations. */
final class ModelReader {
    private final Xml xml;
    private final Level level;
    private final MetaReader metas;
    private final Set<String> declared = new HashSet<>();
    private final Ids ids;
    private final SbmlModel.Builder model;

    ModelReader(Xml xml, Level level, MetaReader metas) {
        this.xml = xml;
        this.level = level;
        this.metas = metas;
        xml.descendants().forEach(element -> declared.add(CoreGrammar.id(element, level)));
        ids = new Ids(declared);
        model = SbmlModel.builder(metas.of(xml));
    }

    SbmlModel read() {
        Model read = Jsbml.read(xml, level);
        SbmlModel.UNIT_ATTRIBUTES.stream()
                .filter(name -> !xml.get(name).isEmpty())
                .forEach(name -> model.units.put(name, xml.get(name)));
        model.conversionFactor = read.isSetConversionFactor() ? read.getConversionFactor() : "";
        model.functions.addAll(each(
                xml, "listOfFunctionDefinitions", (e, i) -> MathReader.function(metas.of(e), CoreGrammar.math(e))));
        model.unitDefinitions.addAll(each(xml, "listOfUnitDefinitions", (e, i) -> unit(e, read.getUnitDefinition(i))));
        model.compartments.addAll(each(xml, "listOfCompartments", (e, i) -> compartment(e, read.getCompartment(i))));
        model.species.addAll(each(xml, "listOfSpecies", (e, i) -> species(e, read.getSpecies(i))));
        model.parameters.addAll(each(
                xml,
                "listOfParameters",
                (e, i) -> parameter(
                        e,
                        read.getParameter(i),
                        level.level() == 1 || read.getParameter(i).isConstant())));
        model.initialAssignments.addAll(each(
                xml,
                "listOfInitialAssignments",
                (e, i) -> new SbmlAssignment(
                        metas.of(e), read.getInitialAssignment(i).getVariable(), math(e))));
        model.rules.addAll(each(xml, "listOfRules", (e, i) -> rule(e)));
        model.constraints.addAll(each(
                xml,
                "listOfConstraints",
                (e, i) -> new SbmlConstraint(metas.of(e), math(e), MetaReader.kept(e, "message"))));
        model.reactions.addAll(each(xml, "listOfReactions", (e, i) -> reaction(e, read.getReaction(i))));
        model.events.addAll(each(xml, "listOfEvents", (e, i) -> event(e, read.getEvent(i))));
        return level.level() < 3 ? EarlyLevels.raise(model.build(), level) : model.build();
    }

    private interface Item<T> {
        T read(Xml element, int index);
    }

    private static <T> List<T> each(Xml parent, String list, Item<T> item) {
        List<T> items = new ArrayList<>();
        CoreGrammar.items(parent, list).forEach(element -> items.add(item.read(element, items.size())));
        return items;
    }

    private Optional<Expr> math(Xml parent) {
        if (level.level() > 1) {
            return CoreGrammar.math(parent).flatMap(MathReader::read);
        }
        try {
            return Optional.of(Level1Formula.parse(parent.get("formula"), declared));
        } catch (InputException e) {
            throw e.at("line " + parent.line());
        }
    }

    private static OptionalDouble optional(boolean present, double value) {
        return present ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private String units(Xml element, String attribute) {
        return level.level() == 3 ? element.get(attribute) : spelled(element.get(attribute));
    }

    private static String spelled(String unit) {
        return unit.equals("liter") ? "litre" : unit.equals("meter") ? "metre" : unit;
    }

    private SbmlUnit unit(Xml element, UnitDefinition read) {
        return new SbmlUnit(metas.of(element), each(element, "listOfUnits", (e, i) -> factor(e, read.getUnit(i))));
    }

    private SbmlUnit.Factor factor(Xml element, Unit read) {
        Meta meta = metas.of(element);
        String kind = spelled(element.get("kind"));
        if (kind.equalsIgnoreCase("celsius")) {
            meta = LevelAnnotation.set(meta, LevelAnnotation.of(meta).with("kind", kind));
            kind = "kelvin";
        }
        return new SbmlUnit.Factor(meta, kind, read.getExponent(), read.getScale(), read.getMultiplier());
    }

    private SbmlCompartment compartment(Xml element, Compartment read) {
        boolean first = level.level() == 1;
        boolean sized = !element.get(first ? "volume" : "size").isEmpty();
        return new SbmlCompartment(
                metas.of(element),
                optional(level.level() < 3 || read.isSetSpatialDimensions(), first ? 3 : read.getSpatialDimensions()),
                optional(sized || first, sized ? read.getSize() : 1),
                units(element, "units"),
                first || read.isConstant());
    }

    private SbmlSpecies species(Xml element, Species read) {
        boolean amount = !element.get("initialAmount").isEmpty();
        boolean concentration = !element.get("initialConcentration").isEmpty();
        if (amount && concentration) {
            throw element.error(
                    "the species '" + read.getId() + "' has an initial amount and an initial concentration. Keep one.");
        }
        boolean point = level.level() == 2
                && model.compartments.stream()
                        .anyMatch(c -> c.id().equals(read.getCompartment())
                                && c.spatialDimensions().orElse(3) == 0);
        return new SbmlSpecies(
                metas.of(element),
                read.getCompartment(),
                optional(amount, read.getInitialAmount()),
                optional(concentration, read.getInitialConcentration()),
                units(element, level.level() == 1 ? "units" : "substanceUnits"),
                point || (level.level() > 1 && read.hasOnlySubstanceUnits()),
                read.getBoundaryCondition(),
                level.level() > 1 && read.isConstant(),
                read.isSetConversionFactor() ? read.getConversionFactor() : "");
    }

    private SbmlParameter parameter(Xml element, QuantityWithUnit read, boolean constant) {
        return new SbmlParameter(
                metas.of(element),
                optional(!element.get("value").isEmpty(), read.getValue()),
                units(element, "units"),
                constant);
    }

    private SbmlRule rule(Xml element) {
        if (element.name().equals("algebraicRule")) {
            return new SbmlRule(metas.of(element), SbmlRule.Kind.ALGEBRAIC, "", math(element));
        }
        boolean rate = element.name().equals("rateRule") || element.get("type").equals("rate");
        String variable = Stream.of("variable", "compartment", "species", "specie", "name")
                .map(element::get)
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElseThrow();
        return new SbmlRule(
                metas.of(element), rate ? SbmlRule.Kind.RATE : SbmlRule.Kind.ASSIGNMENT, variable, math(element));
    }

    @SuppressWarnings("deprecation") // All but the last version have fast reactions.
    private SbmlReaction reaction(Xml element, Reaction read) {
        return new SbmlReaction(
                metas.of(element),
                element.get("reversible").isEmpty() || read.isReversible(),
                read.isSetFast() && read.isFast(),
                read.isSetCompartment() ? read.getCompartment() : parkedCompartment(element),
                each(element, "listOfReactants", (e, i) -> reference(e, read.getReactant(i), read.getId())),
                each(element, "listOfProducts", (e, i) -> reference(e, read.getProduct(i), read.getId())),
                each(
                        element,
                        "listOfModifiers",
                        (e, i) -> new SbmlReaction.Reference(
                                metas.of(e), read.getModifier(i).getSpecies(), OptionalDouble.empty(), true)),
                element.child("kineticLaw").map(e -> law(e, read.getKineticLaw())));
    }

    private String parkedCompartment(Xml reaction) {
        String id = LevelAnnotation.of(metas.of(reaction)).get("compartment");
        return model.compartments.stream()
                        .anyMatch(compartment -> compartment.id().equals(id))
                ? id
                : "";
    }

    @SuppressWarnings("deprecation") // Level 1 has a denominator.
    private SbmlReaction.Reference reference(Xml element, SpeciesReference read, String reaction) {
        Meta meta = metas.of(element);
        Optional<Xml> formula = element.child("stoichiometryMath");
        if (formula.isPresent()) {
            String id = meta.id().isEmpty() ? ids.fresh("nu_" + reaction + "_" + read.getSpecies()) : meta.id();
            model.rules.add(new SbmlRule(metas.of(formula.get()), SbmlRule.Kind.ASSIGNMENT, id, math(formula.get())));
            return new SbmlReaction.Reference(meta.withId(id), read.getSpecies(), OptionalDouble.empty(), false);
        }
        boolean given = level.level() < 3 || !element.get("stoichiometry").isEmpty();
        double value = level.level() == 1 ? read.getStoichiometry() / read.getDenominator() : read.getStoichiometry();
        return new SbmlReaction.Reference(
                meta, read.getSpecies(), optional(given, value), level.level() < 3 || read.isConstant());
    }

    private SbmlReaction.Law law(Xml element, KineticLaw read) {
        String list = level.level() == 3 ? "listOfLocalParameters" : "listOfParameters";
        return new SbmlReaction.Law(
                metas.of(element),
                math(element),
                each(element, list, (e, i) -> parameter(e, read.getLocalParameter(i), true)));
    }

    private SbmlEvent event(Xml element, Event read) {
        boolean early = level.level() < 3;
        return new SbmlEvent(
                metas.of(element),
                element.get("useValuesFromTriggerTime").isEmpty() || read.getUseValuesFromTriggerTime(),
                element.child("trigger")
                        .map(e -> new SbmlEvent.Trigger(
                                metas.of(e),
                                math(e),
                                early || read.getTrigger().getInitialValue(),
                                early || read.getTrigger().getPersistent())),
                element.child("delay").map(e -> new SbmlEvent.Formula(metas.of(e), math(e))),
                element.child("priority").map(e -> new SbmlEvent.Formula(metas.of(e), math(e))),
                each(
                        element,
                        "listOfEventAssignments",
                        (e, i) -> new SbmlAssignment(metas.of(e), e.get("variable"), math(e))));
    }
}
