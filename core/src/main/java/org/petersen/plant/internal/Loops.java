package org.petersen.plant.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Unit;
import org.petersen.system.Guard;
import org.petersen.system.Variable;

/** Removes the algebraic loops that recycles make, by replacing one formula in each with its closed form. */
final class Loops {
    private final Ledger ledger;

    Loops(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Returns a unit whose feed must be lagged, if a loop has no closed form. */
    Optional<Unit> solve() {
        Deque<List<String>> pending = new ArrayDeque<>(loops(ledger.variables.keySet()));
        while (!pending.isEmpty()) {
            List<String> loop = pending.remove();
            // Without a feed in it, the circle is one of the user's formulas, which the equation system refuses.
            Optional<String> tear = loop.stream()
                    .filter(ledger.feeds::containsKey)
                    .max(Comparator.comparingInt(
                            id -> Ordered.get(ledger.feeds, id).in().size()));
            if (tear.isEmpty()) {
                continue;
            }
            Unit unit = Ordered.get(ledger.feeds, tear.get());
            Map<Expr, Expr> equations = new LinkedHashMap<>();
            loop.forEach(id -> equations.put(Expr.symbol(id), ledger.formula(id)));
            Optional<Expr> closed = Elimination.solve(equations, Expr.symbol(tear.get()));
            if (closed.isEmpty()) {
                return Optional.of(unit);
            }
            ledger.redefine(tear.get(), closed.get());
            if (tear.get().endsWith("." + Flow.Q)) {
                requireWayOut(unit, Expr.symbol(tear.get()));
            }
            pending.addAll(loops(new LinkedHashSet<>(loop)));
        }
        return Optional.empty();
    }

    private void requireWayOut(Unit unit, Expr flow) {
        Expr sound = Expr.of(Op.AND, Expr.of(Op.GE, flow, Expr.number(-1e-6)), Expr.of(Op.LT, flow, Expr.number(1e15)));
        ledger.system.guard(new Guard(
                Expr.of(Op.NOT, sound),
                flow,
                true,
                "unit '" + unit.id() + "': the flow in m3/d that balances its recycle is negative or endless",
                "Check the set flows, and that water can leave the loop."));
    }

    private List<List<String>> loops(Set<String> among) {
        Function<String, List<String>> needs = id -> Ordered.get(ledger.variables, id)
                                .kind()
                        == Variable.Kind.ASSIGNED
                ? ledger.formula(id).symbols().stream().filter(among::contains).toList()
                : List.of();
        return Dependencies.groups(among, needs).stream()
                .filter(group -> group.size() > 1)
                .toList();
    }
}
