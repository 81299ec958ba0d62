package org.petersen.html.internal.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.system.Variable;

/** The settings of a plant's units: which of them are constant, and how they read on a flowsheet. */
final class Settings {
    /** What an engineer looks for on a flowsheet. */
    private static final List<String> SHOWN =
            List.of("volume", "area", "flow", "fraction", "limit", "kla", "carbon", "temperature", "solids");
    /** These are told apart by their units alone. */
    private static final Set<String> UNNAMED = Set.of("volume", "area", "flow", "temperature");

    private final Plant plant;
    private final Map<String, Variable> variables;
    private final Map<String, OptionalDouble> constants = new HashMap<>();

    Settings(Plant plant) {
        this.plant = plant;
        this.variables = PlantEquations.of(plant).system().variables();
    }

    /** The value of a plant variable that is the same at all times. */
    OptionalDouble constant(String id) {
        OptionalDouble known = constants.get(id);
        if (known == null) {
            Variable variable = variables.get(id);
            boolean fixed = variable != null
                    && !plant.controls().containsKey(Signals.owner(id))
                    && (variable.kind() == Variable.Kind.PARAMETER || variable.kind() == Variable.Kind.ASSIGNED);
            known = fixed && variable != null ? constant(variable.formula()) : OptionalDouble.empty();
            constants.put(id, known);
        }
        return known;
    }

    OptionalDouble constant(Expr formula) {
        Map<String, Expr> numbers = new HashMap<>();
        for (String symbol : formula.symbols()) {
            OptionalDouble value = constant(symbol);
            if (value.isEmpty()) {
                return value;
            }
            numbers.put(symbol, Expr.number(value.getAsDouble()));
        }
        Expr result = formula.substitute(numbers).simplify();
        return result.isNumber() ? OptionalDouble.of(result.value()) : OptionalDouble.empty();
    }

    String unit(String id) {
        Variable variable = variables.get(id);
        return variable == null ? "" : variable.unit();
    }

    boolean is(Unit unit, String key, double value) {
        return constant(unit.id() + "." + key).equals(OptionalDouble.of(value));
    }

    /** Whether it is a pump or a splitter that is set to send nothing. */
    boolean shut(Unit unit) {
        return (unit.type() == UnitType.SPLITTER || unit.type() == UnitType.PUMP)
                && (is(unit, "flow", 0) || is(unit, "fraction", 0));
    }

    /** A unit's name and sizes, a line for each. What only joins water, or is shut, needs no words. */
    List<String> label(Unit unit) {
        boolean judged =
                plant.evaluation().filter(e -> e.effluent().equals(unit.id())).isPresent();
        if ((unit.type() == UnitType.MIXER && !judged) || (unit.type() == UnitType.SPLITTER && shut(unit))) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of(unit.id()));
        for (String key : SHOWN) {
            Expr formula = unit.settings().get(key);
            boolean off = is(unit, key, 0) && unit.type() != UnitType.PUMP;
            if (formula != null && !off && (unit.type() == UnitType.TANK || !key.equals("temperature"))) {
                OptionalDouble value = constant(formula);
                lines.add(
                        value.isPresent()
                                ? size(key, value.getAsDouble(), unit(unit.id() + "." + key))
                                : key + " varies");
            }
        }
        unit.conversion().flatMap(conversion -> unit.model()).ifPresent(model -> lines.add("to " + model));
        return lines;
    }

    private static String size(String key, double value, String unit) {
        if (key.equals("fraction")) {
            return Numbers.rounded(100 * value, 3) + " %";
        }
        String printed = unit.replace("m3", "m³").replace("m2", "m²").replace("degC", "°C");
        return (UNNAMED.contains(key) ? "" : key.equals("limit") ? "> " : key + " ")
                + Numbers.rounded(value, 4)
                + (" " + printed).replace(" 1/", "/");
    }
}
