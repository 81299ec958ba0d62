package org.petersen.system;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.petersen.InputException;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/** What must hold before an equation system means anything. */
final class Consistency {
    private final EquationSystem system;
    private final Map<Expr, Expr> checked = new HashMap<>();

    Consistency(EquationSystem system) {
        this.system = system;
    }

    void require() {
        for (Variable variable : system.variables().values()) {
            requireDefined("the formula of '" + variable.id() + "'", variable.formula());
        }
        requireDerivatives();
        system.derivatives().forEach((id, formula) -> requireDefined("the rate of change of '" + id + "'", formula));
        system.constraints().forEach(formula -> requireDefined("an algebraic rule", formula));
        system.events().forEach(this::requireValid);
        for (Guard guard : system.guards()) {
            requireDefined(guard.subject(), guard.violated());
            requireDefined(guard.subject(), guard.value());
        }
        int unknowns = system.variables(Variable.Kind.ALGEBRAIC).size();
        if (unknowns != system.constraints().size()) {
            throw error("there are " + system.constraints().size() + " algebraic rules for " + unknowns
                    + " unknowns. Each rule must determine one variable that nothing else does.");
        }
        requireNoCircle();
    }

    private void requireDerivatives() {
        Set<String> states = Ordered.copyOf(
                system.variables(Variable.Kind.STATE).stream().map(Variable::id).toList());
        for (String id : system.derivatives().keySet()) {
            if (!states.contains(id)) {
                throw error("'" + id + "' has a derivative, but is no state." + Names.hint(id, states));
            }
        }
        for (String id : states) {
            if (!system.derivatives().containsKey(id)) {
                throw error("the state '" + id + "' has no derivative. Give it one.");
            }
        }
    }

    private void requireValid(Event event) {
        String place = "event '" + event.id() + "'";
        event.formulas().forEach(formula -> requireDefined(place, formula));
        for (String target : event.assignments().keySet()) {
            requireDefined(place, Expr.symbol(target));
            Variable.Kind kind = Ordered.get(system.variables(), target).kind();
            if (kind != Variable.Kind.STATE && kind != Variable.Kind.PARAMETER) {
                throw error(place + " assigns to '" + target + "', which something else determines at all times.");
            }
        }
    }

    private void requireDefined(String place, Expr formula) {
        Graph.fold(formula, checked, (node, args) -> {
            if (node.op() == Op.CALL) {
                throw error(place + " calls the function '" + node.name() + "', which is not defined.");
            }
            if (node.op() == Op.SYMBOL && !system.variables().containsKey(node.name())) {
                throw error(place + " uses '" + node.name() + "', which is not defined."
                        + Names.hint(node.name(), system.variables().keySet()));
            }
            return node;
        });
    }

    /** At the start every variable equals its formula, so none of the formulas may form a circle. */
    private void requireNoCircle() {
        Function<String, Set<String>> needs =
                id -> Ordered.get(system.variables(), id).formula().symbols();
        for (List<String> group : Dependencies.groups(system.variables().keySet(), needs)) {
            if (Dependencies.isCircle(group, needs)) {
                throw error("the formulas of '" + String.join("', '", group.subList(0, Math.min(8, group.size())))
                        + "' form a circle. Give one of them a value that does not depend on the others.");
            }
        }
    }

    private InputException error(String message) {
        return new InputException(system.name() + ": " + message);
    }
}
