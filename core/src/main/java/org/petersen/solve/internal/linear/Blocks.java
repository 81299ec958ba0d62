package org.petersen.solve.internal.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.petersen.internal.Dependencies;

/**
 * A matrix in block triangular form, such as that of tanks in series. Only the blocks on the diagonal need factorising, so
 * nothing fills in between them.
 */
final class Blocks {
    /** The rows of each block in the order of their pivots. A block comes after all that it depends on. */
    final List<List<Integer>> pivots = new ArrayList<>();

    /** The multiplications that a factorisation takes. */
    final long cost;

    Blocks(Sparsity sparsity) {
        List<List<Integer>> groups = Dependencies.groups(
                IntStream.range(0, sparsity.size()).boxed().toList(),
                row -> columns(sparsity, row).boxed().toList());
        int[] blockOf = new int[sparsity.size()];
        for (List<Integer> group : groups) {
            group.forEach(row -> blockOf[row] = pivots.size());
            pivots.add(new ArrayList<>());
        }
        List<BitSet> inner = IntStream.range(0, blockOf.length)
                .mapToObj(row -> columns(sparsity, row)
                        .filter(column -> blockOf[column] == blockOf[row])
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        Elimination elimination = new Elimination(inner);
        for (int step = 0; step < blockOf.length; step++) {
            pivots.get(blockOf[elimination.pivot(step)]).add(elimination.pivot(step));
        }
        cost = elimination.cost();
    }

    private static IntStream columns(Sparsity sparsity, int row) {
        return IntStream.range(sparsity.start(row), sparsity.start(row + 1)).map(sparsity::column);
    }
}
