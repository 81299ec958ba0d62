package org.petersen.solve.internal.equations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.system.Variable;

/** The formulas that hold at the start, each after those that it needs. Immutable. */
public final class StartValues {
    private final Layout layout;
    private final Map<String, Expr> formulas = new LinkedHashMap<>();

    StartValues(Equations equations) {
        layout = equations.layout();
        Map<String, Expr> all = new LinkedHashMap<>();
        for (Variable variable : equations.system().variables().values()) {
            if (variable.kind() != Variable.Kind.ASSIGNED) {
                all.put(variable.id(), equations.expand(variable.formula()));
            }
        }
        for (List<String> group : Dependencies.groups(
                all.keySet(),
                id -> Ordered.get(all, id).symbols().stream()
                        .filter(all::containsKey)
                        .toList())) {
            formulas.put(group.get(0), Ordered.get(all, group.get(0)));
        }
    }

    /** Fills in the start values, but for those that are given. The time must be in its slot. */
    public void fill(double[] values, Map<String, Double> given) {
        Map<Expr, Double> known = new HashMap<>();
        formulas.forEach((id, formula) -> {
            Double value = given.get(id);
            values[layout.slot(id)] = value != null ? value : layout.evaluate(formula, values, known);
        });
    }
}
