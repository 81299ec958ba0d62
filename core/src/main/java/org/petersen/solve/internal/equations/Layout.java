package org.petersen.solve.internal.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Arithmetic;
import org.petersen.math.internal.Graph;
import org.petersen.solve.internal.code.Routine;
import org.petersen.system.EquationSystem;
import org.petersen.system.Variable;

/**
 * Where each quantity stands in a run's array of values: the states, the algebraic variables, the time, the inputs, the
 * parameters, and then the solver's own symbols. It grows only while the {@link Equations} are being made.
 */
public final class Layout {
    private final List<String> unknowns = new ArrayList<>();
    private final List<Expr> inputs = new ArrayList<>();
    private final Map<Expr, Integer> slots = new HashMap<>();
    private final Set<Expr> parameters = new HashSet<>();
    private final Map<Expr, Expr> slopes = new HashMap<>();
    private final int states;

    Layout(EquationSystem system) {
        system.variables(Variable.Kind.STATE).forEach(v -> unknowns.add(v.id()));
        states = unknowns.size();
        system.variables(Variable.Kind.ALGEBRAIC).forEach(v -> unknowns.add(v.id()));
        unknowns.forEach(id -> add(Expr.symbol(id)));
        add(Expr.TIME);
        system.variables(Variable.Kind.INPUT).forEach(v -> inputs.add(add(Expr.symbol(v.id()))));
        system.variables(Variable.Kind.PARAMETER).forEach(v -> parameters.add(add(Expr.symbol(v.id()))));
        inputs.forEach(input -> slopes.put(input, newSymbol()));
    }

    private Expr add(Expr leaf) {
        slots.put(leaf, slots.size());
        return leaf;
    }

    /** A symbol for the solver's own use, in the next slot. */
    Expr newSymbol() {
        String name = "#" + slots.size();
        while (slots.containsKey(Expr.symbol(name))) {
            name += "#";
        }
        return add(Expr.symbol(name));
    }

    /** The same, for one that changes only as parameters do. */
    Expr newParameter() {
        Expr symbol = newSymbol();
        parameters.add(symbol);
        return symbol;
    }

    Routine compile(List<Expr> formulas) {
        return new Routine(formulas, slots, parameters);
    }

    public int size() {
        return slots.size();
    }

    public int states() {
        return states;
    }

    /** The number of states and algebraic variables, which is also the slot of the time. */
    public int unknowns() {
        return unknowns.size();
    }

    public String unknown(int slot) {
        return unknowns.get(slot);
    }

    public int slot(Expr leaf) {
        return Ordered.get(slots, leaf);
    }

    public int slot(String id) {
        return slot(Expr.symbol(id));
    }

    /** The slot of an input's rate of change. */
    public int slopeSlot(String input) {
        return slot(Ordered.get(slopes, Expr.symbol(input)));
    }

    /** The rates of change of the time and of the inputs. */
    Map<Expr, Expr> slopes() {
        Map<Expr, Expr> all = new HashMap<>(slopes);
        all.put(Expr.TIME, Expr.ONE);
        return all;
    }

    public boolean isInput(int slot) {
        return slot > unknowns() && slot <= unknowns() + inputs.size();
    }

    boolean isParameter(Expr leaf) {
        return parameters.contains(leaf);
    }

    /** Works out a formula without compiling it. */
    public double evaluate(Expr formula, double[] values, Map<Expr, Double> known) {
        return Graph.fold(
                formula,
                known,
                (node, args) -> node.op() == Op.SYMBOL || node.op() == Op.TIME
                        ? values[slot(node)]
                        : Arithmetic.evaluate(node, args, Map.of()));
    }
}
