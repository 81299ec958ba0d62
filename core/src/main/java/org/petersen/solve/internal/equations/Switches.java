package org.petersen.solve.internal.equations;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.solve.internal.code.Routine;

/** Compiled tests and whole-number functions, each of which is constant between jumps. Immutable. */
public final class Switches {
    private static final Set<Op> FOLDING = EnumSet.of(Op.ABS, Op.POW, Op.SIN, Op.COS, Op.TAN, Op.COSH, Op.REM, Op.TIME);
    private static final int MOST_LEAVES_IN_WINDOW = 3;

    private final List<Expr> formulas;
    private final int[] heldSlots;
    private final int[] leafSlots;
    private final int firstBound;
    private final Routine values;
    private final Lazy<Routine> ranges;
    private final boolean windows;

    /**
     * @param held those that the rates read from a symbol, with that symbol
     * @param watched those that only have to be noticed
     */
    Switches(Layout layout, Map<Expr, Expr> held, Collection<Expr> watched) {
        formulas = Stream.concat(held.keySet().stream(), watched.stream()).toList();
        heldSlots = held.values().stream().mapToInt(layout::slot).toArray();
        List<Expr> leaves = Graph.nodes(formulas).stream()
                .filter(node -> node.args().isEmpty() && !node.isNumber() && !layout.isParameter(node))
                .toList();
        leafSlots = leaves.stream().mapToInt(layout::slot).toArray();
        firstBound = layout.size();
        Map<Expr, Range> known = new HashMap<>();
        leaves.forEach(leaf -> known.put(leaf, new Range(layout.newSymbol(), layout.newSymbol())));
        values = layout.compile(formulas);
        ranges = new Lazy<>(() -> layout.compile(bounds(known)));
        windows = formulas.stream().anyMatch(formula -> isWindow(formula, leaves));
    }

    private static boolean isWindow(Expr formula, List<Expr> leaves) {
        List<Expr> nodes = Graph.nodes(List.of(formula));
        return nodes.stream().filter(leaves::contains).count() <= MOST_LEAVES_IN_WINDOW
                && nodes.stream().anyMatch(node -> FOLDING.contains(node.op()));
    }

    private List<Expr> bounds(Map<Expr, Range> known) {
        List<Expr> bounds = new ArrayList<>();
        for (Expr formula : formulas) {
            Range range = Graph.fold(formula, known, Range::of);
            bounds.add(range.low());
            bounds.add(range.high());
        }
        return bounds;
    }

    /** Whether one of them looks like a test for a band, such as {@code abs(x - 5) < 0.1}. */
    public boolean hasWindows() {
        return windows;
    }

    public int size() {
        return formulas.size();
    }

    public Expr formula(int index) {
        return formulas.get(index);
    }

    /** How many of them, the first ones, the rates read from a slot. */
    public int held() {
        return heldSlots.length;
    }

    public int heldSlot(int index) {
        return heldSlots[index];
    }

    /** The number of varying quantities that they depend on. */
    public int leaves() {
        return leafSlots.length;
    }

    public int leafSlot(int leaf) {
        return leafSlots[leaf];
    }

    /** Where {@link #ranges} reads the least value of a leaf; the greatest is in the next slot. */
    public int boundSlot(int leaf) {
        return firstBound + 2 * leaf;
    }

    public Routine values() {
        return values;
    }

    /** The least and the greatest value of each switch, in turn. */
    public Routine ranges() {
        return ranges.get();
    }
}
