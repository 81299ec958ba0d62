package org.petersen.solve.internal.code;

/** Straight-line code. It keeps nothing between calls but what it leaves in the arrays. */
interface Kernel {
    void run(double[] in, double[] out, double[] work);
}
