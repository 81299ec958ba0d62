package org.petersen.sbml.internal.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.system.EquationSystem;
import org.petersen.system.Event;

/** The equations of a document. A value that is missing is refused only when something needs it. Immutable. */
public final class SbmlEquations {
    private final String source;
    private final Map<String, Expr> columns;
    private final List<String> defaultColumns;
    private final List<String> warnings;

    /** Why a variable has no value. */
    private final Map<String, String> lacking;

    private final Optional<String> fault;
    private final EquationSystem.Builder builder;

    SbmlEquations(String source, String timeUnit, EquationsDraft draft, List<String> defaultColumns) {
        this.source = source;
        this.defaultColumns = List.copyOf(defaultColumns);
        columns = Ordered.copyOf(draft.columns);
        warnings = List.copyOf(draft.warnings);
        lacking = new HashMap<>(draft.missing);
        Function<String, Set<String>> needs = id -> draft.variables.containsKey(id)
                ? Ordered.get(draft.variables, id).formula().symbols()
                : Set.of();
        for (List<String> group : Dependencies.groups(draft.variables.keySet(), needs)) {
            lack(group.stream().flatMap(id -> needs.apply(id).stream()))
                    .ifPresent(cause -> group.forEach(id -> lacking.put(id, cause)));
        }
        fault = lack(needed(draft));
        builder = EquationSystem.builder(source).timeUnit(timeUnit);
        draft.variables.values().stream()
                .filter(variable -> !lacking.containsKey(variable.id()))
                .forEach(builder::add);
        draft.derivatives.forEach(builder::derivative);
        draft.constraints.forEach(builder::constraint);
        draft.events.forEach(builder::event);
        draft.guards.forEach(builder::guard);
    }

    private static Stream<String> needed(EquationsDraft draft) {
        List<Expr> formulas = new ArrayList<>(draft.derivatives.values());
        formulas.addAll(draft.constraints);
        draft.guards.forEach(guard -> formulas.add(guard.violated()));
        List<String> changed = new ArrayList<>(draft.derivatives.keySet());
        for (Event event : draft.events) {
            formulas.addAll(event.formulas());
            changed.addAll(event.assignments().keySet());
        }
        return Stream.concat(
                changed.stream(),
                Graph.nodes(formulas).stream()
                        .filter(node -> node.op() == Op.SYMBOL)
                        .map(Expr::name));
    }

    private Optional<String> lack(Stream<String> ids) {
        return ids.filter(lacking::containsKey).findFirst().map(lacking::get);
    }

    public EquationSystem system() {
        if (fault.isPresent()) {
            throw new InputException(fault.get()).at(source);
        }
        return builder.build();
    }

    /** Every table has the time, so that name is passed over unless it is a quantity's. */
    public List<String> besidesTime(List<String> names) {
        return names.stream()
                .map(String::strip)
                .filter(name -> columns.containsKey(name) || !name.equalsIgnoreCase("time"))
                .distinct()
                .toList();
    }

    public Expr select(String name) {
        Expr formula = columns.get(name);
        if (formula == null) {
            throw unknown(name, columns.keySet()).at(source);
        }
        Optional<String> cause = lack(formula.symbols().stream());
        if (cause.isPresent()) {
            throw new InputException(source + ": '" + name + "' cannot be computed: " + cause.get());
        }
        return formula;
    }

    static InputException unknown(String name, Set<String> known) {
        List<String> alike = known.stream()
                .filter(other -> other.startsWith("[") == name.startsWith("["))
                .toList();
        String local = known.stream()
                .filter(other -> other.endsWith("." + name) || other.endsWith("__" + name))
                .findFirst()
                .map(other -> " Did you mean '" + other + "'?")
                .orElse("");
        String kind = name.startsWith("[") ? "species" : "quantity";
        return new InputException(
                "the model has no " + kind + " '" + name + "'." + (local.isEmpty() ? Names.hint(name, alike) : local));
    }

    public List<String> defaultColumns() {
        return defaultColumns;
    }

    public List<String> warnings() {
        return warnings;
    }
}
