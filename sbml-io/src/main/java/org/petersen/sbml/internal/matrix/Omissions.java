package org.petersen.sbml.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlEvent;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.mathml.MathMl;

/** Says in words what changes the dynamics of an SBML model and has no place in a matrix. */
final class Omissions {
    private Omissions() {}

    static List<String> of(SbmlModel model) {
        List<String> omissions = new ArrayList<>();
        for (SbmlEvent event : model.events()) {
            omissions.add(
                    event.id().isEmpty()
                            ? "the event in line " + event.meta().line()
                            : "the event '" + event.id() + "'");
        }
        model.ruleFormulas(SbmlRule.Kind.RATE).keySet().forEach(id -> omissions.add("the rate rule for '" + id + "'"));
        model.rules().stream()
                .filter(rule -> rule.kind() == SbmlRule.Kind.ALGEBRAIC)
                .forEach(rule -> rule.math().ifPresent(math -> omissions.add("the algebraic rule 0 = " + math)));
        Set<String> assigned = model.ruleFormulas(SbmlRule.Kind.ASSIGNMENT).keySet();
        Map<String, Expr> initials = model.initialFormulas();
        for (SbmlCompartment compartment : model.compartments()) {
            if (assigned.contains(compartment.id())
                    || !initials.getOrDefault(compartment.id(), Expr.ONE)
                            .symbols()
                            .isEmpty()) {
                omissions.add("the formula for the size of the compartment '" + compartment.id() + "'");
            }
        }
        model.references().stream()
                .map(SbmlReaction.Reference::species)
                .distinct()
                .filter(assigned::contains)
                .forEach(id -> omissions.add("the assignment rule for the reacting species '" + id + "'"));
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
