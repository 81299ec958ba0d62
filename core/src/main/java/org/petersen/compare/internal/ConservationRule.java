package org.petersen.compare.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.model.internal.Unreadable;

/**
 * A conservation rule of one process: the unknowns times their weights, and the rest, sum to zero.
 *
 * @param sources the properties that it was combined from
 */
record ConservationRule(String property, Map<String, Expr> weights, Expr rest, Set<String> sources) {
    /** Empty if a content or a coefficient that it needs is not known. */
    static Optional<ConservationRule> of(Model model, Process process, String property) {
        Map<String, Expr> weights = new LinkedHashMap<>();
        Expr rest = Expr.ZERO;
        for (Component component : model.components()) {
            Expr coefficient = process.coefficient(component.id());
            Expr content = component.content(property);
            if (coefficient.is(0) || content.is(0)) {
                continue;
            }
            if (content.equals(Process.UNKNOWN) || Unreadable.occursIn(content) || Unreadable.occursIn(coefficient)) {
                return Optional.empty();
            }
            Expr weight = times(content, conversion(model, component));
            if (coefficient.equals(Process.UNKNOWN)) {
                weights.put(component.id(), weight);
            } else {
                rest = rest.is(0) ? times(coefficient, weight) : Expr.of(Op.ADD, rest, times(coefficient, weight));
            }
        }
        return Optional.of(new ConservationRule(property, weights, rest, Set.of(property)));
    }

    /** A factor of 1 only carries a unit, and would clutter the solution. */
    private static Expr conversion(Model model, Component component) {
        return component
                .conversionFactor()
                .filter(id -> !model.formulas().getOrDefault(id, Expr.ZERO).is(1))
                .map(Expr::symbol)
                .orElse(Expr.ONE);
    }

    /** Unlike {@link Expr#times} it leaves numbers apart, so that the algebra stays exact. */
    private static Expr times(Expr a, Expr b) {
        return a.is(1) ? b : b.is(1) ? a : Expr.of(Op.MUL, a, b);
    }

    /** This rule with an unknown eliminated by another. */
    ConservationRule without(String unknown, ConservationRule pivot) {
        Expr weight = weights.get(unknown);
        if (weight == null) {
            return this;
        }
        Expr ratio = Expr.of(Op.DIV, weight, Ordered.get(pivot.weights, unknown));
        Map<String, Expr> left = new LinkedHashMap<>(weights);
        pivot.weights.forEach((id, other) -> left.put(id, less(weights.getOrDefault(id, Expr.ZERO), ratio, other)));
        left.remove(unknown);
        left.values().removeIf(value -> value.is(0));
        Set<String> all = new LinkedHashSet<>(pivot.sources);
        all.addAll(sources);
        return new ConservationRule(property, left, less(rest, ratio, pivot.rest), all);
    }

    private static Expr less(Expr value, Expr ratio, Expr other) {
        return Legible.of(Expr.of(Op.SUB, value, times(ratio, other)));
    }

    /** The unknown's value if any others are zero. */
    Expr solution(String unknown) {
        return Legible.of(Expr.of(Op.DIV, Expr.of(Op.NEG, rest), Ordered.get(weights, unknown)));
    }
}
