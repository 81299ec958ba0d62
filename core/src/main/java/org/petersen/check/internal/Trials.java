package org.petersen.check.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Parameter;

/** The points at which a model's balances are tried. */
final class Trials {
    static final int DRAWS = 20;

    private static final double SPREAD = 0.1;
    private static final long SEED = 2005;

    private final Model model;
    private final Map<String, Expr> formulas;
    private final Map<String, Double> start = new LinkedHashMap<>();
    private final List<String> valueless;
    private final Values given;
    private final Values filled;
    private final Values refilled;
    private final List<Values> otherStates;
    private final List<Values> perturbed;
    private final Random random = new Random(SEED);

    Trials(Model model) {
        this.model = model;
        formulas = new HashMap<>(model.formulas());
        model.compartments().forEach(volume -> formulas.put(volume.id(), Expr.number(positive(volume.size()))));
        Values constants = new Values(formulas, Map.of());
        for (Component component : model.components()) {
            double initial = constants.of(component.initial().orElse(Expr.ONE)).value();
            start.put(component.id(), positive(initial));
        }
        given = new Values(formulas, start);
        valueless = model.parameters().stream()
                .filter(parameter -> parameter.value().isEmpty())
                .map(Parameter::id)
                .toList();
        filled = valueless.isEmpty() ? given : fill(start);
        refilled = valueless.isEmpty() ? given : fill(start);
        otherStates = Stream.generate(() -> fill(state())).limit(DRAWS).toList();
        List<Parameter> free = model.parameters().stream().filter(this::isFree).toList();
        perturbed = Stream.generate(() -> perturb(free)).limit(DRAWS).toList();
    }

    /** Nothing starts at 0, where a coefficient such as a/(a + b) would say nothing. */
    private static double positive(double value) {
        return value > 0 && Double.isFinite(value) ? value : 1;
    }

    /** The model's own parameters and initial concentrations. */
    Values given() {
        return given;
    }

    /** The given point, with a random value for each parameter that has none. What closes there closes for all. */
    Values filled() {
        return filled;
    }

    /** The same with other random values, to tell whether a result depends on them. */
    Values refilled() {
        return refilled;
    }

    /** The given parameters at other concentrations and times, which a run may reach by itself. */
    List<Values> otherStates() {
        return otherStates;
    }

    /** Other parameters, at other states. */
    List<Values> perturbed() {
        return perturbed;
    }

    private Values fill(Map<String, Double> others) {
        Map<String, Double> set = new HashMap<>(others);
        valueless.forEach(id -> set.put(id, 0.4 + 0.3 * signed()));
        model.fractions().forEach(group -> restoreSum(group, set));
        return new Values(formulas, set);
    }

    private Map<String, Double> state() {
        Map<String, Double> state = new HashMap<>();
        start.forEach((id, value) -> state.put(id, value * Math.pow(10, 2 * signed())));
        state.put(Expr.TIME.toString(), Math.pow(10, 2 * signed()));
        return state;
    }

    private boolean isFree(Parameter parameter) {
        String id = parameter.id();
        return !parameter.fixed()
                && parameter.value().filter(value -> value.symbols().isEmpty()).isPresent()
                && model.components().stream()
                        .noneMatch(c -> c.conversionFactor().filter(id::equals).isPresent())
                // Rescaling one group would upset the other.
                && model.fractions().stream().filter(g -> g.contains(id)).count() < 2;
    }

    private Values perturb(List<Parameter> free) {
        Map<String, Double> set = state();
        free.forEach(parameter -> set.put(parameter.id(), moved(parameter)));
        return fill(set);
    }

    private double moved(Parameter parameter) {
        double value = given.of(parameter.id()).value();
        double min = parameter.min().orElse(Double.NEGATIVE_INFINITY);
        double max = parameter.max().orElse(Double.POSITIVE_INFINITY);
        // A factor would leave a 0 as it is, and with it a forgotten term.
        double step = SPREAD * (value == 0 ? Math.abs(signed()) * Math.min(1, max - min) : signed() * value);
        return value + step < min || value + step > max ? value - step : value + step;
    }

    /** Scales the group's free members. Its sum is linear in that factor, also where a member is 1 minus the rest. */
    private void restoreSum(List<String> group, Map<String, Double> set) {
        List<String> free = group.stream().filter(set::containsKey).toList();
        if (free.isEmpty()) {
            return;
        }
        Map<String, Double> without = new HashMap<>(set);
        free.forEach(id -> without.put(id, 0.0));
        double rest = sum(group, new Values(formulas, without));
        double slope = sum(group, new Values(formulas, set)) - rest;
        double stated = sum(group, given);
        double factor = ((Double.isNaN(stated) ? 1 : stated) - rest) / slope;
        if (Math.abs(slope) > 1e-12 && Double.isFinite(factor)) {
            free.forEach(id -> set.put(id, Ordered.get(set, id) * factor));
        }
    }

    static double sum(List<String> ids, Values values) {
        return Amount.sum(ids.stream().map(values::of).toList());
    }

    private double signed() {
        return 2 * random.nextDouble() - 1;
    }
}
