package org.petersen.system.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Process;
import org.petersen.model.Quantity;
import org.petersen.system.Guard;

/** A model's processes as equations, in the model's own ids. A batch reactor and a tank add what flows in and out. */
public final class Kinetics {
    private Kinetics() {}

    /**
     * The change in concentration that the processes cause, for each tracked component.
     *
     * @param rate what stands for the rate of a process
     */
    public static Map<String, Expr> conversionRates(Model model, Function<Process, Expr> rate) {
        Map<String, Component> components = new HashMap<>();
        Map<String, Expr> rates = new LinkedHashMap<>();
        for (Component component : model.components()) {
            if (component.tracked()) {
                components.put(component.id(), component);
                rates.put(component.id(), Expr.ZERO);
            }
        }
        for (Process process : model.processes()) {
            for (String id : process.stoichiometry().keySet()) {
                Component component = components.get(id);
                if (component == null) {
                    continue;
                }
                Expr factor = component.yieldIn(process);
                if (!component.compartment().equals(process.compartment())) {
                    factor =
                            factor.times(Expr.symbol(process.compartment()).over(Expr.symbol(component.compartment())));
                }
                rates.merge(id, factor.times(rate.apply(process)), Expr::plus);
            }
        }
        return rates;
    }

    /** Refuses a model whose matrix is not the whole of it, or whose formulas name what it does not declare. */
    public static void requireComplete(Model model) {
        String source = model.about().source();
        if (!model.omissions().isEmpty()) {
            throw new InputException(source + " holds more than a Petersen matrix, and a tank would ignore it: "
                    + String.join("; ", model.omissions()) + ". Remove that, or simulate the file on its own.");
        }
        Map<String, Collection<Expr>> formulas = new LinkedHashMap<>();
        model.formulas().forEach((id, formula) -> formulas.put("'" + id + "'", List.of(formula)));
        for (Process process : model.processes()) {
            formulas.put("the rate of '" + process.id() + "'", List.of(rate(model, process)));
            formulas.put(
                    "a coefficient of '" + process.id() + "'",
                    process.stoichiometry().values());
        }
        Set<String> declared =
                Ordered.copyOf(model.quantities().stream().map(Quantity::id).toList());
        formulas.forEach((place, roots) -> {
            for (Expr node : Graph.nodes(roots)) {
                if (node.op() == Op.SYMBOL && !declared.contains(node.name())) {
                    throw new InputException(source + ": " + place + " uses '" + node.name()
                            + "', which is not declared." + Names.hint(node.name(), declared));
                }
            }
        });
    }

    /** Warns of a concentration that is further below 0 than the solver's error explains. Nothing is clipped. */
    public static Guard notNegative(String subject, Expr concentration, Expr start) {
        double noise = 1e-6 + (start.isNumber() ? 1e-3 * Math.abs(start.value()) : 0);
        return new Guard(
                Expr.of(Op.LT, concentration, Expr.number(-noise)),
                concentration,
                false,
                subject + " is negative",
                "The model goes on consuming it when it has run out.");
    }

    public static Expr rate(Model model, Process process) {
        return process.rate()
                .orElseThrow(() -> new InputException(model.about().source() + ": process '" + process.id()
                        + "' has no rate, so the model cannot be simulated. Give it one."));
    }

    public static Expr value(About owner, Parameter parameter) {
        return parameter
                .value()
                .orElseThrow(() -> new InputException(owner.source() + ": parameter '" + parameter.id()
                        + "' has no value, so nothing can be computed. Give it one."));
    }
}
