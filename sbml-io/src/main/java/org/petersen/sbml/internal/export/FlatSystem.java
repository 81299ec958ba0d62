package org.petersen.sbml.internal.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.system.EquationSystem;
import org.petersen.system.Event;
import org.petersen.system.Guard;
import org.petersen.system.Variable;

/** A plant's equations while they are being tidied for a reader. */
final class FlatSystem {
    /** In nodes: what is smaller reads better in place than under a name. */
    private static final int WORTH_A_NAME = 20;

    private static final int SHORT = 60;
    private static final int TOO_LONG_TO_REPEAT = 400;

    final Map<String, Variable> variables;
    final Map<String, Expr> derivatives;
    final List<Guard> guards;
    final List<Event> events;

    FlatSystem(EquationSystem system) {
        variables = new LinkedHashMap<>(system.variables());
        derivatives = new LinkedHashMap<>(system.derivatives());
        guards = new ArrayList<>(system.guards());
        events = new ArrayList<>(system.events());
    }

    /** Leaves what is wanted, and what that or the dynamics need. A mere second name gives way to the first. */
    void keep(Set<String> wanted) {
        Map<String, Expr> aliases = new HashMap<>();
        for (List<String> group : Dependencies.groups(variables.keySet(), this::needs)) {
            Variable variable = Ordered.get(variables, group.get(0));
            if (variable.kind() == Variable.Kind.ASSIGNED
                    && variable.formula().op() == Op.SYMBOL
                    && !wanted.contains(variable.id())) {
                aliases.put(variable.id(), variable.formula().substitute(aliases));
            }
        }
        change(formula -> formula.substitute(aliases));
        Set<String> roots = new LinkedHashSet<>(wanted);
        roots.addAll(derivatives.keySet());
        derivatives.values().forEach(formula -> roots.addAll(formula.symbols()));
        guards.forEach(guard -> roots.addAll(guard.violated().symbols()));
        for (Event event : events) {
            roots.addAll(event.assignments().keySet());
            event.formulas().forEach(formula -> roots.addAll(formula.symbols()));
        }
        Set<String> needed = new HashSet<>();
        Dependencies.groups(roots, this::needs).forEach(needed::addAll);
        variables.keySet().retainAll(needed);
    }

    /** A short formula that nobody looks for and one rule uses moves into that rule, which spares the reader a step. */
    void inlineSingleUses(Set<String> wanted) {
        List<Expr> formulas = new ArrayList<>(derivatives.values());
        variables.values().forEach(variable -> formulas.add(variable.formula()));
        guards.forEach(guard -> formulas.add(guard.violated()));
        Map<String, Integer> users = new HashMap<>();
        formulas.forEach(formula -> formula.symbols().forEach(id -> users.merge(id, 1, Integer::sum)));
        Map<String, Expr> inlined = new HashMap<>();
        for (List<String> group : Dependencies.groups(variables.keySet(), this::needs)) {
            Variable variable = Ordered.get(variables, group.get(0));
            Expr formula = variable.formula().substitute(inlined);
            if (variable.kind() == Variable.Kind.ASSIGNED
                    && !wanted.contains(variable.id())
                    && users.getOrDefault(variable.id(), 0) == 1
                    && size(formula) <= SHORT) {
                inlined.put(variable.id(), formula);
            }
        }
        variables.keySet().removeAll(inlined.keySet());
        change(formula -> formula.substitute(inlined));
    }

    private Set<String> needs(String id) {
        return Ordered.get(variables, id).formula().symbols();
    }

    /** MathML has no sharing, so a long part that stands several times becomes a variable, such as settler.term3. */
    void nameRepeatedParts() {
        Map<String, Expr> formulas = new LinkedHashMap<>();
        variables.forEach((id, variable) -> {
            if (variable.kind() == Variable.Kind.ASSIGNED || variable.kind() == Variable.Kind.STATE) {
                formulas.put(id, derivatives.getOrDefault(id, variable.formula()));
            }
        });
        Map<Expr, Integer> uses = new HashMap<>();
        Graph.nodes(formulas.values()).forEach(node -> node.args().forEach(arg -> uses.merge(arg, 1, Integer::sum)));
        Set<Expr> unconditional = unconditional(formulas.values());
        Map<Expr, Expr> rewritten = new HashMap<>();
        formulas.forEach((id, formula) -> {
            Expr shorter = Graph.fold(formula, rewritten, (node, args) -> {
                Expr part = node.withArgs(args);
                boolean named = uses.getOrDefault(node, 0) > 1
                        && !EnumSet.range(Op.LT, Op.NOT).contains(node.op())
                        && size(part) >= (unconditional.contains(node) ? WORTH_A_NAME : TOO_LONG_TO_REPEAT);
                return named ? name(id, part) : part;
            });
            if (derivatives.containsKey(id)) {
                derivatives.put(id, shorter);
            } else {
                variables.put(id, withFormula(Ordered.get(variables, id), shorter));
            }
        });
    }

    /** What only a branch holds may divide by zero elsewhere, which some simulators do not forgive. */
    private static Set<Expr> unconditional(Collection<Expr> formulas) {
        Set<Expr> reached = new HashSet<>();
        Dependencies.groups(formulas, node -> node.op() == Op.IF ? List.of(node.arg(0)) : node.args())
                .forEach(reached::addAll);
        return reached;
    }

    private static double size(Expr formula) {
        return Graph.<Double>fold(formula, (node, sizes) -> sizes.stream().reduce(1.0, Double::sum));
    }

    private Expr name(String user, Expr part) {
        String stem = user.replaceFirst("\\..*", "") + ".term";
        int number = 1;
        while (variables.containsKey(stem + number)) {
            number++;
        }
        variables.put(stem + number, new Variable(stem + number, Variable.Kind.ASSIGNED, part, ""));
        return Expr.symbol(stem + number);
    }

    private void change(UnaryOperator<Expr> how) {
        variables.replaceAll((id, variable) -> withFormula(variable, how.apply(variable.formula())));
        derivatives.replaceAll((id, formula) -> how.apply(formula));
        guards.replaceAll(g -> new Guard(how.apply(g.violated()), g.value(), g.fatal(), g.subject(), g.advice()));
    }

    static Variable withFormula(Variable variable, Expr formula) {
        return new Variable(variable.id(), variable.kind(), formula, variable.unit());
    }
}
