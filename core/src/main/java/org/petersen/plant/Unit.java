package org.petersen.plant;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Interface;

/**
 * One unit of a plant. It is immutable: each {@code with} method gives a copy. The keys are those of plant files, and {@link
 * Plant.Builder#build} checks them. Every value is a number, or a formula of time and plant variables.
 *
 * <pre>{@code
 * Unit tank = Unit.of("tank", UnitType.TANK, "influent", "recycle").withSetting("volume", 1333).withSetting("kla", "oxygen");
 * }</pre>
 */
public final class Unit {
    private final String id;
    private final UnitType type;
    private final List<String> in;
    private final Optional<String> model;
    private final Optional<Interface> conversion;
    private final Map<String, Expr> settings;
    private final Map<String, Expr> values;
    private final Map<String, Expr> initial;

    private Unit(
            String id,
            UnitType type,
            List<String> in,
            Optional<String> model,
            Optional<Interface> conversion,
            Map<String, Expr> settings,
            Map<String, Expr> values,
            Map<String, Expr> initial) {
        this.id = id;
        this.type = type;
        this.in = in;
        this.model = model;
        this.conversion = conversion;
        this.settings = settings;
        this.values = values;
        this.initial = initial;
    }

    /** A unit with no settings yet, and with the streams that flow {@link #in}. */
    public static Unit of(String id, UnitType type, String... in) {
        return new Unit(id, type, List.of(in), Optional.empty(), Optional.empty(), Map.of(), Map.of(), Map.of());
    }

    public String id() {
        return id;
    }

    public UnitType type() {
        return type;
    }

    /** The streams that are mixed to its feed, each named after its unit: {@code tank1}, or {@code settler.overflow}. */
    public List<String> in() {
        return in;
    }

    /** The plant's name for the model of its outflow. Only an influent and an interface need it. */
    public Optional<String> model() {
        return model;
    }

    /** The equations of a unit of the type {@link UnitType#INTERFACE}. */
    public Optional<Interface> conversion() {
        return conversion;
    }

    /** Those settings of its type that were given, such as {@code volume}. */
    public Map<String, Expr> settings() {
        return settings;
    }

    /** For an influent its concentrations, which are otherwise 0. For a tank or an interface, parameters that differ here. */
    public Map<String, Expr> values() {
        return values;
    }

    /** Values of its states, such as {@code X_BH} or {@code layer1.TSS}, from which the steady state is sought. */
    public Map<String, Expr> initial() {
        return initial;
    }

    /** Fed by these streams in place of its own. */
    public Unit withIn(String... streams) {
        return new Unit(id, type, List.of(streams), model, conversion, settings, values, initial);
    }

    public Unit withModel(String name) {
        return new Unit(id, type, in, Optional.of(name), conversion, settings, values, initial);
    }

    public Unit withConversion(Interface equations) {
        return new Unit(id, type, in, model, Optional.of(equations), settings, values, initial);
    }

    public Unit withSetting(String key, Expr value) {
        return new Unit(id, type, in, model, conversion, Ordered.with(settings, key, value), values, initial);
    }

    public Unit withSetting(String key, double value) {
        return withSetting(key, Expr.number(value));
    }

    /** With a setting that follows a formula, which may be just the id of a control block. */
    public Unit withSetting(String key, String formula) {
        return withSetting(key, Expr.parse(formula));
    }

    public Unit withValue(String key, Expr value) {
        return new Unit(id, type, in, model, conversion, settings, Ordered.with(values, key, value), initial);
    }

    public Unit withValue(String key, double value) {
        return withValue(key, Expr.number(value));
    }

    /** With these {@link #values} in place of all its own. */
    public Unit withValues(Map<String, Expr> all) {
        return new Unit(id, type, in, model, conversion, settings, Ordered.copyOf(all), initial);
    }

    /** With these {@link #initial} values in place of all its own. */
    public Unit withInitial(Map<String, Expr> all) {
        return new Unit(id, type, in, model, conversion, settings, values, Ordered.copyOf(all));
    }

    public Unit withInitial(String state, Expr value) {
        return new Unit(id, type, in, model, conversion, settings, values, Ordered.with(initial, state, value));
    }

    public Unit withInitial(String state, double value) {
        return withInitial(state, Expr.number(value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && id.equals(unit.id) && parts().equals(unit.parts());
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return type + " '" + id + "'";
    }

    private List<Object> parts() {
        return List.of(type, in, model, conversion, settings, values, initial);
    }
}
