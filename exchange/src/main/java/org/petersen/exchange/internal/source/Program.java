package org.petersen.exchange.internal.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Definitions;
import org.petersen.math.internal.Graph;
import org.petersen.system.EquationSystem;
import org.petersen.system.Event;
import org.petersen.system.Variable;

/**
 * What a program computes, in any language. Its formulas are one graph over states, parameters and inputs, in which a
 * named quantity is a node that has a name.
 */
final class Program {
    /**
     * A number that the user can change.
     *
     * @param symbol what stands for it in formulas
     * @param variable the parameter or input, or the state that starts at it
     */
    record Setting(Expr symbol, Variable variable, double value) {}

    final Subject subject;
    /** A parameter that an event changes is a state that does not move. */
    final List<Variable> states = new ArrayList<>();

    final List<Setting> settings = new ArrayList<>();
    /** The parameters that follow from others, each after those that it needs. */
    final Map<Expr, Expr> dependent = new LinkedHashMap<>();

    final Map<Expr, Variable> names = new HashMap<>();
    final List<Expr> starts = new ArrayList<>();
    final List<Expr> rates;
    final List<Expr> outputs;
    /** For each guard, its test and then its value. */
    final List<Expr> guards;

    final List<Expr> triggers;
    /** The assignments of all events, one after the other. */
    final List<Expr> effects;

    final SparseJacobian jacobian;
    final Breaks breaks;
    final Set<Expr> constants;

    private final EquationSystem system;
    private final Definitions definitions;

    Program(Subject subject) {
        this.subject = subject;
        system = subject.system();
        refuseTheImpossible();
        definitions = new Definitions(system.assignments());
        Set<String> jumping = new HashSet<>();
        system.events().forEach(event -> jumping.addAll(event.assignments().keySet()));
        system.variables().values().stream()
                .filter(variable -> variable.kind() == Variable.Kind.STATE || jumping.contains(variable.id()))
                .forEach(states::add);
        rates = expand(states.stream().map(state -> system.derivatives().getOrDefault(state.id(), Expr.ZERO)));
        outputs = expand(subject.outputs().values().stream());
        guards = expand(system.guards().stream().flatMap(guard -> Stream.of(guard.violated(), guard.value())));
        triggers = expand(system.events().stream().map(Event::trigger));
        effects = expand(system.events().stream().flatMap(event -> event.assignments().values().stream()));
        List<Expr> unknowns =
                states.stream().map(state -> Expr.symbol(state.id())).toList();
        jacobian = new SparseJacobian(rates, unknowns);
        name();
        Set<Expr> fixed = start();
        Set<Expr> still = new HashSet<>(fixed);
        for (int i = 0; i < unknowns.size(); i++) {
            if (rates.get(i).is(0)) {
                still.add(unknowns.get(i));
            }
        }
        breaks = new Breaks(rates, triggers, fixed, still);
        constants = Constants.among(running(), fixed, names.keySet());
    }

    private void refuseTheImpossible() {
        List<String> algebraic = system.variables(Variable.Kind.ALGEBRAIC).stream()
                .map(Variable::id)
                .toList();
        if (!algebraic.isEmpty()) {
            throw refusal("algebraic rules, which determine '" + String.join("', '", algebraic) + "'");
        }
        for (Event event : system.events()) {
            if (event.delay().filter(delay -> !delay.simplify().is(0)).isPresent()) {
                throw refusal("the delay of event '" + event.id() + "'");
            }
            if (event.priority().isPresent() && system.events().size() > 1) {
                throw refusal("the priority of event '" + event.id() + "'");
            }
        }
    }

    InputException refusal(String what) {
        return new InputException(system.name() + ": source code cannot express " + what
                + ". Convert it to .xml, or run it with 'petersen simulate'.");
    }

    private List<Expr> expand(Stream<Expr> formulas) {
        return formulas.map(definitions::expand).toList();
    }

    /** Of several names for one formula, the first that is not a mere second name counts. */
    private void name() {
        for (Variable variable : system.variables(Variable.Kind.ASSIGNED)) {
            Expr node = definitions.expand(Expr.symbol(variable.id()));
            if (!node.args().isEmpty() && variable.formula().op() != Op.SYMBOL) {
                names.putIfAbsent(node, variable);
            }
        }
    }

    /** Finds the settings and what follows from them, as far as anything needs them. Returns the parameters. */
    private Set<Expr> start() {
        Map<String, Expr> atStart = new HashMap<>(system.assignments());
        List<Setting> candidates = new ArrayList<>();
        Set<Variable> moving = new HashSet<>(states);
        List<Variable> others = system.variables().values().stream()
                .filter(variable -> variable.kind() != Variable.Kind.ASSIGNED && !moving.contains(variable))
                .toList();
        for (Variable state : states) {
            Expr value = state.formula().simplify();
            Expr symbol = Expr.symbol(state.id() + " at start");
            atStart.put(state.id(), value.isNumber() ? symbol : value);
            if (value.isNumber()) {
                candidates.add(new Setting(symbol, state, value.value()));
            }
        }
        Definitions early = new Definitions(atStart);
        states.forEach(state -> starts.add(atTimeZero(early, Expr.symbol(state.id()))));
        Map<Expr, Expr> formulas = new HashMap<>();
        Set<Expr> parameters = new HashSet<>();
        List<Setting> given = new ArrayList<>();
        for (Variable variable : others) {
            Expr symbol = Expr.symbol(variable.id());
            Expr value = atTimeZero(early, variable.formula());
            if (variable.kind() == Variable.Kind.PARAMETER) {
                parameters.add(symbol);
            }
            if (value.isNumber()) {
                given.add(new Setting(symbol, variable, value.value()));
            } else if (variable.kind() == Variable.Kind.INPUT) {
                // It stays a setting, so that a table can drive it. NaN stands for "not set".
                given.add(new Setting(symbol, variable, Double.NaN));
                formulas.put(symbol, Expr.choose(Expr.of(Op.EQ, symbol, symbol), symbol, value));
            } else {
                formulas.put(symbol, value);
            }
        }
        given.addAll(candidates);
        keepNeeded(given, formulas);
        return parameters;
    }

    private void keepNeeded(List<Setting> given, Map<Expr, Expr> formulas) {
        List<Expr> roots = Stream.of(rates, outputs, guards, triggers, effects, starts)
                .flatMap(List::stream)
                .toList();
        Set<Expr> needed = new HashSet<>();
        Dependencies.groups(symbols(roots), symbol -> symbols(List.of(formulas.getOrDefault(symbol, Expr.ZERO))))
                .forEach(group -> group.forEach(symbol -> {
                    needed.add(symbol);
                    if (formulas.containsKey(symbol)) {
                        dependent.put(symbol, Ordered.get(formulas, symbol));
                    }
                }));
        given.stream().filter(setting -> needed.contains(setting.symbol())).forEach(settings::add);
    }

    private static Expr atTimeZero(Definitions early, Expr formula) {
        Map<Expr, Expr> known = new HashMap<>(Map.of(Expr.TIME, Expr.ZERO));
        return Graph.fold(early.expand(formula), known, Expr::withArgs).simplify();
    }

    private static List<Expr> symbols(Collection<Expr> formulas) {
        return Graph.nodes(formulas).stream()
                .filter(node -> node.op() == Op.SYMBOL)
                .toList();
    }

    /** Every formula that is worked out after the start. */
    private List<Expr> running() {
        return Stream.of(rates, outputs, guards, triggers, effects, breaks.timed, breaks.moving, jacobian.entries)
                .flatMap(List::stream)
                .toList();
    }
}
