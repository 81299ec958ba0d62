package org.petersen.plant.internal;

import static org.petersen.math.internal.Simplifier.build;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Phase;

/**
 * Water with what it carries, as formulas.
 *
 * @param concentrations of the model's transported components
 */
public record Flow(Model model, Expr rate, Expr temperature, Map<String, Expr> concentrations) {
    public static final String Q = "Q";
    public static final String T = "T";

    static Flow of(Model model, Expr rate, Expr temperature, Function<Component, Expr> concentration) {
        Map<String, Expr> concentrations = new LinkedHashMap<>();
        model.transported().forEach(component -> concentrations.put(component.id(), concentration.apply(component)));
        return new Flow(model, rate, temperature, concentrations);
    }

    /** The variables {@code name.Q}, {@code name.T} and so on. */
    static Flow named(String name, Model model) {
        return of(model, variable(name, Q), variable(name, T), component -> variable(name, component.id()));
    }

    /** The plant variable {@code owner.key}. */
    public static Expr variable(String owner, String key) {
        return Expr.symbol(owner + "." + key);
    }

    /** The flow-weighted mixture. Without any flow, everything in it is 0. */
    static Flow mix(List<Flow> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Expr total = Expr.sum(parts.stream().map(Flow::rate).toList());
        Function<Function<Flow, Expr>, Expr> mean = quantity -> Expr.sum(parts.stream()
                .map(part -> ratio(part.rate, total).times(quantity.apply(part)))
                .toList());
        return of(parts.get(0).model, total, mean.apply(Flow::temperature), c -> mean.apply(part -> part.get(c)));
    }

    /** A part over its whole, or 0 where there is no whole. */
    public static Expr ratio(Expr part, Expr whole) {
        return Expr.choose(build(Op.GT, whole, Expr.ZERO), part.over(whole), Expr.ZERO);
    }

    Expr get(Component component) {
        return Ordered.get(concentrations, component.id());
    }

    Flow withRate(Expr other) {
        return new Flow(model, other, temperature, concentrations);
    }

    /** The same water, with its particulates thickened or thinned by a factor. */
    Flow separated(Expr otherRate, Expr factor) {
        return of(model, otherRate, temperature, c -> c.phase() == Phase.PARTICULATE ? factor.times(get(c)) : get(c));
    }
}
