package org.petersen.solve.internal.linear;

/** Solves (shift M - J) x = b. For one thread. */
public interface Lu {
    /**
     * Factorises the matrix.
     *
     * @param jacobian the entries of J, and at least one more cell, which may be overwritten
     * @return false if the matrix is singular
     */
    boolean factorise(double[] jacobian, double shift);

    /** Replaces b by x. */
    void solve(double[] vector);

    /** The column in which the last factorisation that failed found no pivot. */
    int singularColumn();
}
