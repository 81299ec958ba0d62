package org.petersen.solve.internal.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.solve.internal.code.Tape.Array;
import org.petersen.solve.internal.code.Tape.Value;

/**
 * Compiled formulas over an array of values. What depends on parameters alone is worked out by a set-up function of its
 * own, and kept in the caller's work array. Immutable.
 */
public final class Routine {
    private final int size;
    private final int workSize;
    private final Program setUp;
    private final Program body;

    /**
     * @param slots where each symbol, and the time, stands in the array of values
     * @param parameters the symbols that change only before a call of {@link #setUp}
     */
    public Routine(List<Expr> formulas, Map<Expr, Integer> slots, Set<Expr> parameters) {
        List<Expr> nodes = Graph.nodes(formulas);
        Set<Expr> varying = varying(nodes, parameters);
        List<Expr> constants = constants(formulas, nodes, varying);
        Tape first = new Tape(constants.size());
        Tape second = new Tape(constants.size());
        Map<Expr, Value> known = new HashMap<>();
        for (int i = 0; i < constants.size(); i++) {
            known.put(constants.get(i), second.load(Array.WORK, i));
        }
        record(first, constants, Array.WORK, slots, new HashMap<>());
        record(second, formulas, Array.OUT, slots, known);
        size = formulas.size();
        setUp = first.finish();
        body = second.finish();
        workSize = Math.max(setUp.workSize(), body.workSize());
    }

    private static Set<Expr> varying(List<Expr> nodes, Set<Expr> parameters) {
        Set<Expr> varying = new HashSet<>();
        for (Expr node : nodes) {
            boolean varies = node.args().isEmpty() && !node.isNumber() && !parameters.contains(node);
            for (Expr arg : node.args()) {
                varies = varies || varying.contains(arg);
            }
            if (varies) {
                varying.add(node);
            }
        }
        return varying;
    }

    /** The largest subexpressions that do not vary. */
    private static List<Expr> constants(List<Expr> formulas, List<Expr> nodes, Set<Expr> varying) {
        List<Expr> used = new ArrayList<>(formulas);
        for (Expr node : nodes) {
            if (varying.contains(node)) {
                used.addAll(node.args());
                if (node.op() == Op.POW && !varying.contains(node.arg(0))) {
                    used.add(Expr.of(Op.LN, node.arg(0)));
                }
            }
        }
        Set<Expr> constants = new LinkedHashSet<>();
        for (Expr node : used) {
            if (!node.args().isEmpty() && !varying.contains(node)) {
                constants.add(node);
            }
        }
        return List.copyOf(constants);
    }

    private static void record(
            Tape tape, List<Expr> formulas, Array target, Map<Expr, Integer> slots, Map<Expr, Value> known) {
        Map<Expr, Value> logarithms = new HashMap<>(known);
        for (int i = 0; i < formulas.size(); i++) {
            Value result = Graph.fold(formulas.get(i), known, (node, args) -> switch (node.op()) {
                case NUMBER -> tape.number(node.value());
                case SYMBOL, TIME -> tape.load(Array.IN, Ordered.get(slots, node));
                case POW -> power(tape, args, logarithms.get(Expr.of(Op.LN, node.arg(0))));
                default -> tape.apply(node.op(), args.toArray(new Value[0]));
            });
            tape.store(result, target, i);
        }
    }

    private static Value power(Tape tape, List<Value> args, @Nullable Value logarithm) {
        return logarithm == null
                ? tape.apply(Op.POW, args.get(0), args.get(1))
                : tape.apply(Op.POW, args.get(0), args.get(1), logarithm);
    }

    /** The number of results. */
    public int size() {
        return size;
    }

    /** For one that is known to run often: changes to bytecode at once. */
    public void compile() {
        body.compile();
    }

    public double[] newWork() {
        return new double[workSize];
    }

    public void setUp(double[] values, double[] work) {
        setUp.run(values, work, work);
    }

    public void run(double[] values, double[] results, double[] work) {
        body.run(values, results, work);
    }
}
