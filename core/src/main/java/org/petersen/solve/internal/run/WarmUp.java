package org.petersen.solve.internal.run;

import org.petersen.internal.Background;
import org.petersen.solve.internal.equations.Equations;
import org.petersen.solve.internal.equations.Jacobian;

/**
 * Makes the code for a plant's steps on another core, while this one finds the steady state. No result depends on it, and
 * what is not ready in time is made when it is needed.
 */
final class WarmUp {
    /** Enough for the JVM to compile a method. */
    private static final int RUNS = 260;

    private WarmUp() {}

    static void start(Memory of) {
        Equations equations = of.equations;
        if (equations.canPrune() && equations.claimWarmUp()) {
            Memory copy = new Memory(equations, of.time);
            Vectors.copy(of.values, copy.values);
            Background.start(() -> run(copy));
        }
    }

    private static Memory run(Memory memory) {
        Equations equations = memory.equations;
        equations.rates().compile();
        Jacobian pruned = equations.pruned();
        pruned.compile();
        equations.guards().compile();
        equations.moving().values().compile();
        Method method = new Method(Tableau.ROS34PW2, new Linearisation(memory, pruned), pruned.newLu(), null);
        Memory.Evaluator rates = memory.bind(equations.rates());
        double[] vector = new double[memory.y.length];
        for (int i = 0; i < RUNS; i++) {
            rates.run(vector);
            method.jacobian.update();
            if (method.factorise(1e-3)) {
                method.lu.solve(vector);
            }
        }
        return memory;
    }
}
