package org.petersen.solve.internal.code;

import org.jspecify.annotations.Nullable;

/**
 * A tape that is interpreted until it has run so often that bytecode pays. Most never do: the exact Jacobian of a plant, say,
 * serves a few hundred times. The results are the same either way. Thread-safe.
 */
public final class Program {
    private static final int RUNS_TO_PAY = 3000;

    private final int workSize;
    private volatile Kernel kernel;
    private @Nullable Tape tape;

    /** Threads may lose each other's counts, which does no harm. */
    private int runs;

    Program(Tape tape, Kernel interpreter, int workSize) {
        this.tape = tape;
        this.kernel = interpreter;
        this.workSize = workSize;
    }

    /** The length that the work array needs. */
    public int workSize() {
        return workSize;
    }

    public void run(double[] in, double[] out, double[] work) {
        if (runs < RUNS_TO_PAY && ++runs >= RUNS_TO_PAY) {
            compile();
        }
        kernel.run(in, out, work);
    }

    /** Changes to bytecode now. */
    public synchronized void compile() {
        Tape whole = tape;
        // Let go of first: one that is half scheduled, for lack of memory, must not be scheduled again.
        tape = null;
        runs = RUNS_TO_PAY;
        if (whole != null) {
            kernel = whole.schedule().compile();
        }
    }
}
