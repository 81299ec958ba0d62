package org.petersen.sbml.internal.write;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlAssignment;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlEvent;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.document.SbmlSpecies;

/**
 * Restates a model with the means of Level 2 Version 4, and refuses what they cannot express. Afterwards a species
 * reference is either a number or the variable of an assignment rule, and no formula names it.
 */
final class Level2 {
    private final SbmlModel model;
    private final SbmlModel.Builder lowered;
    private final Ids ids;
    private final Map<String, SbmlSpecies> species;
    private final Set<String> named = new HashSet<>();
    private final Set<String> constants = new HashSet<>();

    private Level2(SbmlModel model) {
        this.model = model;
        lowered = model.toBuilder();
        ids = Ids.of(model);
        species = SbmlElement.byId(model.species());
        model.formulas().forEach(formula -> named.addAll(formula.symbols()));
        named.addAll(model.ruleFormulas(SbmlRule.Kind.RATE).keySet());
        model.events().forEach(event -> event.assignments().forEach(assignment -> named.add(assignment.variable())));
        model.parameters().stream().filter(SbmlParameter::constant).forEach(parameter -> constants.add(parameter.id()));
    }

    static SbmlModel lower(SbmlModel model, Set<String> warnings) {
        model.events().forEach(Level2::check);
        if (Graph.nodes(model.formulas()).stream()
                .anyMatch(node -> node.isNumber() && !node.unit().isEmpty())) {
            warnings.add("Level 2 has no units on the numbers in formulas, so these are left out. No value changes.");
        }
        if (model.species().stream().anyMatch(one -> model.conversionFactor(one).isPresent())) {
            warnings.add(
                    "Level 2 has no conversion factors, so they are multiplied into the coefficients. No result changes.");
        }
        return Level2Units.lower(new Level2(model).lower());
    }

    static InputException refusal(SbmlElement element, String what) {
        return element.meta().error(Level.L2V4 + " cannot express " + what + ". Write Level 3.");
    }

    private static void check(SbmlEvent event) {
        String name = event.id().isEmpty() ? "an event" : "the event '" + event.id() + "'";
        if (event.priority().isPresent()) {
            throw refusal(event, "the priority of " + name);
        }
        if (event.trigger().filter(trigger -> !trigger.initialValue()).isPresent()) {
            throw refusal(event, "that " + name + " can fire at the start (initialValue=\"false\")");
        }
        if (event.trigger().filter(trigger -> !trigger.persistent()).isPresent()) {
            throw refusal(event, "that " + name + " is not persistent");
        }
        if (event.assignments().isEmpty()) {
            throw refusal(event, name + " without assignments");
        }
        if (event.delay().isEmpty() && !event.useValuesFromTriggerTime()) {
            throw refusal(event, "that " + name + ", which has no delay, takes its values when it is carried out");
        }
    }

    private SbmlModel lower() {
        lowered.conversionFactor = "";
        lowered.species.replaceAll(s -> s.withConversionFactor(""));
        lowered.reactions.replaceAll(r -> new SbmlReaction(
                r.meta(),
                r.reversible(),
                r.fast(),
                r.compartment(),
                r.reactants().stream().map(reference -> lower(reference, r)).toList(),
                r.products().stream().map(reference -> lower(reference, r)).toList(),
                r.modifiers(),
                r.law()));
        return lowered.build();
    }

    private SbmlReaction.Reference lower(SbmlReaction.Reference reference, SbmlReaction reaction) {
        String id = reference.id();
        Optional<SbmlAssignment> initial = lowered.initialAssignments.stream()
                .filter(a -> a.variable().equals(id))
                .findFirst();
        Optional<SbmlRule> rule = lowered.rules.stream()
                .filter(r -> !id.isEmpty() && r.variable().equals(id))
                .findFirst();
        Optional<Expr> formula;
        Meta meta = reference.meta();
        Meta formulaMeta = Meta.NONE;
        if (named.contains(id)
                || initial.filter(a -> a.math().filter(this::isConstant).isEmpty())
                        .isPresent()) {
            lowered.parameters.add(
                    new SbmlParameter(Meta.of(id), reference.stoichiometry(), "dimensionless", reference.constant()));
            formula = Optional.of(Expr.symbol(id));
            meta = meta.withId("");
        } else {
            initial.ifPresent(lowered.initialAssignments::remove);
            rule.ifPresent(lowered.rules::remove);
            formula = rule.flatMap(SbmlRule::math).or(() -> initial.flatMap(SbmlAssignment::math));
            formulaMeta = rule.map(SbmlRule::meta)
                    .or(() -> initial.map(SbmlAssignment::meta))
                    .orElse(Meta.NONE);
        }
        if (formula.isEmpty() && reference.stoichiometry().isEmpty()) {
            throw refusal(
                    reference,
                    "that the reaction '" + reaction.id() + "' leaves the stoichiometry of '" + reference.species()
                            + "' open");
        }
        Optional<String> factor = model.conversionFactor(Ordered.get(species, reference.species()));
        if (factor.isPresent()) {
            formula = Optional.of(Expr.of(
                    Op.MUL,
                    formula.orElseGet(
                            () -> Expr.number(reference.stoichiometry().orElseThrow())),
                    Expr.symbol(factor.get())));
        }
        if (formula.isEmpty()) {
            return reference;
        }
        meta = meta.id().isEmpty() ? meta.withId(ids.fresh("nu_" + reaction.id() + "_" + reference.species())) : meta;
        lowered.rules.add(new SbmlRule(formulaMeta, SbmlRule.Kind.ASSIGNMENT, meta.id(), formula));
        return new SbmlReaction.Reference(meta, reference.species(), OptionalDouble.empty(), false);
    }

    private boolean isConstant(Expr formula) {
        return constants.containsAll(formula.symbols())
                && Graph.nodes(List.of(formula)).stream()
                        .noneMatch(node -> node.op() == Op.TIME || node.op() == Op.CALL);
    }
}
