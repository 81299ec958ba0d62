package org.petersen.sbml.internal.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;

/**
 * The model of a document. In its formulas the unit of a number is the id of a unit definition or of a base unit.
 *
 * @param units the model's own attributes, by the names in {@link #UNIT_ATTRIBUTES}
 */
public record SbmlModel(
        Meta meta,
        Map<String, String> units,
        String conversionFactor,
        List<SbmlFunction> functions,
        List<SbmlUnit> unitDefinitions,
        List<SbmlCompartment> compartments,
        List<SbmlSpecies> species,
        List<SbmlParameter> parameters,
        List<SbmlAssignment> initialAssignments,
        List<SbmlRule> rules,
        List<SbmlConstraint> constraints,
        List<SbmlReaction> reactions,
        List<SbmlEvent> events)
        implements SbmlElement {
    public static final List<String> UNIT_ATTRIBUTES =
            List.of("substanceUnits", "timeUnits", "volumeUnits", "areaUnits", "lengthUnits", "extentUnits");

    public SbmlModel {
        units = Ordered.copyOf(units);
        functions = List.copyOf(functions);
        unitDefinitions = List.copyOf(unitDefinitions);
        compartments = List.copyOf(compartments);
        species = List.copyOf(species);
        parameters = List.copyOf(parameters);
        initialAssignments = List.copyOf(initialAssignments);
        rules = List.copyOf(rules);
        constraints = List.copyOf(constraints);
        reactions = List.copyOf(reactions);
        events = List.copyOf(events);
    }

    public static Builder builder(Meta meta) {
        return new Builder(meta);
    }

    public Builder toBuilder() {
        Builder copy = new Builder(meta);
        copy.units.putAll(units);
        copy.conversionFactor = conversionFactor;
        copy.functions.addAll(functions);
        copy.unitDefinitions.addAll(unitDefinitions);
        copy.compartments.addAll(compartments);
        copy.species.addAll(species);
        copy.parameters.addAll(parameters);
        copy.initialAssignments.addAll(initialAssignments);
        copy.rules.addAll(rules);
        copy.constraints.addAll(constraints);
        copy.reactions.addAll(reactions);
        copy.events.addAll(events);
        return copy;
    }

    /** Whether the package {@code comp} builds it from other models. */
    public boolean hasSubmodels() {
        return meta.foreign().elements().stream().anyMatch(list -> list.name().equals("listOfSubmodels"));
    }

    /** The id of the parameter that turns extents into amounts of a species: its own, or else the model's. */
    public Optional<String> conversionFactor(SbmlSpecies one) {
        return Stream.of(one.conversionFactor(), conversionFactor)
                .filter(id -> !id.isEmpty())
                .findFirst();
    }

    /** The reactants and products of all reactions. */
    public List<SbmlReaction.Reference> references() {
        return reactions.stream()
                .flatMap(reaction -> reaction.participants().stream())
                .toList();
    }

    /** The elements that share the model's space of ids: all but units and local parameters. */
    public List<SbmlElement> elements() {
        List<SbmlElement> all = new ArrayList<>();
        Stream.of(
                        functions,
                        compartments,
                        species,
                        parameters,
                        initialAssignments,
                        rules,
                        constraints,
                        reactions,
                        references(),
                        events)
                .forEach(all::addAll);
        reactions.forEach(reaction -> all.addAll(reaction.modifiers()));
        return all;
    }

    /** The formulas of the rules of one kind, other than algebraic, by variable. */
    public Map<String, Expr> ruleFormulas(SbmlRule.Kind kind) {
        Map<String, Expr> formulas = new LinkedHashMap<>();
        rules.stream()
                .filter(rule -> rule.kind() == kind)
                .forEach(rule -> rule.math().ifPresent(math -> formulas.put(rule.variable(), math)));
        return formulas;
    }

    /** The formulas of the initial assignments, by variable. */
    public Map<String, Expr> initialFormulas() {
        Map<String, Expr> formulas = new LinkedHashMap<>();
        initialAssignments.forEach(initial -> initial.math().ifPresent(math -> formulas.put(initial.variable(), math)));
        return formulas;
    }

    /** Changes every formula but the bodies of functions. It pays no heed to local parameters. */
    public SbmlModel mapMath(UnaryOperator<Expr> change) {
        Builder copy = toBuilder();
        copy.initialAssignments.replaceAll(initial -> initial.mapMath(change));
        copy.rules.replaceAll(rule -> rule.mapMath(change));
        copy.constraints.replaceAll(constraint -> constraint.mapMath(change));
        copy.reactions.replaceAll(reaction -> reaction.mapMath(change));
        copy.events.replaceAll(event -> event.mapMath(change));
        return copy.build();
    }

    /** Every formula but the bodies of functions. */
    public List<Expr> formulas() {
        List<Expr> all = new ArrayList<>();
        mapMath(math -> {
            all.add(math);
            return math;
        });
        return all;
    }

    /** A model under construction, whose parts are changed in place. */
    public static final class Builder {
        public Meta meta;
        public final Map<String, String> units = new LinkedHashMap<>();
        public String conversionFactor = "";
        public final List<SbmlFunction> functions = new ArrayList<>();
        public final List<SbmlUnit> unitDefinitions = new ArrayList<>();
        public final List<SbmlCompartment> compartments = new ArrayList<>();
        public final List<SbmlSpecies> species = new ArrayList<>();
        public final List<SbmlParameter> parameters = new ArrayList<>();
        public final List<SbmlAssignment> initialAssignments = new ArrayList<>();
        public final List<SbmlRule> rules = new ArrayList<>();
        public final List<SbmlConstraint> constraints = new ArrayList<>();
        public final List<SbmlReaction> reactions = new ArrayList<>();
        public final List<SbmlEvent> events = new ArrayList<>();

        private Builder(Meta meta) {
            this.meta = meta;
        }

        public SbmlModel build() {
            return new SbmlModel(
                    meta,
                    units,
                    conversionFactor,
                    functions,
                    unitDefinitions,
                    compartments,
                    species,
                    parameters,
                    initialAssignments,
                    rules,
                    constraints,
                    reactions,
                    events);
        }
    }
}
