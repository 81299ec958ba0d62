package org.petersen.solve.internal.equations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.petersen.math.Expr;
import org.petersen.solve.internal.code.Routine;
import org.petersen.solve.internal.linear.GeneratedLu;
import org.petersen.solve.internal.linear.GuardedLu;
import org.petersen.solve.internal.linear.Lu;
import org.petersen.solve.internal.linear.PivotingLu;
import org.petersen.solve.internal.linear.Sparsity;

/** The compiled derivatives of the rates by the unknowns, or some of them. Immutable. */
public final class Jacobian {
    private final Sparsity sparsity;
    private final Routine entries;
    private final Lazy<Optional<GeneratedLu>> lu;

    /** Takes the diagonal, and the entries that {@code keep} accepts by the ids of their row and column. */
    Jacobian(
            Layout layout,
            List<Map<Expr, Expr>> gradients,
            BiPredicate<String, String> keep,
            UnaryOperator<Expr> adjust) {
        List<BitSet> pattern = new ArrayList<>();
        List<Expr> formulas = new ArrayList<>();
        for (int row = 0; row < gradients.size(); row++) {
            Map<Integer, Expr> kept = new TreeMap<>(Map.of(row, Expr.ZERO));
            for (Map.Entry<Expr, Expr> entry : gradients.get(row).entrySet()) {
                int column = layout.slot(entry.getKey());
                if (column == row || keep.test(layout.unknown(row), layout.unknown(column))) {
                    kept.put(column, adjust.apply(entry.getValue()));
                }
            }
            BitSet columns = new BitSet();
            kept.keySet().forEach(columns::set);
            pattern.add(columns);
            formulas.addAll(kept.values());
        }
        Sparsity places = new Sparsity(pattern, layout.states());
        sparsity = places;
        entries = layout.compile(formulas);
        lu = new Lazy<>(() -> GeneratedLu.of(places));
    }

    public Sparsity sparsity() {
        return sparsity;
    }

    public Routine entries() {
        return entries;
    }

    /** Changes to bytecode at once. */
    public void compile() {
        lu.get().ifPresent(GeneratedLu::compile);
        entries.compile();
    }

    /** The fastest solver for many factorisations. */
    public Lu newLu() {
        return lu.get().<Lu>map(code -> new GuardedLu(sparsity, code)).orElseGet(() -> new PivotingLu(sparsity));
    }
}
