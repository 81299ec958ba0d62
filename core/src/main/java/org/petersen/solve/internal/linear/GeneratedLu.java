package org.petersen.solve.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.petersen.internal.Ordered;
import org.petersen.math.Op;
import org.petersen.solve.internal.code.Program;
import org.petersen.solve.internal.code.Tape;
import org.petersen.solve.internal.code.Tape.Array;
import org.petersen.solve.internal.code.Tape.Value;

/** The factorisation of shift M - J and the solve with it, as straight-line code with fixed pivots. Immutable. */
public final class GeneratedLu {
    /** Beyond this many multiplications, and so many for each entry, compiling costs more than it saves. */
    private static final int LARGEST = 12_000;

    private static final int MOST_PER_ENTRY = 4;

    private final Program factorise;
    private final Program solve;
    private final int factorCount;
    private final int workSize;

    private GeneratedLu(Recorder recorder) {
        factorise = recorder.factorisation.finish();
        solve = recorder.solve.finish();
        factorCount = recorder.factorCount;
        workSize = Math.max(factorise.workSize(), solve.workSize());
    }

    /** Empty if the matrix is too large for it to pay. */
    public static Optional<GeneratedLu> of(Sparsity sparsity) {
        Blocks blocks = new Blocks(sparsity);
        if (blocks.cost > Math.max(LARGEST, (long) MOST_PER_ENTRY * sparsity.entries())) {
            return Optional.empty();
        }
        Recorder recorder = new Recorder(sparsity);
        blocks.pivots.forEach(recorder::add);
        return Optional.of(new GeneratedLu(recorder));
    }

    /** Changes to bytecode at once. */
    public void compile() {
        solve.compile();
        factorise.compile();
    }

    double[] newFactors() {
        return new double[factorCount];
    }

    double[] newWork() {
        return new double[workSize];
    }

    /** The factors start with the inverse pivot of each row. */
    void factorise(double[] entriesAndShift, double[] factors, double[] work) {
        factorise.run(entriesAndShift, factors, work);
    }

    void solve(double[] factors, double[] vector, double[] work) {
        solve.run(factors, vector, work);
    }

    private record Factor(int step, int cell, Value value) {}

    /** Works row by row. Off the diagonal the factors have the sign of J, so that nothing needs to be negated. */
    private static final class Recorder {
        final Tape factorisation = new Tape(0);
        final Tape solve = new Tape(0);
        int factorCount;

        private final Sparsity sparsity;
        private final int[] stepOf;
        private final Value[] inverses;
        private final Value[] x;
        private final List<List<Factor>> upper = new ArrayList<>();

        Recorder(Sparsity sparsity) {
            this.sparsity = sparsity;
            factorCount = sparsity.size();
            stepOf = new int[factorCount];
            inverses = new Value[factorCount];
            x = new Value[factorCount];
        }

        void add(List<Integer> block) {
            int first = upper.size();
            for (int i = 0; i < block.size(); i++) {
                stepOf[block.get(i)] = first + i;
            }
            for (int row : block) {
                x[stepOf[row]] = plus(solve.load(Array.OUT, row), eliminate(row, first));
            }
            for (int step = upper.size() - 1; step >= first; step--) {
                int row = block.get(step - first);
                x[step] = solve.apply(Op.MUL, plus(x[step], upper.get(step)), solve.load(Array.IN, row));
                solve.store(x[step], Array.OUT, row);
            }
        }

        /** Returns the row of L, after the entries left of its block. The shift stands after the last entry of J. */
        private List<Factor> eliminate(int row, int firstOfBlock) {
            int step = stepOf[row];
            TreeMap<Integer, Value> entries = new TreeMap<>();
            for (int entry = sparsity.start(row); entry < sparsity.start(row + 1); entry++) {
                entries.put(stepOf[sparsity.column(entry)], factorisation.load(Array.IN, entry));
            }
            List<Factor> lower = new ArrayList<>();
            while (entries.firstKey() < step) {
                int earlier = entries.firstKey();
                Value value = entries.pollFirstEntry().getValue();
                if (earlier >= firstOfBlock) {
                    value = factorisation.apply(Op.MUL, value, inverses[earlier]);
                    addMultiple(entries, value, upper.get(earlier));
                }
                lower.add(keep(earlier, value));
            }
            Value shift = sparsity.isDifferential(row)
                    ? factorisation.load(Array.IN, sparsity.entries())
                    : factorisation.number(0);
            Value pivot = factorisation.apply(Op.SUB, shift, Ordered.get(entries, step));
            inverses[step] = factorisation.apply(Op.DIV, factorisation.number(1), pivot);
            factorisation.store(inverses[step], Array.OUT, row);
            List<Factor> rest = new ArrayList<>();
            entries.tailMap(step, false).descendingMap().forEach((later, value) -> rest.add(keep(later, value)));
            upper.add(rest);
            return lower;
        }

        private void addMultiple(Map<Integer, Value> entries, Value multiplier, List<Factor> row) {
            for (Factor factor : row) {
                entries.merge(
                        factor.step,
                        factorisation.apply(Op.MUL, multiplier, factor.value),
                        (old, product) -> factorisation.apply(Op.ADD, old, product));
            }
        }

        private Factor keep(int step, Value value) {
            factorisation.store(value, Array.OUT, factorCount);
            return new Factor(step, factorCount++, value);
        }

        private Value plus(Value start, List<Factor> row) {
            Value sum = start;
            for (Factor factor : row) {
                sum = solve.apply(Op.ADD, sum, solve.apply(Op.MUL, solve.load(Array.IN, factor.cell), x[factor.step]));
            }
            return sum;
        }
    }
}
