package org.petersen.check.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.math.internal.Graph;
import org.petersen.model.Model;

/** Works out the units of a model's formulas. An empty unit is not known, and fits anything. Not thread-safe. */
final class FormulaUnits {
    private final Map<String, Optional<Dimension>> texts = new HashMap<>();
    private final Map<String, Dimension> quantities = new HashMap<>();
    private final Values values;

    FormulaUnits(Model model, Values values) {
        this.values = values;
        model.quantities()
                .forEach(quantity -> parse(quantity.unit()).ifPresent(unit -> quantities.put(quantity.id(), unit)));
        Map<String, Expr> formulas = model.formulas();
        for (List<String> group : Definitions.groups(formulas.keySet(), formulas)) {
            String id = group.get(0);
            if (!quantities.containsKey(id) && formulas.containsKey(id)) {
                of(Ordered.get(formulas, id), clash -> {}).ifPresent(unit -> quantities.put(id, unit));
            }
        }
    }

    Optional<Dimension> parse(String text) {
        return texts.computeIfAbsent(text, Dimension::parse);
    }

    Optional<Dimension> of(String id) {
        return Optional.ofNullable(quantities.get(id));
    }

    /** The unit of a formula. Each place where it contradicts itself goes to {@code clashes}, as a phrase. */
    Optional<Dimension> of(Expr formula, Consumer<String> clashes) {
        return Graph.fold(formula, (node, args) -> unit(node, args, clashes));
    }

    private Optional<Dimension> unit(Expr node, List<Optional<Dimension>> args, Consumer<String> clashes) {
        return switch (node.op()) {
            // SBML makes every number carry a unit, so "dimensionless" there says no more than none.
            case NUMBER -> parse(node.unit()).filter(unit -> !unit.written().isEmpty());
            case SYMBOL -> of(node.name());
            case TIME, CALL, QUOTIENT -> Optional.empty();
            case NEG, ABS, FLOOR, CEIL -> args.get(0);
            case ADD, SUB, MIN, MAX, REM -> common(node, args, 0, clashes);
            case IF -> common(node, args, 1, clashes);
            case LT, LE, GT, GE, EQ, NE -> {
                common(node, args, 0, clashes);
                yield Optional.of(Dimension.NONE);
            }
            case MUL -> args.get(0).flatMap(a -> args.get(1).map(a::times));
            case DIV ->
                node.arg(0).is(1) && args.get(0).isEmpty()
                        ? args.get(1).filter(Dimension::isPure)
                        : args.get(0).flatMap(a -> args.get(1).map(a::over));
            case SQRT -> args.get(0).map(unit -> unit.toThe(0.5));
            case POW -> {
                args.get(1).ifPresent(unit -> requirePure(node.arg(1), unit, clashes));
                double power = values.of(node.arg(1)).value();
                boolean pure = node.arg(0).isNumber()
                        && args.get(0).isEmpty()
                        && !node.arg(1).symbols().isEmpty();
                yield pure
                        ? Optional.of(Dimension.NONE)
                                .filter(none -> !node.arg(0).is(10))
                        : args.get(0)
                                .filter(unit -> unit.isPure() || Double.isFinite(power))
                                .map(unit -> unit.isPure() ? unit : unit.toThe(power));
            }
            case EXP -> {
                args.get(0).ifPresent(unit -> requirePure(node.arg(0), unit, clashes));
                yield Optional.of(Dimension.NONE);
            }
            default -> Optional.of(Dimension.NONE);
        };
    }

    /** Degrees may stand in an exponent, as in the usual {@code theta^(T - 20)}. */
    private static void requirePure(Expr exponent, Dimension unit, Consumer<String> clashes) {
        if (!unit.powers().containsKey("kelvin") && !unit.loose().fits(Dimension.NONE)) {
            clashes.accept("has the exponent " + Wording.brief(exponent) + " in " + unit + ", which must have no unit");
        }
    }

    private static Optional<Dimension> common(
            Expr node, List<Optional<Dimension>> args, int first, Consumer<String> clashes) {
        Dimension a = args.get(first).orElse(null);
        Dimension b = args.get(first + 1).orElse(null);
        if (a == null || b == null) {
            return Optional.ofNullable(a == null ? b : a);
        }
        // People write "-" for a ratio such as g N/g COD.
        if (!(a.isPure() || b.isPure() ? a.loose() : a).fits(b)) {
            clashes.accept("mixes " + Wording.brief(node.arg(first)) + " in " + a + " with "
                    + Wording.brief(node.arg(first + 1)) + " in " + b);
            return Optional.empty();
        }
        return Optional.of(a.vague() || (a.isPure() && !b.vague() && !b.isPure()) ? b : a);
    }
}
