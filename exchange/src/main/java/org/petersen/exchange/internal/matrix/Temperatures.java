package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Process;
import org.petersen.model.Quantity;
import org.petersen.model.Role;

/** Makes the processes follow a column of factors per degree: {@code value * theta^(T - 20)}. */
final class Temperatures {
    private static final double USUAL = 20;

    private Temperatures() {}

    static Model applied(Model model, Inventory inventory, Formulas formulas) {
        List<Entry> entries = inventory.all(Kind.PARAMETER).stream()
                .filter(entry -> entry.get(Field.THETA)
                        .filter(cell ->
                                !Looks.empty(cell) && !formulas.read(cell).is(1))
                        .isPresent())
                .toList();
        if (entries.isEmpty()) {
            return model;
        }
        Set<String> taken =
                model.quantities().stream().map(Quantity::id).collect(Collectors.toCollection(HashSet::new));
        List<Parameter> parameters = new ArrayList<>(model.parameters());
        List<Derived> derived = new ArrayList<>(model.derived());
        double reference = entries.get(0).celsius.orElse(USUAL);
        String temperature = model.find(Role.TEMPERATURE).map(Quantity::id).orElseGet(() -> {
            String id = Names.claim("T", taken);
            parameters.add(Parameter.of(
                    new Label(id, "temperature", "degC", "", List.of(), Set.of(Role.TEMPERATURE)), reference));
            return id;
        });
        Map<String, Expr> warmed = new HashMap<>();
        for (Entry entry : entries) {
            Cell cell = entry.get(Field.THETA).orElseThrow();
            Expr theta = formulas.read(cell).simplify();
            if (!theta.isNumber() || theta.value() < 0.5 || theta.value() > 2) {
                inventory.warn(
                        cell,
                        "'" + cell.text() + "' is no factor per degree, which would be near 1, and is passed over.");
                continue;
            }
            String factor = Names.claim("theta_" + entry.id(), taken);
            String id = Names.claim(entry.id() + "_T", taken);
            parameters.add(Parameter.of(Label.of(factor, "-"), theta.value()));
            Expr degrees = Expr.symbol(temperature).minus(Expr.number(entry.celsius.orElse(USUAL)));
            Expr formula = Expr.symbol(entry.id()).times(Expr.of(Op.POW, Expr.symbol(factor), degrees));
            derived.add(new Derived(Label.of(id, Attributes.label(entry).unit()), formula, false));
            warmed.put(entry.id(), Expr.symbol(id));
        }
        inventory.note(
                entries.get(0).get(Field.THETA).orElseThrow(),
                "this column is read as factors per degree, so that " + "the processes use value * theta^("
                        + temperature + " - " + Numbers.exact(reference) + ").");
        derived.replaceAll(quantity -> model.derived().contains(quantity)
                ? new Derived(quantity.label(), quantity.formula().substitute(warmed), quantity.composite())
                : quantity);
        return model.toBuilder()
                .parameters(parameters)
                .derived(derived)
                .processes(model.processes().stream()
                        .map(process -> substituted(process, warmed))
                        .toList())
                .build();
    }

    private static Process substituted(Process process, Map<String, Expr> warmed) {
        Map<String, Expr> coefficients = new LinkedHashMap<>(process.stoichiometry());
        coefficients.replaceAll((component, coefficient) -> coefficient.substitute(warmed));
        return new Process(
                process.id(),
                process.name(),
                process.compartment(),
                coefficients,
                process.rate().map(rate -> rate.substitute(warmed)),
                process.exchange());
    }
}
