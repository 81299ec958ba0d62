package org.petersen.solve.internal.code;

/** Generated straight-line code. It keeps nothing between calls but what it leaves in the arrays. */
public interface Kernel {
    void run(double[] in, double[] out, double[] work);
}
