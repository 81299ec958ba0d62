package org.petersen.sbml.internal.comp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.petersen.math.Expr;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlAssignment;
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

/** Copies what is left of one instance into the flat model. */
final class Copier {
    private final Instance instance;
    private final SbmlModel model;
    private final Scope scope;
    private final FlatLabels labels;
    private final SbmlModel.Builder flat;
    private final Ids ids;

    Copier(Instance instance, FlatLabels labels, SbmlModel.Builder flat, Ids ids) {
        this.instance = instance;
        this.labels = labels;
        this.flat = flat;
        this.ids = ids;
        model = instance.model;
        scope = new Scope(instance);
    }

    void copy() {
        if (instance.submodel == null) {
            model.units().forEach((attribute, unit) -> flat.units.put(attribute, scope.unit(unit)));
            flat.conversionFactor = factor(model.conversionFactor());
        }
        flat.functions.addAll(kept(model.functions(), this::function));
        flat.unitDefinitions.addAll(kept(
                model.unitDefinitions(),
                unit -> new SbmlUnit(
                        labels.of(unit),
                        kept(
                                unit.factors(),
                                f -> new SbmlUnit.Factor(
                                        labels.of(f), f.kind(), f.exponent(), f.scale(), f.multiplier())))));
        flat.compartments.addAll(kept(model.compartments(), this::compartment));
        flat.parameters.addAll(kept(model.parameters(), this::parameter));
        flat.species.addAll(kept(model.species(), this::species));
        flat.initialAssignments.addAll(kept(model.initialAssignments(), this::assignment));
        flat.rules.addAll(kept(model.rules(), this::rule));
        flat.constraints.addAll(kept(
                model.constraints(),
                c -> new SbmlConstraint(labels.of(c), c.math().map(scope::math), c.message())));
        flat.reactions.addAll(kept(model.reactions(), this::reaction));
        flat.events.addAll(kept(model.events(), this::event));
    }

    private <T extends SbmlElement> List<T> kept(List<T> elements, UnaryOperator<T> copy) {
        return elements.stream().filter(this::isKept).map(copy).toList();
    }

    private boolean isKept(SbmlElement element) {
        return !instance.part(element).isGone();
    }

    private SbmlFunction function(SbmlFunction function) {
        Map<String, Expr> arguments = new HashMap<>();
        function.arguments().forEach(name -> arguments.put(name, Expr.symbol(name)));
        return new SbmlFunction(
                labels.of(function), function.arguments(), function.body().map(body -> scope.math(body, arguments)));
    }

    /** An element of a submodel takes along the unit that it had by default. */
    private String unit(String own, String attribute) {
        return scope.unit(
                own.isEmpty() && instance.submodel != null ? model.units().getOrDefault(attribute, "") : own);
    }

    private SbmlCompartment compartment(SbmlCompartment c) {
        String attribute = Map.of(3.0, "volumeUnits", 2.0, "areaUnits", 1.0, "lengthUnits")
                .getOrDefault(c.spatialDimensions().orElse(3), "");
        return new SbmlCompartment(
                labels.of(c), c.spatialDimensions(), c.size(), unit(c.units(), attribute), c.constant());
    }

    private SbmlParameter parameter(SbmlParameter p) {
        return new SbmlParameter(labels.of(p), p.value(), scope.unit(p.units()), p.constant());
    }

    private SbmlSpecies species(SbmlSpecies s) {
        boolean inherits = s.conversionFactor().isEmpty() && instance.submodel != null;
        return new SbmlSpecies(
                labels.of(s),
                scope.id(s.compartment()),
                s.initialAmount(),
                s.initialConcentration(),
                unit(s.substanceUnits(), "substanceUnits"),
                s.hasOnlySubstanceUnits(),
                s.boundaryCondition(),
                s.constant(),
                factor(inherits ? model.conversionFactor() : s.conversionFactor()));
    }

