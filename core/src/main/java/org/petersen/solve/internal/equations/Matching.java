package org.petersen.solve.internal.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.system.EquationSystem;
import org.petersen.system.Variable;

/** Pairs each algebraic variable with a constraint that holds it, so that the Jacobian has a diagonal. */
final class Matching {
    private final List<List<String>> candidates = new ArrayList<>();
    private final Map<String, Integer> constraintOf = new HashMap<>();

    private Matching() {}

    /** The constraints, in the order of their variables. */
    static List<Expr> order(EquationSystem system, List<Expr> constraints) {
        List<String> unknowns = system.variables(Variable.Kind.ALGEBRAIC).stream()
                .map(Variable::id)
                .toList();
        Set<String> isUnknown = Set.copyOf(unknowns);
        Matching matching = new Matching();
        for (int i = 0; i < constraints.size(); i++) {
            matching.candidates.add(constraints.get(i).symbols().stream()
                    .filter(isUnknown::contains)
                    .toList());
            matching.place(i, new HashSet<>());
        }
        List<Expr> ordered = new ArrayList<>();
        for (String id : unknowns) {
            Integer constraint = matching.constraintOf.get(id);
            if (constraint == null) {
                throw new InputException(system.name() + ": no algebraic rule is left to determine '" + id
                        + "'. Each rule must contain a variable of its own that nothing else determines.");
            }
            ordered.add(constraints.get(constraint));
        }
        return ordered;
    }

    /** Finds a free variable for a constraint, moving others aside if need be. */
    private boolean place(int constraint, Set<String> tried) {
        for (String id : candidates.get(constraint)) {
            if (constraintOf.putIfAbsent(id, constraint) == null) {
                return true;
            }
        }
        for (String id : candidates.get(constraint)) {
            if (tried.add(id) && place(Ordered.get(constraintOf, id), tried)) {
                constraintOf.put(id, constraint);
                return true;
            }
        }
        return false;
    }
}
