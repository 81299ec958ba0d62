package org.petersen.compare.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.compare.Difference;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Compartment;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Part;
import org.petersen.model.Process;
import org.petersen.model.Quantity;
import org.petersen.model.internal.Unreadable;

/** One of two models that are set side by side. Not thread-safe. */
final class Side {
    private final Model model;
    private final Map<String, Quantity> quantities = new LinkedHashMap<>();
    private final Map<String, Process> processes = new LinkedHashMap<>();
    private final Map<String, Expr> definitions = new LinkedHashMap<>();
    private final Set<String> used = new LinkedHashSet<>();
    private final Definitions values;

    Side(Model model) {
        this.model = model;
        model.quantities().forEach(quantity -> quantities.put(quantity.id(), quantity));
        model.processes().forEach(process -> processes.put(process.id(), process));
        model.formulas().forEach((id, formula) -> {
            if (quantity(id) instanceof Derived || !formula.symbols().isEmpty()) {
                definitions.put(id, formula);
            }
        });
        formulas().filter(formula -> !Unreadable.occursIn(formula)).forEach(formula -> used.addAll(formula.symbols()));
        used.remove(Process.UNKNOWN.name());
        model.components().forEach(component -> component.conversionFactor().ifPresent(used::add));
        used.forEach(id -> quantities.putIfAbsent(id, withoutValue(Label.of(id))));
        values = new Definitions(model.formulas());
    }

    static Parameter withoutValue(Label label) {
        return new Parameter(label, Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty(), "", false);
    }

    private Stream<Expr> formulas() {
        return Stream.of(
                        model.processes().stream().flatMap(process -> process.stoichiometry().values().stream()),
                        model.processes().stream().flatMap(process -> process.rate().stream()),
                        model.components().stream().flatMap(component -> component.contents().values().stream()),
                        definitions.values().stream())
                .flatMap(Function.identity());
    }

    Model model() {
        return model;
    }

    /** With a parameter that has no value for each name that is used but not declared. */
    Collection<Quantity> quantities() {
        return quantities.values();
    }

    Quantity quantity(String id) {
        return Ordered.get(quantities, id);
    }

    Process process(String id) {
        return Ordered.get(processes, id);
    }

    List<String> processIds() {
        return List.copyOf(processes.keySet());
    }

    /** The formulas of derived quantities, and of parameters that follow from others. */
    Map<String, Expr> definitions() {
        return definitions;
    }

    List<Quantity> defined() {
        return definitions.keySet().stream().map(this::quantity).toList();
    }

    /** The parameters that are plain numbers, or have no value. */
    List<Quantity> free() {
        return quantities.values().stream()
                .filter(quantity -> quantity instanceof Parameter && !definitions.containsKey(quantity.id()))
                .toList();
    }

    boolean uses(String id) {
        return used.contains(id);
    }

    /** Whether a defined quantity matters for its own sake, and not only as a step towards a rate. */
    boolean isResult(String id) {
        return definitions.containsKey(id)
                && (!uses(id) || (quantity(id) instanceof Derived derived && derived.composite()));
    }

    boolean isFixed(String id) {
        return quantity(id) instanceof Parameter parameter && parameter.fixed();
    }

    /** At the model's own parameter values. */
    OptionalDouble value(Expr formula) {
        try {
            return values.value(formula);
        } catch (InputException e) {
            throw e.at(model.about().source());
        }
    }

    /** A parameter's value, a compartment's size or a component's initial concentration. */
    OptionalDouble value(String id) {
        Quantity quantity = quantity(id);
        if (quantity instanceof Component component) {
            return component.initial().map(this::value).orElse(OptionalDouble.empty());
        }
        return quantity instanceof Compartment volume ? OptionalDouble.of(volume.size()) : value(Expr.symbol(id));
    }

    /** What a unit of the rate does to the component's concentration. */
    Expr effect(Process process, Component component) {
        Expr coefficient = process.coefficient(component.id());
        if (coefficient.equals(Process.UNKNOWN)) {
            return coefficient;
        }
        Expr factor = component.conversionFactor().map(Expr::symbol).orElse(Expr.ONE);
        OptionalDouble number = value(factor);
        Expr amount = coefficient.times(number.isPresent() ? Expr.number(number.getAsDouble()) : factor);
        return process.compartment().equals(component.compartment())
                ? amount
                : amount.times(Expr.symbol(process.compartment())).over(Expr.symbol(component.compartment()));
    }

    Difference.Site site(Part part, Object text) {
        return new Difference.Site(part, model.place(part).orElse(model.about().source()), text.toString());
    }

    /** A process as messages name it. */
    String title(String process) {
        String name = process(process).name();
        return "'" + (name.isEmpty() ? process : name) + "'";
    }
}
