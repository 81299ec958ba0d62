package org.petersen.plant;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.plant.internal.Validation;
import org.petersen.plant.internal.Wiring;

/**
 * Units joined by streams, with the models that they run on and the way in which the plant is run and judged. It is immutable.
 *
 * <pre>{@code
 * Plant plant = Plant.builder(About.of("one tank"))
 *         .model("asm1", asm1)
 *         .unit(Unit.of("feed", UnitType.INFLUENT).withModel("asm1").withSetting("flow", 100).withValues(sewage))
 *         .unit(Unit.of("tank", UnitType.TANK, "feed").withSetting("volume", 500).withSetting("kla", 100))
 *         .unit(Unit.of("effluent", UnitType.OUTLET, "tank"))
 *         .build();
 * }</pre>
 */
public final class Plant implements Item {
    /** The variable that, where a plant has it, is the temperature of every stream, in degrees Celsius. */
    public static final String TEMPERATURE = "temperature";

    private final About about;
    private final Map<String, Model> models;
    private final Map<String, Expr> variables;
    private final Map<String, Unit> units;
    private final Map<String, Block> controls;
    private final @Nullable Map<String, Double> generator;
    private final Protocol protocol;
    private final @Nullable Evaluation evaluation;

    // Worked out when first needed. Threads that race for it make equal values.
    private volatile @Nullable Wiring wiring;

    private Plant(Builder builder) {
        about = builder.about;
        models = Ordered.copyOf(builder.models);
        variables = Ordered.copyOf(builder.variables);
        units = Ordered.copyOf(builder.units);
        controls = Ordered.copyOf(builder.controls);
        generator = builder.generator;
        protocol = builder.protocol;
        evaluation = builder.evaluation;
    }

    /** Starts an empty plant, which needs at least a model, an influent and an outlet. */
    public static Builder builder(About about) {
        return new Builder(about);
    }

    /** Starts another plant with all that this one has. */
    public Builder toBuilder() {
        Builder builder = new Builder(about).protocol(protocol);
        builder.models.putAll(models);
        builder.variables.putAll(variables);
        builder.units.putAll(units);
        builder.controls.putAll(controls);
        builder.generator = generator;
        builder.evaluation = evaluation;
        return builder;
    }

    @Override
    public About about() {
        return about;
    }

    /** By the name that the plant gives them, which is also the prefix of their parameters: {@code asm1.mu_A}. */
    public Map<String, Model> models() {
        return models;
    }

    /** The plant's own numbers and formulas, which settings can use. */
    public Map<String, Expr> variables() {
        return variables;
    }

    /** By id, in the order in which they were added. */
    public Map<String, Unit> units() {
        return units;
    }

    /** The sensors, controllers and actuators, by id. */
    public Map<String, Block> controls() {
        return controls;
    }

    /** The settings of the influent generator, if a run that is given no influent is to use it. */
    public Optional<Map<String, Double>> generator() {
        return Optional.ofNullable(generator);
    }

    /** A copy whose sensors give the true value, and whose actuators follow at once. Limits of actuators and faults stay. */
    public Plant ideal() {
        Builder builder = toBuilder();
        controls.values().forEach(block -> builder.control(block.ideal()));
        return builder.build();
    }

    /** The model of a stream, or of a unit's outflow. An unknown unit is refused with an {@link InputException}. */
    public Model model(String stream) {
        String id = Wiring.owner(stream);
        Unit unit = units.get(id);
        if (unit == null) {
            throw new InputException(
                    about.source() + ": there is no unit '" + id + "'." + Names.hint(id, units.keySet()));
        }
        Wiring known = wiring;
        if (known == null) {
            known = new Wiring(this);
            wiring = known;
        }
        return known.model(unit);
    }

    public Protocol protocol() {
        return protocol;
    }

    /** Without one, a result has no benchmark criteria. */
    public Optional<Evaluation> evaluation() {
        return Optional.ofNullable(evaluation);
    }

    /** The influent that a time series drives: the one that is evaluated, or else the first. */
    public Unit influent() {
        return units.values().stream()
                .filter(unit -> unit.type() == UnitType.INFLUENT)
                .min(Comparator.comparing(
                        unit -> evaluation == null || !evaluation.influent().equals(unit.id())))
                .orElseThrow();
    }

    /**
     * A copy with one value changed: a setting ({@code tank1.kla}), a parameter ({@code asm1.mu_A}, or {@code tank1.mu_A}
     * for one tank), a concentration of an influent, a start value ({@code tank1.initial.S_O}), a variable, a setting of
     * a block ({@code oxygen.gain}) or of the generator ({@code generator.population}), or a part of the protocol ({@code
     * protocol.duration}).
     *
     * @throws InputException if nothing can be set under the id, or if the value is out of its range
     */
    @Override
    public Plant with(String id, double value) {
        return new Changes(this).with(id, value);
    }

    /** Adding a model, variable, unit or block under a name that is there already replaces it. */
    public static final class Builder {
        private final About about;
        private final Map<String, Model> models = new LinkedHashMap<>();
        private final Map<String, Expr> variables = new LinkedHashMap<>();
        private final Map<String, Unit> units = new LinkedHashMap<>();
        private final Map<String, Block> controls = new LinkedHashMap<>();
        private @Nullable Map<String, Double> generator;
        private Protocol protocol = Protocol.DEFAULT;
        private @Nullable Evaluation evaluation;

        private Builder(About about) {
            this.about = about;
        }

        /** Adds a model under the name by which units and formulas know it. */
        public Builder model(String name, Model model) {
            models.put(name, model);
            return this;
        }

        /** Adds a number or a formula that settings can use by its name. */
        public Builder variable(String name, Expr value) {
            variables.put(name, value);
            return this;
        }

        public Builder unit(Unit unit) {
            units.put(unit.id(), unit);
            return this;
        }

        public Builder control(Block block) {
            controls.put(block.id(), block);
            return this;
        }

        /** Has a run without an influent generate one. The settings may be empty, and are checked when a run starts. */
        public Builder generator(Map<String, Double> settings) {
            generator = Ordered.copyOf(settings);
            return this;
        }

        public Builder protocol(Protocol value) {
            protocol = value;
            return this;
        }

        public Builder evaluation(Evaluation value) {
            evaluation = value;
            return this;
        }

        /** Refuses, with an {@link InputException}, a loose end, an unknown name and a setting out of its range. The names in formulas are checked when the plant is run or exported. */
        public Plant build() {
            Plant plant = new Plant(this);
            try {
                Validation.require(plant);
            } catch (InputException e) {
                throw e.at(about.source());
            }
            return plant;
        }
    }
}
