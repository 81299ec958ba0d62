package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Arithmetic;
import org.petersen.math.internal.Definitions;
import org.petersen.math.internal.Graph;

/**
 * The values of formulas at one point. Formulas are evaluated as written, because algebra would take {@code x - x} and
 * {@code 0*x} for 0 even where x has no value. Not thread-safe.
 */
final class Values {
    private static final int DEEPEST = 100;

    private final Map<String, Expr> formulas;
    private final Map<String, Double> set;
    private final Map<Expr, Amount> known = new HashMap<>();

    /** The numbers that are {@code set} win over the formulas. The time is set as {@code time}. */
    Values(Map<String, Expr> formulas, Map<String, Double> set) {
        this.formulas = formulas;
        this.set = set;

        known.put(Expr.TIME, Amount.of(set.getOrDefault(Expr.TIME.toString(), 0.0)));
    }

    /** The point as it was first set, with some quantities at other values. */
    Values with(Map<String, Double> others) {
        Values values = new Values(formulas, set);
        others.forEach((id, value) -> values.known.put(Expr.symbol(id), Amount.of(value)));
        return values;
    }

    /** The same point, with other numbers in place of some that the formulas hold. */
    Values withNumbers(Map<Expr, Double> numbers) {
        Values values = new Values(formulas, set);
        numbers.forEach((number, value) -> values.known.put(number, Amount.of(value)));
        return values;
    }

    /** Every node of the formulas, and of the definitions that they need, however deep. */
    List<Expr> reach(Collection<Expr> roots) {
        List<Expr> all = new ArrayList<>(roots);
        List<String> names =
                roots.stream().flatMap(root -> root.symbols().stream()).toList();
        Definitions.closure(names, formulas).forEach(id -> all.add(Ordered.get(formulas, id)));
        return Graph.nodes(all);
    }

    Amount of(String id) {
        return of(Expr.symbol(id));
    }

    /** The value, which is NaN if the formula needs something that has none. */
    Amount of(Expr formula) {
        Amount ready = known.get(formula);
        if (ready != null) {
            return ready;
        }
        Amount quick = direct(formula, 0);
        if (quick != null) {
            return quick;
        }
        set.forEach((id, value) -> known.putIfAbsent(Expr.symbol(id), Amount.of(value)));
        for (List<String> group : Dependencies.groups(pending(formula), id -> pending(Ordered.get(formulas, id)))) {
            for (String id : group) {
                known.put(
                        Expr.symbol(id),
                        Definitions.isCircle(group, formulas)
                                ? Amount.UNKNOWN
                                : Graph.fold(Ordered.get(formulas, id), known, Values::apply));
            }
        }
        return Graph.fold(formula, known, Values::apply);
    }

    /** By plain recursion, which is several times faster. Null where that goes too deep, as it does in a circle. */
    private @Nullable Amount direct(Expr node, int depth) {
        Amount result = known.get(node);
        if (result != null || depth > DEEPEST) {
            return result;
        }
        Double number = node.op() == Op.SYMBOL ? set.get(node.name()) : null;
        if (number != null) {
            return Amount.of(number);
        }
        Expr definition = node.op() == Op.SYMBOL ? formulas.get(node.name()) : null;
        List<Amount> args = new ArrayList<>(node.args().size());
        for (Expr arg : definition == null ? node.args() : List.of(definition)) {
            Amount value = direct(arg, depth + 1);
            if (value == null) {
                return null;
            }
            args.add(value);
        }
        result = definition == null ? apply(node, args) : args.get(0);
        known.put(node, result);
        return result;
    }

    /** Why a formula has no finite value, in words. */
    String whyUnknown(Expr formula) {
        for (List<String> group : Definitions.groups(formula.symbols(), formulas)) {
            String id = group.get(0);
            if (of(id).known()) {
                continue;
            }
            if (!formulas.containsKey(id)) {
                return "'" + id + "' has no value";
            }
            return Definitions.isCircle(group, formulas)
                    ? "'" + id + "' is defined in terms of itself"
                    : "in '" + id + "', " + fault(Ordered.get(formulas, id));
        }
        return fault(formula);
    }

    private String fault(Expr formula) {
        return Graph.nodes(List.of(formula)).stream()
                .filter(node -> node.op() == Op.CALL)
                .findFirst()
                .map(call -> "the function '" + call.name() + "' is not defined")
                .orElseGet(() -> formula.isNumber()
                        ? formula + " is not a finite number"
                        : formula + " gives " + Numbers.rounded(of(formula).value()));
    }

    private List<String> pending(Expr formula) {
        return formula.symbols().stream()
                .filter(id -> formulas.containsKey(id) && !known.containsKey(Expr.symbol(id)))
                .toList();
    }

    private static Amount apply(Expr node, List<Amount> args) {
        Op op = node.op();
        if (op == Op.NUMBER) {
            return Amount.of(node.value());
        }
        if (op == Op.IF && !Double.isNaN(args.get(0).value())) {
            return args.get(args.get(0).value() != 0 ? 1 : 2);
        }
        // A comparison or a power could turn NaN into an ordinary number.
        if (op == Op.SYMBOL || op == Op.CALL || args.stream().anyMatch(arg -> Double.isNaN(arg.value()))) {
            return Amount.UNKNOWN;
        }
        Amount a = args.get(0);
        if (args.size() == 1) {
            return op == Op.NEG ? a.negate() : Amount.of(Arithmetic.apply(op, a.value()));
        }
        Amount b = args.get(1);
        double value = Arithmetic.apply(op, a.value(), b.value());
        return switch (op) {
            case ADD, SUB -> new Amount(value, a.scale() + b.scale());
            case MUL -> a.times(b);
            case DIV -> new Amount(value, a.scale() / Math.abs(b.value()));
            case MIN, MAX -> value == a.value() ? a : b;
            default -> Amount.of(value);
        };
    }
}
