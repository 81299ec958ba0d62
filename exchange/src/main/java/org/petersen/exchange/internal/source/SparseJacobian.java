package org.petersen.exchange.internal.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Derivatives;

/** The exact derivatives of the rates by the states, row by row. The diagonal is always there. */
final class SparseJacobian {
    final List<Expr> entries = new ArrayList<>();
    final List<Integer> columns = new ArrayList<>();
    /** Where each row begins among the entries, and then where the last one ends. */
    final List<Integer> rowStarts = new ArrayList<>(List.of(0));

    SparseJacobian(List<Expr> rates, List<Expr> states) {
        Map<Expr, Integer> places = new HashMap<>();
        states.forEach(state -> places.put(state, places.size()));
        for (Map<Expr, Expr> gradient : Derivatives.gradients(rates, places.keySet())) {
            Map<Integer, Expr> row = new TreeMap<>(Map.of(rowStarts.size() - 1, Expr.ZERO));
            gradient.forEach((state, slope) -> row.put(Ordered.get(places, state), slope));
            columns.addAll(row.keySet());
            entries.addAll(row.values());
            rowStarts.add(entries.size());
        }
    }
}
