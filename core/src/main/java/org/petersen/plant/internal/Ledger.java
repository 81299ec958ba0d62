package org.petersen.plant.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Unit;
import org.petersen.system.EquationSystem;
import org.petersen.system.Variable;

/** The equations of a plant while they are being written. Unlike an equation system, they may still hold loops. */
final class Ledger {
    final Map<String, Variable> variables = new LinkedHashMap<>();
    final Map<String, PlantEquations.StreamLayout> streams = new LinkedHashMap<>();
    /** For each variable of a unit's feed, that unit. */
    final Map<String, Unit> feeds = new HashMap<>();
    /** Variables that must be the same at all times. */
    final List<String> sizes = new ArrayList<>();

    /** The lags of control blocks, which start at their inputs. */
    final Set<String> followers = new HashSet<>();
    /** Pairs of variables that have one unit. */
    final List<Map.Entry<String, String>> alike = new ArrayList<>();

    final List<BalanceTerm> terms = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    /** Everything but the variables. */
    final EquationSystem.Builder system;

    Ledger(String name) {
        system = EquationSystem.builder(name).timeUnit("d");
    }

    Expr add(String id, Variable.Kind kind, Expr formula, String unit) {
        if (variables.putIfAbsent(id, new Variable(id, kind, formula, unit)) != null) {
            throw new InputException("'" + id + "' would mean two things: a model has an id that the unit uses itself."
                    + " Rename it in the model.");
        }
        return Expr.symbol(id);
    }

    /** A number becomes a variable of the given kind, which can be set without compiling again. */
    Expr addGiven(String id, Variable.Kind kindOfNumber, Expr value, String unit) {
        Expr simple = value.simplify();
        alike(Expr.symbol(id), simple);
        return add(id, simple.isNumber() ? kindOfNumber : Variable.Kind.ASSIGNED, simple, unit);
    }

    void alike(Expr one, Expr other) {
        if (one.op() == Op.SYMBOL && other.op() == Op.SYMBOL) {
            alike.add(Map.entry(one.name(), other.name()));
        }
    }

    Expr formula(String id) {
        return Ordered.get(variables, id).formula();
    }

    void redefine(String id, Expr formula) {
        Variable old = Ordered.get(variables, id);
        variables.put(id, new Variable(id, old.kind(), formula, old.unit()));
    }

    EquationSystem build() {
        variables.values().forEach(system::add);
        return system.build();
    }
}
