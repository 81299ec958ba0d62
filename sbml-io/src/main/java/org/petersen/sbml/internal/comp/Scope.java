package org.petersen.sbml.internal.comp;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.mathml.MathMl;

/** What the names and formulas of one instance mean in the flat model. */
final class Scope {
    private static final int DEEPEST = 100;

    private final Instance instance;

    Scope(Instance instance) {
        this.instance = instance;
    }

    /** The flat id for an attribute that names an element. */
    String id(String id) {
        return id.isEmpty() ? id : instance.withId(id).map(Scope::flatId).orElse(instance.prefix + id);
    }

    String unit(String id) {
        return instance.unit(id)
                .map(InstancePart::last)
                .map(unit -> unit.isGone() ? "" : unit.flatId)
                .orElse(id);
    }

    private static String flatId(InstancePart part) {
        InstancePart last = part.last();
        if (last.isGone()) {
            throw new InputException("the " + last + " is deleted, but the model still uses it. Delete what uses it"
                    + " too, or replace it instead.");
        }
        return last.flatId;
    }

    /** One unit of this instance's time in the flat model's. */
    Expr time() {
        return factor(instance, "timeConversionFactor", 0);
    }

    /** One unit of this instance's reaction rates in the flat model's. */
    Expr rate() {
        return rate(instance, 0);
    }

    /** What to multiply a formula with that is assigned to a quantity. */
    Expr scale(String id) {
        return instance.withId(id).map(part -> scale(part, 0)).orElse(Expr.ONE);
    }

    Expr math(Expr formula) {
        return math(formula, Map.of());
    }

    /** A formula in which some names have a local meaning. */
    Expr math(Expr formula, Map<String, Expr> local) {
        return Graph.fold(formula, (node, args) -> switch (node.op()) {
            case NUMBER -> Expr.number(node.value(), unit(node.unit()));
            case TIME -> over(node, time());
            case SYMBOL ->
                Optional.ofNullable(local.get(node.name()))
                        .or(() -> instance.withId(node.name()).map(Scope::value))
                        .orElseGet(() -> Expr.symbol(id(node.name())));
            case CALL ->
                switch (node.name()) {
                    case MathMl.DELAY -> node.withArgs(List.of(args.get(0), times(args.get(1), time())));
                    case MathMl.RATE_OF -> times(node.withArgs(args), time());
                    default -> Expr.call(id(node.name()), args);
                };
            default -> node.withArgs(args);
        });
    }

    /** What a part's id means in the formulas of its own instance. */
    static Expr value(InstancePart part) {
        return value(part, 0);
    }

    private static Expr value(InstancePart part, int depth) {
        if (depth > DEEPEST) {
            throw new InputException("the conversion factor of the " + part + " depends on itself. Break the circle.");
        }
        Expr value = Expr.symbol(flatId(part));
        if (part.last().element instanceof SbmlReaction) {
            // A rate is in the units of the outermost model that took part in its replacement.
            Instance outermost = part.chain().stream()
                    .map(step -> step.owner)
                    .min(Comparator.comparingInt(owner -> owner.prefix.length()))
                    .orElseThrow();
            value = over(value, rate(outermost, depth));
        }
        return over(value, scale(part, depth));
    }

    private static Expr scale(InstancePart part, int depth) {
        Expr scale = Expr.ONE;
        for (InstancePart step : part.chain()) {
            for (InstancePart factor : step.multipliers) {
                scale = scale.times(value(factor, depth + 1));
            }
            for (InstancePart factor : step.divisors) {
                scale = scale.over(value(factor, depth + 1));
            }
        }
        return scale;
    }

    private static Expr rate(Instance instance, int depth) {
        return factor(instance, "extentConversionFactor", depth).over(factor(instance, "timeConversionFactor", depth));
    }

    private static Expr factor(Instance instance, String attribute, int depth) {
        InstancePart submodel = instance.submodel;
        if (submodel == null) {
            return Expr.ONE;
        }
        Expr own = submodel.owner
                .factor(submodel.xml(), attribute)
                .map(part -> value(part, depth + 1))
                .orElse(Expr.ONE);
        return factor(submodel.owner, attribute, depth).times(own);
    }

    /** Unlike {@link Expr#times}, this leaves the formula as it was written. */
    static Expr times(Expr formula, Expr factor) {
        return factor.is(1) ? formula : Expr.of(Op.MUL, formula, factor);
    }

    static Expr over(Expr formula, Expr divisor) {
        return divisor.is(1) ? formula : Expr.of(Op.DIV, formula, divisor);
    }
}