    /** An attribute can only name a parameter, so a factor that is itself converted gets one of its own. */
    private String factor(String id) {
        if (id.isEmpty() || scope.scale(id).is(1)) {
            return scope.id(id);
        }
        String converted = ids.fresh(instance.prefix + id);
        flat.parameters.add(new SbmlParameter(Meta.of(converted), OptionalDouble.empty(), "", true));
        flat.initialAssignments.add(SbmlAssignment.of(converted, scope.math(Expr.symbol(id))));
        return converted;
    }

    private Optional<Expr> assigned(String variable, Optional<Expr> math) {
        return math.map(formula -> Scope.times(scope.math(formula), scope.scale(variable)));
    }

    private SbmlAssignment assignment(SbmlAssignment a) {
        return new SbmlAssignment(labels.of(a), scope.id(a.variable()), assigned(a.variable(), a.math()));
    }

    private SbmlRule rule(SbmlRule rule) {
        Expr time = rule.kind() == SbmlRule.Kind.RATE ? scope.time() : Expr.ONE;
        return new SbmlRule(
                labels.of(rule),
                rule.kind(),
                scope.id(rule.variable()),
                assigned(rule.variable(), rule.math()).map(math -> Scope.over(math, time)));
    }

    private SbmlReaction reaction(SbmlReaction reaction) {
        UnaryOperator<SbmlReaction.Reference> reference =
                r -> new SbmlReaction.Reference(labels.of(r), scope.id(r.species()), r.stoichiometry(), r.constant());
        return new SbmlReaction(
                labels.of(reaction),
                reaction.reversible(),
                reaction.fast(),
                scope.id(reaction.compartment()),
                kept(reaction.reactants(), reference),
                kept(reaction.products(), reference),
                kept(reaction.modifiers(), reference),
                reaction.law().filter(this::isKept).map(this::law));
    }

    private SbmlReaction.Law law(SbmlReaction.Law law) {
        Map<String, Expr> local = new HashMap<>();
        List<SbmlParameter> staying = new ArrayList<>();
        for (SbmlParameter parameter : law.parameters()) {
            InstancePart part = instance.part(parameter);
            if (part.replacement != null || (part.replaces && !part.isGone())) {
                local.put(parameter.id(), Scope.value(part));
            } else if (!part.isGone()) {
                // No id has a dot, so this cannot be mistaken for a global name until it is known to be free.
                local.put(parameter.id(), Expr.symbol("." + parameter.id()));
                staying.add(parameter);
            }
            if (part.replaces && !part.isGone()) {
                flat.parameters.add(parameter(parameter));
            }
        }
        Optional<Expr> math = law.math().map(formula -> Scope.times(scope.math(formula, local), scope.rate()));
        Ids free = new Ids(math.map(Expr::symbols).orElse(Set.of()));
        Map<String, Expr> names = new HashMap<>();
        staying.replaceAll(p -> {
            String id = free.fresh(p.id());
            names.put("." + p.id(), Expr.symbol(id));
            return new SbmlParameter(labels.of(p).withId(id), p.value(), scope.unit(p.units()), true);
        });
        return new SbmlReaction.Law(labels.of(law), math.map(formula -> formula.substitute(names)), staying);
    }

    private SbmlEvent event(SbmlEvent event) {
        return new SbmlEvent(
                labels.of(event),
                event.useValuesFromTriggerTime(),
                event.trigger()
                        .filter(this::isKept)
                        .map(t -> new SbmlEvent.Trigger(
                                labels.of(t), t.math().map(scope::math), t.initialValue(), t.persistent())),
                formula(event.delay(), scope.time()),
                formula(event.priority(), Expr.ONE),
                kept(event.assignments(), this::assignment));
    }

    private Optional<SbmlEvent.Formula> formula(Optional<SbmlEvent.Formula> formula, Expr factor) {
        return formula.filter(this::isKept)
                .map(f -> new SbmlEvent.Formula(
                        labels.of(f), f.math().map(math -> Scope.times(scope.math(math), factor))));
    }
}
