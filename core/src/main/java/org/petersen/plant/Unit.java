package org.petersen.plant;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Interface;

/**
 * One unit of a plant. Every value is a number, or a formula of time and plant variables.
 *
 * @param in the streams that are mixed to its feed: {@code unit}, or {@code unit.outlet}
 * @param model the plant's name for the model of its outflow; only an influent and an interface need it
 * @param conversion the equations of an interface unit
 * @param settings those that its type has, such as {@code volume}
 * @param values for an influent its concentrations; for a tank or an interface, parameters that differ here
 * @param initial values of its states from which the steady state is sought
 */
public record Unit(
        String id,
        UnitType type,
        List<String> in,
        Optional<String> model,
        Optional<Interface> conversion,
        Map<String, Expr> settings,
        Map<String, Expr> values,
        Map<String, Expr> initial) {
    public Unit {
        in = List.copyOf(in);
        settings = Ordered.copyOf(settings);
        values = Ordered.copyOf(values);
        initial = Ordered.copyOf(initial);
    }

    public static Unit of(String id, UnitType type, String... in) {
        return new Unit(id, type, List.of(in), Optional.empty(), Optional.empty(), Map.of(), Map.of(), Map.of());
    }

    public Unit withModel(String name) {
        return new Unit(id, type, in, Optional.of(name), conversion, settings, values, initial);
    }

    public Unit withSetting(String key, Expr value) {
        return new Unit(id, type, in, model, conversion, Ordered.with(settings, key, value), values, initial);
    }

    public Unit withValue(String key, Expr value) {
        return new Unit(id, type, in, model, conversion, settings, Ordered.with(values, key, value), initial);
    }

    public Unit withInitial(String state, Expr value) {
        return new Unit(id, type, in, model, conversion, settings, values, Ordered.with(initial, state, value));
    }
}
