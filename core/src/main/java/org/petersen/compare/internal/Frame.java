package org.petersen.compare.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Process;
import org.petersen.model.Quantity;
import org.petersen.model.Role;

/** The formulas of two models in one set of variables: those of the first, and with a prime those only the second has. */
final class Frame {
    private static final String PRIME = "'";

    private final Side first;
    private final Side second;
    private final Pairs pairs;
    private final Map<String, Expr> renaming = new HashMap<>();
    private final Map<String, Expr> secondFormulas = new LinkedHashMap<>();
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Definitions firstDefinitions;
    private final Definitions secondDefinitions;

    enum Kind {
        STATE,
        PARAMETER,
        TEMPERATURE
    }

    /**
     * Something that a point gives a value to.
     *
     * @param shared whether both models have it
     */
    record Variable(Kind kind, OptionalDouble typical, boolean shared, boolean fixed) {}

    Frame(Side first, Side second, Pairs pairs) {
        this.first = first;
        this.second = second;
        this.pairs = pairs;
        second.quantities().forEach(quantity -> renaming.put(quantity.id(), Expr.symbol(name(second, quantity.id()))));
        Map<String, Expr> firstFormulas = new LinkedHashMap<>();
        declare(first, firstFormulas);
        declare(second, secondFormulas);
        variables.put(Expr.TIME.toString(), new Variable(Kind.STATE, OptionalDouble.empty(), true, false));
        firstDefinitions = new Definitions(firstFormulas);
        secondDefinitions = new Definitions(secondFormulas);
    }

    private void declare(Side side, Map<String, Expr> formulas) {
        for (Quantity quantity : side.quantities()) {
            String id = quantity.id();
            Optional<String> partner = partner(side, id);
            Expr formula = side.definitions().get(id);
            // What is a formula here and a number there is compared once, and is then one variable.
            if (formula != null
                    && partner.map(other(side).definitions()::containsKey).orElse(true)) {
                formulas.put(name(side, id), rename(side, formula));
                continue;
            }
            Kind kind = quantity instanceof Component
                    ? Kind.STATE
                    : isTemperature(side, id) ? Kind.TEMPERATURE : Kind.PARAMETER;
            variables.merge(
                    name(side, id),
                    new Variable(kind, side.value(id), partner.isPresent(), side.isFixed(id)),
                    (own, other) -> own.typical().isPresent() ? own : other);
        }
    }

    Side first() {
        return first;
    }

    Side second() {
        return second;
    }

    Side other(Side side) {
        return side.equals(first) ? second : first;
    }

    Optional<String> partner(Side side, String id) {
        return side.equals(first) ? pairs.second(id) : pairs.first(id);
    }

    /** The variable for one of a side's ids. */
    String name(Side side, String id) {
        return side.equals(first) ? id : pairs.first(id).orElse(id + PRIME);
    }

    /** A variable as a side spells it, if it has it. */
    String spelling(Side side, String name) {
        if (name.endsWith(PRIME)) {
            return name.substring(0, name.length() - PRIME.length());
        }
        return side.equals(first) ? name : pairs.second(name).orElse(name);
    }

    Map<String, Variable> variables() {
        return variables;
    }

    /** The second side's definitions, renamed. */
    Map<String, Expr> secondFormulas() {
        return Collections.unmodifiableMap(secondFormulas);
    }

    Expr rename(Side side, Expr formula) {
        return side.equals(first) ? formula : formula.substitute(renaming);
    }

    /** In variables alone. */
    Expr expand(Side side, Expr formula) {
        return (side.equals(first) ? firstDefinitions : secondDefinitions).expand(rename(side, formula));
    }

    /** An expanded formula at the side's own temperature. */
    Expr atOwnTemperature(Side side, Expr expanded) {
        Map<String, Expr> set = new HashMap<>();
        for (Quantity quantity : side.free()) {
            if (isTemperature(side, quantity.id())) {
                side.value(quantity.id()).ifPresent(value -> set.put(name(side, quantity.id()), Expr.number(value)));
            }
        }
        return set.isEmpty() ? expanded : expanded.substitute(set).simplify();
    }

    /** A row's coefficients by variable, expanded. Zeros are left out. */
    Map<String, Expr> coefficients(Side side, Process process) {
        Map<String, Expr> cells = new LinkedHashMap<>();
        for (String id : process.stoichiometry().keySet()) {
            cells.put(name(side, id), expand(side, side.effect(process, (Component) side.quantity(id))));
        }
        cells.values().removeIf(cell -> cell.is(0));
        return cells;
    }

    boolean isState(String name) {
        Variable variable = variables.get(name);
        return variable != null && variable.kind() == Kind.STATE;
    }

    boolean isShared(String name) {
        Variable variable = variables.get(name);
        return variable != null && variable.shared();
    }

    private boolean isTemperature(Side side, String id) {
        return side.quantity(id).has(Role.TEMPERATURE)
                || partner(side, id)
                        .filter(partner -> other(side).quantity(partner).has(Role.TEMPERATURE))
                        .isPresent();
    }
}
