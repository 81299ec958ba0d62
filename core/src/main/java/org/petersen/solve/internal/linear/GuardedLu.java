package org.petersen.solve.internal.linear;

/** Uses generated code, and searches for pivots only where one of the fixed ones is too small. */
public final class GuardedLu implements Lu {
    private static final double SMALLEST_PIVOT = 1e-7;

    /** No shift strengthens the diagonal of a constraint, and weak pivots in a row multiply their errors. */
    private static final double SMALLEST_IN_CONSTRAINT = 1e-2;

    private final Sparsity sparsity;
    private final GeneratedLu code;
    private final PivotingLu fallback;
    private final double[] factors;
    private final double[] work;
    private boolean sound;

    public GuardedLu(Sparsity sparsity, GeneratedLu code) {
        this.sparsity = sparsity;
        this.code = code;
        fallback = new PivotingLu(sparsity);
        factors = code.newFactors();
        work = code.newWork();
    }

    @Override
    public boolean factorise(double[] jacobian, double shift) {
        jacobian[sparsity.entries()] = shift;
        code.factorise(jacobian, factors, work);
        sound = pivotsAreSound(jacobian, shift);
        return sound || fallback.factorise(jacobian, shift);
    }

    private boolean pivotsAreSound(double[] jacobian, double shift) {
        for (int row = 0; row < sparsity.size(); row++) {
            double least = sparsity.isDifferential(row)
                    ? SMALLEST_PIVOT * (shift + Math.abs(jacobian[sparsity.diagonal(row)]))
                    : SMALLEST_IN_CONSTRAINT * rowSum(jacobian, row);
            if (!(Math.abs(factors[row]) * least < 1)) {
                return false;
            }
        }
        return true;
    }

    private double rowSum(double[] jacobian, int row) {
        double sum = 0;
        for (int entry = sparsity.start(row); entry < sparsity.start(row + 1); entry++) {
            sum += Math.abs(jacobian[entry]);
        }
        return sum;
    }

    @Override
    public void solve(double[] vector) {
        if (sound) {
            code.solve(factors, vector, work);
        } else {
            fallback.solve(vector);
        }
    }

    @Override
    public int singularColumn() {
        return fallback.singularColumn();
    }
}
