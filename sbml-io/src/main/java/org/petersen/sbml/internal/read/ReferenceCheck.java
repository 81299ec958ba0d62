package org.petersen.sbml.internal.read;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.sbml.internal.document.SbmlAssignment;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.document.SbmlSpecies;

/** Refuses a model whose parts name what is not there, or contradict each other. Formulas are left to their users. */
public final class ReferenceCheck {
    private final SbmlModel model;
    private final Map<String, SbmlSpecies> species;
    private final Map<String, Boolean> constant = new LinkedHashMap<>();

    private ReferenceCheck(SbmlModel model) {
        this.model = model;
        species = SbmlElement.byId(model.species());
        model.compartments().forEach(c -> constant.put(c.id(), c.constant()));
        model.species().forEach(s -> constant.put(s.id(), s.constant()));
        model.parameters().forEach(p -> constant.put(p.id(), p.constant()));
        SbmlElement.byId(model.references()).forEach((id, reference) -> constant.put(id, reference.constant()));
    }

    public static void check(SbmlModel model) {
        ReferenceCheck references = new ReferenceCheck(model);
        references.checkStructure();
        references.checkVariables();
    }

    private void checkStructure() {
        Set<String> compartments = SbmlElement.byId(model.compartments()).keySet();
        Set<String> parameters = SbmlElement.byId(model.parameters()).keySet();
        require(model, "conversion factor", model.conversionFactor(), parameters);
        for (SbmlSpecies one : model.species()) {
            require(one, "compartment", one.compartment(), compartments);
            require(one, "conversion factor", one.conversionFactor(), parameters);
        }
        for (SbmlReaction reaction : model.reactions()) {
            require(reaction, "compartment", reaction.compartment(), compartments);
            Stream.concat(reaction.participants().stream(), reaction.modifiers().stream())
                    .forEach(reference -> require(reference, "species", reference.species(), species.keySet()));
        }
    }

    private void checkVariables() {
        Set<String> reacting = new HashSet<>();
        for (SbmlReaction.Reference reference : model.references()) {
            SbmlSpecies one = Ordered.get(species, reference.species());
            if (!one.boundaryCondition() && reacting.add(one.id()) && one.constant()) {
                throw one.meta()
                        .error(
                                "the species '" + one.id()
                                        + "' is constant, but a reaction changes it. Set constant=\"false\" or boundaryCondition=\"true\".");
            }
        }
        Set<String> ruled = new HashSet<>();
        for (SbmlRule rule : model.rules()) {
            String id = rule.variable();
            requireVariable(rule, id);
            if (!id.isEmpty() && !ruled.add(id)) {
                throw rule.meta().error("'" + id + "' has a second rule. Keep one.");
            }
            if (reacting.contains(id)) {
                throw rule.meta()
                        .error("both a rule and a reaction change '" + id
                                + "'. Remove one, or set boundaryCondition=\"true\".");
            }
        }
        Set<String> started =
                new HashSet<>(model.ruleFormulas(SbmlRule.Kind.ASSIGNMENT).keySet());
        for (SbmlAssignment initial : model.initialAssignments()) {
            require(initial, "quantity", initial.variable(), constant.keySet());
            if (initial.math().isPresent() && !started.add(initial.variable())) {
                throw initial.meta()
                        .error("'" + initial.variable()
                                + "' already has an initial assignment or an assignment rule. Keep one.");
            }
        }
        model.events()
                .forEach(event ->
                        event.assignments().forEach(assignment -> requireVariable(assignment, assignment.variable())));
    }

    private void requireVariable(SbmlElement owner, String id) {
        require(owner, "quantity", id, constant.keySet());
        if (constant.getOrDefault(id, false)) {
            throw owner.meta()
                    .error("'" + id
                            + "' is constant, so no rule or event may change it. Set constant=\"false\" on it.");
        }
    }

    private static void require(SbmlElement owner, String kind, String id, Set<String> known) {
        if (!id.isEmpty() && !known.contains(id)) {
            throw owner.meta().error("the " + kind + " '" + id + "' is not declared." + Names.hint(id, known));
        }
    }
}
