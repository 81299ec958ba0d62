package org.petersen.sbml.internal.equations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.system.Event;
import org.petersen.system.Guard;
import org.petersen.system.Variable;

/** Equations under construction, in which some values may be missing. */
final class EquationsDraft {
    final Map<String, Variable> variables = new LinkedHashMap<>();
    final Map<String, Expr> derivatives = new LinkedHashMap<>();
    final List<Expr> constraints = new ArrayList<>();
    final List<Event> events = new ArrayList<>();
    final List<Guard> guards = new ArrayList<>();

    /** The formula of each name that a user can select. */
    final Map<String, Expr> columns = new LinkedHashMap<>();

    /** What to say if a symbol that stands for a missing value turns out to be needed. */
    final Map<String, String> missing = new LinkedHashMap<>();

    final List<String> warnings = new ArrayList<>();

    Expr add(String id, Variable.Kind kind, Expr formula) {
        variables.put(id, new Variable(id, kind, formula, ""));
        return Expr.symbol(id);
    }

    /** A stand-in for a value that the file does not give. */
    Expr missing(SbmlElement owner, String cause) {
        String id = "sbml.missing." + missing.size();
        missing.put(id, String.valueOf(owner.meta().error(cause).getMessage()));
        return Expr.symbol(id);
    }

    /** The formulas of the assigned variables. */
    Map<String, Expr> assignments() {
        Map<String, Expr> formulas = new LinkedHashMap<>();
        variables.values().stream()
                .filter(variable -> variable.kind() == Variable.Kind.ASSIGNED)
                .forEach(variable -> formulas.put(variable.id(), variable.formula()));
        return formulas;
    }
}
