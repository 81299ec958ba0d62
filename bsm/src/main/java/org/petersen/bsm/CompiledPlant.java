package org.petersen.bsm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Probe;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.Variable;

/** The compiled equations of a plant, which also serve plants that differ from it only in numbers. Thread-safe. */
final class CompiledPlant {
    private final CompiledSystem compiled;
    private final Map<List<Expr>, Probe> probes = new ConcurrentHashMap<>();

    CompiledPlant(EquationSystem system) {
        compiled = CompiledSystem.of(system);
    }

    Probe probe(List<Expr> formulas) {
        return probes.computeIfAbsent(formulas, compiled::probe);
    }

    boolean serves(EquationSystem other) {
        EquationSystem own = compiled.system();
        return own.derivatives().equals(other.derivatives())
                && own.events().equals(other.events())
                && own.guards().equals(other.guards())
                && own.stiffCouplings().equals(other.stiffCouplings())
                && own.variables().keySet().equals(other.variables().keySet())
                && changed(other).allMatch(variable -> isNumber(variable, Ordered.get(own.variables(), variable.id())));
    }

    /** Starts a system that it {@link #serves}. */
    Simulation start(EquationSystem system, Tolerances tolerances) {
        Map<String, Double> values = new HashMap<>();
        changed(system)
                .forEach(
                        variable -> values.put(variable.id(), variable.formula().value()));
        return compiled.start(0, tolerances, values);
    }

    private Stream<Variable> changed(EquationSystem other) {
        return other.variables().values().stream()
                .filter(variable ->
                        !variable.equals(compiled.system().variables().get(variable.id())));
    }

    private static boolean isNumber(Variable variable, Variable before) {
        return variable.kind() == before.kind()
                && variable.kind() != Variable.Kind.ASSIGNED
                && variable.formula().isNumber();
    }
}
