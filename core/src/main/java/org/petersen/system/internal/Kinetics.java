package org.petersen.system.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Process;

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
