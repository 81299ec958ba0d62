package org.petersen.sbml.internal.matrix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.model.Part;
import org.petersen.model.internal.OmittedFormulas;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlEvent;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.mathml.MathMl;

/** Says in words what changes the dynamics of an SBML model and has no place in a matrix. */
final class Omissions {
    private Omissions() {}

    /** The events and rules, each with its formulas as the file has them. A part's row is the id that it sets. */
    static Map<String, Map<Part, Expr>> formulas(SbmlModel model) {
        Map<String, Map<Part, Expr>> all = new LinkedHashMap<>();
        for (SbmlEvent event : model.events()) {
            String name = event.id().isEmpty()
                    ? "the event in line " + event.meta().line()
                    : "the event '" + event.id() + "'";
            // A whole file may stand in one line.
            all.put(all.containsKey(name) ? name + ", number " + (all.size() + 1) : name, parts(event));
        }
        model.ruleFormulas(SbmlRule.Kind.RATE)
                .forEach((id, math) -> all.put("the rate rule for '" + id + "'", setting("rate rule", id, math)));
        model.rules().stream()
                .filter(rule -> rule.kind() == SbmlRule.Kind.ALGEBRAIC)
                .flatMap(rule -> rule.math().stream())
                .forEach(math -> all.put(
                        "the algebraic rule 0 = " + math, Map.of(new Part(OmittedFormulas.ZERO, "", ""), math)));
        Map<String, Expr> assigned = model.ruleFormulas(SbmlRule.Kind.ASSIGNMENT);
        Map<String, Expr> initials = model.initialFormulas();
        for (SbmlCompartment compartment : model.compartments()) {
            String id = compartment.id();
            Expr size = assigned.getOrDefault(id, initials.getOrDefault(id, Expr.ONE));
            if (assigned.containsKey(id) || !size.symbols().isEmpty()) {
                all.put(
                        "the formula for the size of the compartment '" + id + "'",
                        setting(assigned.containsKey(id) ? "rule" : "start", id, size));
            }
        }
        model.references().stream()
                .map(SbmlReaction.Reference::species)
                .filter(assigned::containsKey)
                .forEach(id -> all.put(
                        "the assignment rule for the reacting species '" + id + "'",
                        setting("rule", id, Ordered.get(assigned, id))));
        return all;
    }

    /** The name of a species may stand for its amount or its concentration, so it is a formula too. */
    private static Map<Part, Expr> setting(String kind, String id, Expr math) {
        return Map.of(new Part(kind, id, ""), math, new Part("target", id, ""), Expr.symbol(id));
    }

    private static Map<Part, Expr> parts(SbmlEvent event) {
        Map<Part, Expr> parts = new LinkedHashMap<>();
        event.trigger()
                .ifPresent(trigger -> trigger.math()
                        .ifPresent(math -> parts.put(
                                new Part(
                                        OmittedFormulas.TRIGGER,
                                        "",
                                        trigger.initialValue() + " " + trigger.persistent() + " "
                                                + event.useValuesFromTriggerTime()),
                                math)));
        event.delay().flatMap(SbmlEvent.Formula::math).ifPresent(math -> parts.put(new Part("delay", "", ""), math));
        event.priority()
                .flatMap(SbmlEvent.Formula::math)
                .ifPresent(math -> parts.put(new Part("priority", "", ""), math));
        event.assignments()
                .forEach(one -> one.math().ifPresent(math -> parts.putAll(setting("jump", one.variable(), math))));
        return parts;
    }

    static List<String> of(SbmlModel model) {
        List<String> omissions = new ArrayList<>(formulas(model).keySet());
        model.reactions().stream()
                .filter(SbmlReaction::fast)
                .forEach(reaction -> omissions.add("that the reaction '" + reaction.id() + "' is fast"));
        List<Expr> formulas = new ArrayList<>(model.formulas());
        model.functions().forEach(function -> function.body().ifPresent(formulas::add));
        Graph.nodes(formulas).stream()
                .filter(node -> node.op() == Op.CALL
                        && List.of(MathMl.DELAY, MathMl.RATE_OF).contains(node.name()))
                .map(node -> "the function " + (node.name().equals(MathMl.DELAY) ? "delay" : "rateOf"))
                .distinct()
                .forEach(omissions::add);
        if (model.hasSubmodels()) {
            omissions.add("the submodels of the package comp");
        }
        return omissions;
    }
}
