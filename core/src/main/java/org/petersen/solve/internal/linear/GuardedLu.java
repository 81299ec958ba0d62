package org.petersen.solve.internal.linear;

/** Uses generated code, and searches for pivots only where one of the fixed ones is too small. */
public final class GuardedLu implements Lu {
    private static final double SMALLEST_PIVOT = 1e-7;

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
            double size = sparsity.isDifferential(row)
                    ? shift + Math.abs(jacobian[sparsity.diagonal(row)])
                    : rowSum(jacobian, row);
            if (!(Math.abs(factors[row]) * size < 1 / SMALLEST_PIVOT)) {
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
