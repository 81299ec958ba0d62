package org.petersen.sbml.internal.equations;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.document.SbmlSpecies;
import org.petersen.system.Variable;

/** What makes each quantity of a model change. */
final class ChangeCauses {
    final Map<String, Expr> assignmentRules;
    final Map<String, Expr> rateRules;
    final Set<String> reacting = new HashSet<>();
    final Set<String> eventTargets = new HashSet<>();
    final Set<String> algebraic;

    ChangeCauses(SbmlModel model, List<String> warnings) {
        assignmentRules = model.ruleFormulas(SbmlRule.Kind.ASSIGNMENT);
        rateRules = model.ruleFormulas(SbmlRule.Kind.RATE);
        Map<String, SbmlSpecies> species = SbmlElement.byId(model.species());
        model.references().stream()
                .map(SbmlReaction.Reference::species)
                .filter(id -> !Ordered.get(species, id).boundaryCondition())
                .forEach(reacting::add);
        model.events().stream()
                .flatMap(event -> event.assignments().stream())
                .filter(assignment -> assignment.math().isPresent())
                .forEach(assignment -> eventTargets.add(assignment.variable()));
        Set<String> changed = new HashSet<>(eventTargets);
        Stream.of(assignmentRules.keySet(), rateRules.keySet(), reacting).forEach(changed::addAll);
        algebraic = AlgebraicUnknowns.of(model, changed, warnings);
    }

    Variable.Kind kind(String id) {
        if (assignmentRules.containsKey(id)) {
            return Variable.Kind.ASSIGNED;
        }
        if (rateRules.containsKey(id) || reacting.contains(id)) {
            return Variable.Kind.STATE;
        }
        return algebraic.contains(id) ? Variable.Kind.ALGEBRAIC : Variable.Kind.PARAMETER;
    }

    boolean isRuled(String id) {
        return assignmentRules.containsKey(id) || rateRules.containsKey(id) || algebraic.contains(id);
    }

    boolean varies(String id) {
        return kind(id) != Variable.Kind.PARAMETER || eventTargets.contains(id);
    }
}
