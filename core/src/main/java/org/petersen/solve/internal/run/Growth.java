package org.petersen.solve.internal.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Ordered;
import org.petersen.solve.internal.linear.Sparsity;

/**
 * The fastest mode in which a disturbance of a root grows.
 *
 * @param rate the real part of its eigenvalue
 * @param speed the magnitude of its eigenvalue
 */
record Growth(double rate, double speed) {
    private static final double ROUNDING = 1e-12;

    /** Looks at the given states alone, one group that acts on itself at a time. Empty if they are stable. */
    static Optional<Growth> of(Linearisation jacobian, List<Integer> states) {
        Sparsity sparsity = jacobian.sparsity;
        Map<Integer, Map<Integer, Double>> rows = new HashMap<>();
        states.forEach(state -> rows.put(state, new TreeMap<>()));
        for (int entry = 0; entry < sparsity.entries(); entry++) {
            Map<Integer, Double> row = rows.get(sparsity.row(entry));
            if (row != null && jacobian.entries[entry] != 0 && rows.containsKey(sparsity.column(entry))) {
                row.put(sparsity.column(entry), jacobian.entries[entry]);
            }
        }
        return Dependencies.groups(states, state -> Ordered.get(rows, state).keySet()).stream()
                .flatMap(group -> modes(group, rows))
                .max(Comparator.comparingDouble(Growth::rate));
    }

    private static Stream<Growth> modes(List<Integer> group, Map<Integer, Map<Integer, Double>> rows) {
        double[][] block = new double[group.size()][group.size()];
        double norm = 0;
        for (int i = 0; i < block.length; i++) {
            for (int j = 0; j < block.length; j++) {
                block[i][j] = Ordered.get(rows, group.get(i)).getOrDefault(group.get(j), 0.0);
                norm = Math.max(norm, Math.abs(block[i][j]));
            }
        }
        if (block.length == 1) {
            return block[0][0] > 0 ? Stream.of(new Growth(norm, norm)) : Stream.empty();
        }
        double size = norm;
        return Stream.of(eigenvalues(block, 1 / size))
                .filter(value -> value.getReal() > ROUNDING)
                .map(value -> new Growth(size * value.getReal(), size * value.norm()));
    }

    private static Complex[] eigenvalues(double[][] block, double factor) {
        try {
            return new EigenDecompositionNonSymmetric(new Array2DRowRealMatrix(block, false).scalarMultiply(factor))
                    .getEigenvalues();
        } catch (MathRuntimeException e) {
            // Where they cannot be found, assume growth: the search then tests the root by running on.
            return new Complex[] {Complex.ONE};
        }
    }
}
