package org.petersen.math.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;

/** Named formulas that may use each other, such as a model's parameters and derived quantities. Not thread-safe. */
public final class Definitions {
    private final Map<String, Expr> formulas;
    private final Map<Expr, Expr> expanded = new HashMap<>();

    public Definitions(Map<String, Expr> formulas) {
        this.formulas = Ordered.copyOf(formulas);
    }

    /**
     * The formula, simplified, with every defined name replaced, however deep.
     *
     * @throws InputException if the names that it needs define each other in a circle
     */
    public Expr expand(Expr formula) {
        for (List<String> group : Dependencies.groups(pending(formula), name -> pending(Ordered.get(formulas, name)))) {
            String name = group.get(0);
            Expr definition = Ordered.get(formulas, name);
            if (isCircle(group, formulas)) {
                throw new InputException("'" + String.join("', '", group)
                        + (group.size() > 1 ? "' are defined by each other." : "' is defined by itself.") + " Give "
                        + (group.size() > 1 ? "one of them" : "it") + " a value of its own.");
            }
            expanded.put(Expr.symbol(name), Graph.fold(definition, expanded, Simplifier::rebuild));
        }
        return Graph.fold(formula, expanded, Simplifier::rebuild);
    }

    /** The value of a formula, or empty if it needs something that has none. */
    public OptionalDouble value(Expr formula) {
        Expr result = expand(formula);
        return result.isNumber() ? OptionalDouble.of(result.value()) : OptionalDouble.empty();
    }

    /** The names and all that their formulas need, as {@link Dependencies#groups} orders them. */
    public static List<List<String>> groups(Collection<String> names, Map<String, Expr> formulas) {
        return Dependencies.groups(names, name -> needs(name, formulas));
    }

    /** The defined names among those {@link #groups}, each after what it needs. */
    public static List<String> closure(Collection<String> names, Map<String, Expr> formulas) {
        return groups(names, formulas).stream()
                .flatMap(List::stream)
                .filter(formulas::containsKey)
                .toList();
    }

    public static boolean isCircle(List<String> group, Map<String, Expr> formulas) {
        return Dependencies.isCircle(group, name -> needs(name, formulas));
    }

    private static Set<String> needs(String name, Map<String, Expr> formulas) {
        return formulas.getOrDefault(name, Expr.ZERO).symbols();
    }

    private List<String> pending(Expr formula) {
        return formula.symbols().stream()
                .filter(name -> formulas.containsKey(name) && !expanded.containsKey(Expr.symbol(name)))
                .toList();
    }
}
