package org.petersen.bsm.influent.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.bsm.internal.ResourceRow;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Phase;
import org.petersen.model.Role;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;

/** A plant's constant influent, and the series that goes with it. */
public final class ConstantInfluent {
    private static final List<ResourceRow> BENCHMARKS = ResourceRow.read(ConstantInfluent.class, "constants.txt");
    private static final double USUAL_TEMPERATURE = 15;

    private final Model model;
    /** Every column that the plant takes. */
    private final Map<String, Double> values;

    private ConstantInfluent(Model model, Map<String, Double> values) {
        this.model = model;
        this.values = values;
    }

    /** Empty if the influent follows a formula, which no series can replace. */
    public static Optional<ConstantInfluent> of(Plant plant) {
        Unit unit = plant.influent();
        Model model = plant.model(unit.id());
        Map<String, Expr> formulas = new LinkedHashMap<>();
        formulas.put(Series.FLOW, Ordered.get(unit.settings(), Series.FLOW));
        if (!plant.variables().containsKey(Plant.TEMPERATURE)) {
            formulas.put(
                    Series.TEMPERATURE,
                    unit.settings().getOrDefault(Series.TEMPERATURE, Expr.number(USUAL_TEMPERATURE)));
        }
        model.transported().forEach(c -> formulas.put(c.id(), unit.values().getOrDefault(c.id(), Expr.ZERO)));
        formulas.replaceAll((name, formula) -> formula.simplify());
        if (!formulas.values().stream().allMatch(Expr::isNumber)) {
            return Optional.empty();
        }
        Map<String, Double> values = new LinkedHashMap<>();
        formulas.forEach((name, formula) -> values.put(name, formula.value()));
        return Optional.of(new ConstantInfluent(model, values));
    }

    /** Equal for plants to which a generated series is fitted in the same way. */
    public List<Object> signature() {
        return List.of(
                modelId(),
                values,
                isNative()
                        ? List.of()
                        : model.transported().stream().map(this::pool).toList());
    }

    String modelId() {
        return model.about().id();
    }

    double flow() {
        return Ordered.get(values, Series.FLOW);
    }

    boolean takes(String column) {
        return values.containsKey(column);
    }

    /** Whether the plant's model has the components that the generator makes. */
    boolean isNative() {
        return Fraction.LOADED.stream().allMatch(fraction -> takes(fraction.id()));
    }

    /** Whether it is the one that the benchmark sets before the unscaled series. */
    boolean isBenchmark(boolean settled) {
        Map<String, Double> expected = new HashMap<>();
        BENCHMARKS.forEach(row -> expected.put(row.id(), row.number(settled ? "settled" : "raw")));
        return isNative()
                && values.keySet().stream().filter(name -> !isDischarged(name)).allMatch(name -> {
                    double value = expected.getOrDefault(name, 0.0);
                    return Math.abs(Ordered.get(values, name) - value) <= 1e-9 * value;
                });
    }

    /** The series as it is. What the generator does not make stays constant. */
    Series unscaled(Series generated) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        values.forEach((name, value) -> columns.put(
                name,
                generated.columns().containsKey(name)
                        ? shifted(generated.column(name), isDischarged(name) ? value : 0)
                        : generated.constant(value)));
        return new Series(columns);
    }

    /** The series with these values as its means in a window of it. Discharges keep their loads. */
    Series scaled(Series generated, Series window) {
        double dilution = flow() / Series.mean(window.column(Series.FLOW));
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put(Series.FLOW, times(generated.column(Series.FLOW), dilution));
        if (takes(Series.TEMPERATURE)) {
            double offset =
                    Ordered.get(values, Series.TEMPERATURE) - window.flowWeighted(window.column(Series.TEMPERATURE));
            columns.put(Series.TEMPERATURE, shifted(generated.column(Series.TEMPERATURE), offset));
        }
        for (Component component : model.transported()) {
            String id = component.id();
            double value = Ordered.get(values, id);
            if (isDischarged(id) && generated.columns().containsKey(id)) {
                columns.put(id, shifted(times(generated.column(id), dilution > 0 ? 1 / dilution : 0), value));
            } else {
                columns.put(
                        id,
                        times(pattern(component, generated), value / window.flowWeighted(pattern(component, window))));
            }
        }
        return new Series(columns);
    }

    /** All particulates of another model move together, so that a state for the solids stays true to its parts. */
    private double[] pattern(Component component, Series series) {
        if (isNative()
                && Fraction.LOADED.stream().anyMatch(fraction -> fraction.id().equals(component.id()))) {
            return series.column(component.id());
        }
        return pool(component)
                .map(pool -> {
                    List<double[]> parts = Fraction.of(pool).stream()
                            .map(f -> series.column(f.id()))
                            .toList();
                    double[] sum = series.constant(0);
                    parts.forEach(part -> Arrays.setAll(sum, row -> sum[row] + part[row]));
                    return sum;
                })
                .orElseGet(() -> series.constant(1));
    }

    private Optional<Fraction.Pool> pool(Component component) {
        if (isDischarged(component.id()) || Ordered.get(values, component.id()) == 0) {
            return Optional.empty();
        }
        if (component.phase() == Phase.PARTICULATE) {
            return Optional.of(Fraction.Pool.PARTICULATE_COD);
        }
        if (holds(component, "COD") && !component.has(Role.AMMONIUM)) {
            Definitions definitions = new Definitions(model.formulas());
            boolean consumed = model.processes().stream()
                    .anyMatch(process -> definitions
                                    .value(process.coefficient(component.id()))
                                    .orElse(0)
                            < 0);
            return Optional.of(consumed ? Fraction.Pool.DEGRADABLE_COD : Fraction.Pool.INERT_COD);
        }
        boolean nutrient = component.has(Role.AMMONIUM) || holds(component, "N") || holds(component, "P");
        return nutrient ? Optional.of(Fraction.Pool.AMMONIUM) : Optional.empty();
    }

    private boolean holds(Component component, String property) {
        return new Definitions(model.formulas())
                        .value(component.content(property))
                        .orElse(0)
                > 0;
    }

    private static boolean isDischarged(String id) {
        return Fraction.of(Fraction.Pool.DISCHARGE).stream()
                .anyMatch(fraction -> fraction.id().equals(id));
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    private static double[] shifted(double[] values, double offset) {
        return offset == 0
                ? values
                : Arrays.stream(values).map(value -> value + offset).toArray();
    }
}
