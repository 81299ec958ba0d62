package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.math.internal.Algebra;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.internal.AmountUnits;

/** One process with the components that it changes, and the terms of its balances. Not thread-safe. */
final class Row {
    private static final int LONGEST_FORMULA = 200;

    private final Model model;
    private final Process process;
    private final IdentityHashMap<Component, Expr> yields = new IdentityHashMap<>();
    private final List<Component> involved;
    private final Map<Property, Optional<Expr>> formulas = new HashMap<>();

    private Row(Model model, Process process) {
        this.model = model;
        this.process = process;
        involved = model.components().stream()
                .filter(component -> !process.coefficient(component.id()).is(0))
                .toList();
        involved.forEach(component -> yields.put(component, component.yieldIn(process)));
    }

    static List<Row> all(Model model) {
        return model.processes().stream()
                .map(process -> new Row(model, process))
                .toList();
    }

    String id() {
        return process.id();
    }

    Process process() {
        return process;
    }

    List<Component> involved() {
        return involved;
    }

    Expr coefficient(Component component) {
        return process.coefficient(component.id());
    }

    /** The coefficient times the component's conversion factor. */
    Expr yieldOf(Component component) {
        return yields.getOrDefault(component, Expr.ZERO);
    }

    /** Those of its components that hold a property. */
    List<Component> holding(Property property) {
        return involved.stream()
                .filter(component -> !component.content(property.id()).is(0))
                .toList();
    }

    boolean conserves(Property property) {
        List<String> only = model.conservedFor().get(id());
        return property.conserved() && (only == null || only.contains(property.id()));
    }

    /** Coefficient times content, for each component that {@link #holding holds} the property. */
    List<Amount> terms(Property property, Values point) {
        List<Amount> terms = new ArrayList<>();
        for (Component component : involved) {
            Expr content = component.content(property.id());
            if (!content.is(0)) {
                terms.add(point.of(yieldOf(component)).times(point.of(content)));
            }
        }
        return terms;
    }

    double residual(Property property, Values point) {
        return Amount.sum(terms(property, point));
    }

    boolean closes(Property property, Values point) {
        return Amount.cancel(terms(property, point));
    }

    /** The coefficients and contents that a balance is made of. */
    List<Expr> parts(Property property) {
        return holding(property).stream()
                .flatMap(component -> Stream.of(yieldOf(component), component.content(property.id())))
                .toList();
    }

    /** The residual in terms of the parameters, however long. */
    Expr sum(Property property) {
        Map<String, Expr> values = model.formulas();
        Map<String, Expr> ones = new HashMap<>();
        involved.forEach(component -> component
                .conversionFactor()
                .filter(id -> values.getOrDefault(id, Expr.ZERO).is(1))
                .ifPresent(id -> ones.put(id, Expr.ONE)));
        return Algebra.tidy(Expr.sum(holding(property).stream()
                .map(component -> yieldOf(component).substitute(ones).times(component.content(property.id())))
                .toList()));
    }

    /** The residual in terms of the parameters, if that is short enough to read. */
    Optional<Expr> formula(Property property) {
        return formulas.computeIfAbsent(
                property,
                key -> Optional.of(key)
                        .filter(p -> parts(p).stream()
                                .noneMatch(part -> part.symbols().contains(Process.UNKNOWN.name())))
                        .map(this::sum)
                        .filter(sum -> Algebra.length(sum) <= LONGEST_FORMULA));
    }

    /** Such as "loses 0.06 g N per g COD". A process is measured in a component whose coefficient is 1 or -1. */
    String change(Property property, double residual, Values point) {
        String extent = involved.stream()
                .filter(c -> coefficient(c).symbols().isEmpty()
                        && Math.abs(point.of(yieldOf(c)).value()) == 1)
                .flatMap(c -> AmountUnits.amountIn(c.unit()).stream())
                // A table in mg/L may have borrowed contents per g, which are the same numbers.
                .map(unit -> unit.startsWith("mg") && property.unit().startsWith("g") ? unit.substring(1) : unit)
                .findFirst()
                .orElse("unit of its rate");
        return Wording.change(residual, property.unit(), property.id()) + " per " + extent;
    }
}
