package org.petersen.solve;

import java.util.List;
import java.util.Locale;
import org.petersen.math.Expr;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.Variable;

/** Small equation systems from text. */
final class Systems {
    private Systems() {}

    /**
     * Reads lines such as {@code x = 1; -k*x} (a state, its start and its derivative), {@code k = 2} (a parameter),
     * {@code input u = 0}, {@code algebraic z = 1}, {@code r := k*x} and {@code 0 = z - x}.
     */
    static EquationSystem.Builder of(String... lines) {
        EquationSystem.Builder builder = EquationSystem.builder("test").timeUnit("d");
        for (String line : lines) {
            String[] sides = line.split(" :?= ", 2);
            String[] words = sides[0].split(" ");
            String[] formulas = sides[1].split(";");
            Expr formula = Expr.parse(formulas[0]);
            if (sides[0].equals("0")) {
                builder.constraint(formula);
            } else if (line.contains(":=")) {
                builder.assign(sides[0], formula);
            } else if (formulas.length == 2) {
                builder.state(sides[0], formula, Expr.parse(formulas[1]));
            } else {
                String kind = words.length == 2 ? words[0].toUpperCase(Locale.ROOT) : "PARAMETER";
                builder.add(new Variable(words[words.length - 1], Variable.Kind.valueOf(kind), formula, ""));
            }
        }
        return builder;
    }

    static Simulation start(String... lines) {
        return start(of(lines));
    }

    static Simulation start(EquationSystem.Builder builder) {
        return CompiledSystem.of(builder.build()).start(0, Tolerances.PRECISE);
    }

    static double at(Simulation run, double time, String id) {
        run.advanceTo(time);
        return run.value(id);
    }

    /** Hints that leave only the diagonal of the Jacobian. */
    static EquationSystem.Builder diagonal(EquationSystem.Builder builder) {
        builder.build().derivatives().keySet().forEach(state -> builder.stiffCouplings(state, List.of()));
        return builder;
    }
}
