package org.petersen.solve.internal;

import java.util.List;
import org.petersen.math.Expr;
import org.petersen.solve.internal.code.Routine;
import org.petersen.solve.internal.equations.Equations;

/** Compiled formulas, for {@link Simulation#read}. Immutable, and valid for every run of the system that made it. */
public final class Probe {
    private final Equations equations;
    private final Routine routine;

    Probe(Equations equations, List<Expr> formulas) {
        this.equations = equations;
        routine = equations.compile(formulas);
    }

    /** The number of formulas. */
    public int size() {
        return routine.size();
    }

    Routine routineFor(Equations user) {
        if (!user.equals(equations)) {
            throw new IllegalArgumentException("the probe belongs to another compiled system");
        }
        return routine;
    }
}
