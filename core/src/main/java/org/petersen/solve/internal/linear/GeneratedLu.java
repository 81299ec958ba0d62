package org.petersen.solve.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.petersen.internal.Ordered;
import org.petersen.math.Op;
import org.petersen.solve.internal.code.Kernel;
import org.petersen.solve.internal.code.Tape;
import org.petersen.solve.internal.code.Tape.Array;
import org.petersen.solve.internal.code.Tape.Value;

/** The factorisation of shift M - J and the solve with it, as straight-line code with fixed pivots. Immutable. */
public final class GeneratedLu {
    /** Beyond this many multiplications, compiling costs more than it saves. */
    private static final int LARGEST = 12_000;

    private final Kernel factorise;
    private final Kernel solve;
    private final int workSize;

    /** The factors are those of J - shift M. They start with the inverse pivot of each row. */
    private int factorCount;

    private record Factor(int step, int cell, Value value) {}

    private GeneratedLu(Sparsity sparsity) {
        int size = sparsity.size();
        factorCount = size;
        List<List<Factor>> lower = new ArrayList<>();
        List<List<Factor>> upper = new ArrayList<>();
        Tape first = recordFactorisation(sparsity, lower, upper);
        Tape second = recordSolve(sparsity, lower, upper);
        factorise = first.compile();
        solve = second.compile();
        workSize = Math.max(first.workSize(), second.workSize());
    }

    /** Empty if the matrix is too large for it to pay. */
    public static Optional<GeneratedLu> of(Sparsity sparsity) {
        return sparsity.cost() <= LARGEST ? Optional.of(new GeneratedLu(sparsity)) : Optional.empty();
    }

    /** Row by row. The shift stands after the last entry of J. */
    private Tape recordFactorisation(Sparsity sparsity, List<List<Factor>> lower, List<List<Factor>> upper) {
        Tape tape = new Tape(0);
        int size = sparsity.size();
        int[] stepOf = new int[size];
        for (int step = 0; step < size; step++) {
            stepOf[sparsity.elimination().pivot(step)] = step;
        }
        Value[] inverses = new Value[size];
        for (int step = 0; step < size; step++) {
            int row = sparsity.elimination().pivot(step);
            TreeMap<Integer, Value> entries = new TreeMap<>();
            for (int entry = sparsity.start(row); entry < sparsity.start(row + 1); entry++) {
                entries.put(stepOf[sparsity.column(entry)], tape.load(Array.IN, entry));
            }
            if (sparsity.isDifferential(row)) {
                Value shift = tape.load(Array.IN, sparsity.entries());
                entries.put(step, tape.apply(Op.SUB, Ordered.get(entries, step), shift));
            }
            List<Factor> multipliers = new ArrayList<>();
            while (entries.firstKey() < step) {
                int earlier = entries.firstKey();
                Value multiplier = tape.apply(Op.MUL, entries.pollFirstEntry().getValue(), inverses[earlier]);
                multipliers.add(keep(tape, earlier, multiplier));
                subtract(tape, entries, multiplier, upper.get(earlier));
            }
            inverses[step] =
                    tape.apply(Op.DIV, tape.number(1), entries.pollFirstEntry().getValue());
            tape.store(inverses[step], Array.OUT, row);
            List<Factor> rest = new ArrayList<>();
            entries.forEach((later, value) -> rest.add(keep(tape, later, value)));
            lower.add(multipliers);
            upper.add(rest);
        }
        return tape;
    }

    private static void subtract(Tape tape, Map<Integer, Value> entries, Value multiplier, List<Factor> row) {
        for (Factor factor : row) {
            Value product = tape.apply(Op.MUL, multiplier, factor.value);
            Value old = entries.get(factor.step);
            entries.put(factor.step, old == null ? tape.apply(Op.NEG, product) : tape.apply(Op.SUB, old, product));
        }
    }

    private Factor keep(Tape tape, int step, Value value) {
        tape.store(value, Array.OUT, factorCount);
        return new Factor(step, factorCount++, value);
    }

    private static Tape recordSolve(Sparsity sparsity, List<List<Factor>> lower, List<List<Factor>> upper) {
        Tape tape = new Tape(0);
        Value[] x = new Value[sparsity.size()];
        for (int step = 0; step < x.length; step++) {
            Value given = tape.load(Array.OUT, sparsity.elimination().pivot(step));
            x[step] = reduce(tape, tape.apply(Op.NEG, given), lower.get(step), x);
        }
        for (int step = x.length - 1; step >= 0; step--) {
            int row = sparsity.elimination().pivot(step);
            x[step] = tape.apply(Op.MUL, reduce(tape, x[step], upper.get(step), x), tape.load(Array.IN, row));
            tape.store(x[step], Array.OUT, row);
        }
        return tape;
    }

    private static Value reduce(Tape tape, Value start, List<Factor> row, Value[] x) {
        Value rest = start;
        for (Factor factor : row) {
            rest = tape.apply(Op.SUB, rest, tape.apply(Op.MUL, tape.load(Array.IN, factor.cell), x[factor.step]));
        }
        return rest;
    }

    double[] newFactors() {
        return new double[factorCount];
    }

    double[] newWork() {
        return new double[workSize];
    }

    void factorise(double[] entriesAndShift, double[] factors, double[] work) {
        factorise.run(entriesAndShift, factors, work);
    }

    void solve(double[] factors, double[] vector, double[] work) {
        solve.run(factors, vector, work);
    }
}
