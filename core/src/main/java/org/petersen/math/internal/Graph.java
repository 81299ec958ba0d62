package org.petersen.math.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;

/** Walks formulas as graphs: each shared node once, and without recursion, so that their depth is no limit. */
public final class Graph {
    private Graph() {}

    /** Every distinct node under the roots, each after its arguments. */
    public static List<Expr> nodes(Collection<Expr> roots) {
        Set<Expr> seen = new HashSet<>();
        List<Expr> order = new ArrayList<>();
        Deque<Expr> pending = new ArrayDeque<>();
        for (Expr root : roots) {
            if (!seen.contains(root)) {
                pending.push(root);
            }
            while (!pending.isEmpty()) {
                Expr next = firstNotIn(seen, pending.element().args());
                if (next == null) {
                    seen.add(pending.element());
                    order.add(pending.pop());
                } else {
                    pending.push(next);
                }
            }
        }
        return order;
    }

    private static @Nullable Expr firstNotIn(Set<Expr> seen, List<Expr> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            if (!seen.contains(nodes.get(i))) {
                return nodes.get(i);
            }
        }
        return null;
    }

    /** The number of nodes when the formula is written out, with each shared one as often as it is used. */
    public static double size(Expr formula) {
        return Graph.<Double>fold(formula, (node, sizes) -> sizes.stream().reduce(1.0, Double::sum));
    }

    /** Works out a result for each node from the results for its arguments, and returns the root's. */
    public static <T> T fold(Expr root, BiFunction<Expr, List<T>, T> step) {
        return fold(root, new HashMap<>(), step);
    }

    /** The same, but nodes in {@code known} are not entered, and new results are added to it. */
    public static <T> T fold(Expr root, Map<Expr, T> known, BiFunction<Expr, List<T>, T> step) {
        Deque<Expr> pending = new ArrayDeque<>();
        pending.push(root);
        while (!pending.isEmpty()) {
            Expr node = pending.element();
            if (known.containsKey(node)) {
                pending.pop();
                continue;
            }
            List<T> args = new ArrayList<>(node.args().size());
            for (int i = node.args().size() - 1; i >= 0; i--) {
                T result = known.get(node.arg(i));
                if (result == null) {
                    pending.push(node.arg(i));
                } else {
                    args.add(result);
                }
            }
            if (args.size() == node.args().size()) {
                Collections.reverse(args);
                known.put(node, step.apply(node, args));
            }
        }
        return Ordered.get(known, root);
    }
}
