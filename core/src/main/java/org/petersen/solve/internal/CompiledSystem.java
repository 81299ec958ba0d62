package org.petersen.solve.internal;

import java.util.List;
import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.equations.Equations;
import org.petersen.system.EquationSystem;

/** An equation system as JVM bytecode. Immutable: any number of threads can start simulations from it. */
public final class CompiledSystem {
    private final Equations equations;

    private CompiledSystem(Equations equations) {
        this.equations = equations;
    }

    public static CompiledSystem of(EquationSystem system) {
        return new CompiledSystem(new Equations(system));
    }

    public EquationSystem system() {
        return equations.system();
    }

    public Simulation start(double time, Tolerances tolerances) {
        return start(time, tolerances, Map.of());
    }

    /**
     * Starts with other values for some parameters, inputs or states, without compiling again. Start formulas that use
     * them follow.
     */
    public Simulation start(double time, Tolerances tolerances, Map<String, Double> values) {
        return new Simulation(equations, time, tolerances, values);
    }

    /** Compiles formulas over the system's variables and the time. */
    public Probe probe(List<Expr> formulas) {
        return new Probe(equations, formulas);
    }
}
