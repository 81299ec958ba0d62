package org.petersen.compare.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/** A value for every variable, and what formulas come to there. Not thread-safe. */
final class Point {
    private final Map<String, Double> values;
    private final Map<Expr, Estimate> known = new HashMap<>();

    Point(Map<String, Double> values) {
        this.values = values;
    }

    Estimate of(Expr formula) {
        Estimate ready = known.get(formula);
        return ready != null ? ready : Graph.fold(formula, known, this::step);
    }

    double value(String variable) {
        return Ordered.get(values, variable);
    }

    Point with(String variable, double value) {
        return new Point(Ordered.with(values, variable, value));
    }

    /** Halfway to another point, on a logarithmic scale where there is one. */
    Point towards(Point other) {
        Map<String, Double> middle = new HashMap<>();
        values.forEach((variable, own) -> {
            double far = other.value(variable);
            middle.put(variable, own > 0 && far > 0 ? own * Math.sqrt(far / own) : (own + far) / 2);
        });
        return new Point(middle);
    }

    private Estimate step(Expr node, List<Estimate> args) {
        Double value =
                node.op() == Op.SYMBOL ? values.get(node.name()) : node.op() == Op.TIME ? values.get("time") : null;
        return value == null ? Estimate.apply(node, args) : Estimate.of(value);
    }
}
