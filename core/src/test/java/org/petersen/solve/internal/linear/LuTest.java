package org.petersen.solve.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LuTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "2, 5, 5", "3, 60, 60", "4, 60, 40", "5, 120, 0", "6, 2, 0"})
    void solvesRandomSparseSystems(long seed, int size, int differential) {
        Random random = new Random(seed);
        List<BitSet> pattern = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            BitSet columns = new BitSet();
            IntStream.of(row, (row + 1) % size, random.nextInt(size)).forEach(columns::set);
            pattern.add(columns);
        }
        Sparsity sparsity = new Sparsity(pattern, differential);
        GeneratedLu code = GeneratedLu.of(sparsity).orElseThrow();
        double[] jacobian = random.doubles(sparsity.entries() + 1, -1, 1).toArray();
        for (Lu lu : List.of(new GuardedLu(sparsity, code), new PivotingLu(sparsity))) {
            requireSolves(lu, sparsity, jacobian, random);
            if (size > 1) {
                // The first of the fixed pivots vanishes.
                double[] awkward = jacobian.clone();
                int first = sparsity.elimination().pivot(0);
                awkward[sparsity.diagonal(first)] = sparsity.isDifferential(first) ? 3 + 1e-15 : 1e-15;
                requireSolves(lu, sparsity, awkward, random);
            }
        }
    }

    private static void requireSolves(Lu lu, Sparsity sparsity, double[] jacobian, Random random) {
        double[] x = random.doubles(sparsity.size()).toArray();
        double[] b = new double[x.length];
        Arrays.setAll(b, row -> sparsity.isDifferential(row) ? 3 * x[row] : 0);
        for (int entry = 0; entry < sparsity.entries(); entry++) {
            b[sparsity.row(entry)] -= jacobian[entry] * x[sparsity.column(entry)];
        }
        assertThat(lu.factorise(jacobian, 3)).isTrue();
        lu.solve(b);
        assertThat(b).containsExactly(x, within(1e-7));
    }

    @Test
    void reportsASingularMatrix() {
        BitSet both = BitSet.valueOf(new long[] {3});
        Sparsity sparsity = new Sparsity(List.of(both, both), 0);
        Lu lu = new GuardedLu(sparsity, GeneratedLu.of(sparsity).orElseThrow());
        assertThat(lu.factorise(new double[] {1, 0, 2, 0, 0}, 1)).isFalse();
        assertThat(lu.singularColumn()).isEqualTo(1);
    }
}
