package org.petersen.system;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;

/** Differential and algebraic equations with events, over named variables. */
public final class EquationSystem {
    private final String name;
    private final String timeUnit;
    private final Map<String, Variable> variables;
    private final Map<String, Expr> derivatives;
    private final List<Expr> constraints;
    private final List<Event> events;
    private final List<Guard> guards;
    private final Map<String, Set<String>> stiffCouplings;

    private EquationSystem(Builder builder) {
        name = builder.name;
        timeUnit = builder.timeUnit;
        variables = Ordered.copyOf(builder.variables);
        derivatives = Ordered.copyOf(builder.derivatives);
        constraints = List.copyOf(builder.constraints);
        events = List.copyOf(builder.events);
        guards = List.copyOf(builder.guards);
        stiffCouplings = Ordered.copyOf(builder.stiffCouplings);
    }

    /** Starts a system that messages will call by this name, such as its file's. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** A builder that holds all of this system, to make an extended copy. */
    public Builder toBuilder() {
        Builder builder = new Builder(name).timeUnit(timeUnit);
        builder.variables.putAll(variables);
        builder.derivatives.putAll(derivatives);
        builder.constraints.addAll(constraints);
        builder.events.addAll(events);
        builder.guards.addAll(guards);
        builder.stiffCouplings.putAll(stiffCouplings);
        return builder;
    }

    /** What messages call it. */
    public String name() {
        return name;
    }

    /** Such as {@code d}; empty if not known. */
    public String timeUnit() {
        return timeUnit;
    }

    /** By id, in the order of declaration. In a plant an id is {@code unit.variable}. */
    public Map<String, Variable> variables() {
        return variables;
    }

    public List<Variable> variables(Variable.Kind kind) {
        return variables.values().stream().filter(v -> v.kind() == kind).toList();
    }

    /** The derivative by time of each state. */
    public Map<String, Expr> derivatives() {
        return derivatives;
    }

    /** Formulas that are 0 at all times, one for each algebraic variable but in no particular order. */
    public List<Expr> constraints() {
        return constraints;
    }

    public List<Event> events() {
        return events;
    }

    public List<Guard> guards() {
        return guards;
    }

    /**
     * For a state, the other states on which its derivative may depend stiffly; for a state that is not listed, any.
     * This is a hint for speed, which the solver spot-checks against the exact Jacobian.
     */
    public Map<String, Set<String>> stiffCouplings() {
        return stiffCouplings;
    }

    /** The formulas of the assigned variables, by id. */
    public Map<String, Expr> assignments() {
        Map<String, Expr> formulas = new LinkedHashMap<>();
        variables(Variable.Kind.ASSIGNED).forEach(v -> formulas.put(v.id(), v.formula()));
        return Collections.unmodifiableMap(formulas);
    }

    /**
     * A copy in which a variable starts at another value, which a parameter then keeps.
     *
     * @throws InputException if there is no such variable, if it is an assigned one, or if the value is NaN
     */
    public EquationSystem with(String id, double value) {
        Variable variable = variables.get(id);
        if (variable == null) {
            throw new InputException(
                    name + ": there is no variable '" + id + "'." + Names.hint(id, variables.keySet()));
        }
        if (variable.kind() == Variable.Kind.ASSIGNED) {
            throw new InputException(name + ": '" + id + "' follows from a formula and cannot be set.");
        }
        if (Double.isNaN(value)) {
            throw new InputException(name + ": '" + id + "' needs a number, not NaN.");
        }
        Builder builder = toBuilder();
        builder.variables.put(id, new Variable(id, variable.kind(), Expr.number(value), variable.unit()));
        return new EquationSystem(builder);
    }

    /** Collects equations in any order. */
    public static final class Builder {
        private final String name;
        private String timeUnit = "";
        private final Map<String, Variable> variables = new LinkedHashMap<>();
        private final Map<String, Expr> derivatives = new LinkedHashMap<>();
        private final List<Expr> constraints = new ArrayList<>();
        private final List<Event> events = new ArrayList<>();
        private final List<Guard> guards = new ArrayList<>();
        private final Map<String, Set<String>> stiffCouplings = new LinkedHashMap<>();

        private Builder(String name) {
            this.name = name;
        }

        public Builder timeUnit(String unit) {
            timeUnit = unit;
            return this;
        }

        /** Declares a variable. An id that is already there is refused with an {@link InputException}. */
        public Builder add(Variable variable) {
            if (variables.putIfAbsent(variable.id(), variable) != null) {
                throw new InputException(name + ": '" + variable.id() + "' is defined twice. Rename one of them.");
            }
            return this;
        }

        public Builder parameter(String id, double value) {
            return add(new Variable(id, Variable.Kind.PARAMETER, Expr.number(value), ""));
        }

        /** Declares a variable that equals a formula at all times. */
        public Builder assign(String id, Expr formula) {
            return add(new Variable(id, Variable.Kind.ASSIGNED, formula, ""));
        }

        /** Declares a state, with its value at the start and its derivative by time. */
        public Builder state(String id, Expr initial, Expr derivative) {
            return add(new Variable(id, Variable.Kind.STATE, initial, "")).derivative(id, derivative);
        }

        /** Gives or replaces the derivative of a state. */
        public Builder derivative(String state, Expr derivative) {
            derivatives.put(state, derivative);
            return this;
        }

        /** Adds a formula that is 0 at all times. Each algebraic variable needs one. */
        public Builder constraint(Expr zero) {
            constraints.add(zero);
            return this;
        }

        public Builder event(Event event) {
            events.add(event);
            return this;
        }

        public Builder guard(Guard guard) {
            guards.add(guard);
            return this;
        }

        /** Gives a hint for speed: see {@link EquationSystem#stiffCouplings}. */
        public Builder stiffCouplings(String state, Collection<String> others) {
            stiffCouplings.put(state, Ordered.copyOf(others));
            return this;
        }

        /**
         * The system.
         *
         * @throws InputException for an undefined name, formulas that form a circle, a state without a derivative or a
         *     derivative without a state, and constraints that are not as many as the algebraic variables
         */
        public EquationSystem build() {
            EquationSystem system = new EquationSystem(this);
            new Consistency(system).require();
            return system;
        }
    }
}
