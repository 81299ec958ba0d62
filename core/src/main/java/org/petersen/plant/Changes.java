package org.petersen.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Model;
import org.petersen.model.Role;
import org.petersen.plant.internal.BlockLaw;
import org.petersen.plant.internal.Flow;
import org.petersen.plant.internal.UnitProcess;
import org.petersen.plant.internal.Wiring;

/** Finds what an id such as {@code tank1.kla} means in a plant, and changes it. */
final class Changes {
    private static final String PROTOCOL = "protocol";
    private static final String INITIAL = "initial.";

    private final Plant plant;
    private final Wiring wiring;

    Changes(Plant plant) {
        this.plant = plant;
        this.wiring = new Wiring(plant);
    }

    Plant with(String id, double value) {
        if (!Double.isFinite(value)) {
            throw error("'" + id + "' needs a finite value, not " + value + ".");
        }
        Plant.Builder builder = plant.toBuilder();
        if (plant.variables().containsKey(id) || id.equals(Plant.TEMPERATURE)) {
            return builder.variable(id, Expr.number(value)).build();
        }
        String owner = id.substring(0, Math.max(0, id.indexOf('.')));
        String key = id.substring(id.indexOf('.') + 1);
        Model model = plant.models().get(owner);
        Unit unit = plant.units().get(owner);
        if (model != null) {
            requireEffect(id, model, key);
            return builder.model(owner, model.with(key, value)).build();
        }
        if (unit != null) {
            return builder.unit(with(unit, key, Expr.number(value))).build();
        }
        Block block = plant.controls().get(owner);
        if (block != null) {
            return builder.control(block.with(key, value)).build();
        }
        if (owner.equals("generator")) {
            Map<String, Double> settings = plant.generator()
                    .orElseThrow(() ->
                            error("the plant has no generator of its influent. Add \"generator\": {} to its file."));
            return builder.generator(Ordered.with(settings, key, value)).build();
        }
        if (owner.equals(PROTOCOL)) {
            return builder.protocol(plant.protocol().with(key, value)).build();
        }
        throw error("nothing can be set as '" + id + "'." + hint(id));
    }

    private Unit with(Unit unit, String key, Expr value) {
        List<String> settings = UnitProcess.of(unit.type()).settingKeys();
        if (settings.contains(key)) {
            return unit.withSetting(key, value);
        }
        if (key.startsWith(INITIAL)) {
            return unit.withInitial(key.substring(INITIAL.length()), value);
        }
        List<String> values = UnitProcess.of(unit.type()).valueKeys(unit, wiring.model(unit));
        if (values.contains(key)) {
            return unit.withValue(key, value);
        }
        if (unit.type() == UnitType.INFLUENT && (key.equals(Flow.Q) || key.equals(Flow.T))) {
            return unit.withSetting(key.equals(Flow.Q) ? "flow" : "temperature", value);
        }
        String hint = Names.hint(
                key, Stream.concat(settings.stream(), values.stream()).toList());
        throw error("nothing can be set as '" + unit.id() + "." + key + "'."
                + (hint.isEmpty() ? Names.hint(key, settings) : hint));
    }

    /** Tanks bring their own temperature and aeration, so setting the model's would silently change nothing. */
    private void requireEffect(String id, Model model, String key) {
        boolean replaced = model.parameters().stream()
                .anyMatch(p -> p.id().equals(key) && (p.has(Role.TEMPERATURE) || p.has(Role.AERATION)));
        Stream<Expr> formulas = Stream.concat(
                Stream.concat(
                        plant.variables().values().stream(),
                        plant.controls().values().stream().flatMap(block -> block.settings().values().stream())),
                plant.units().values().stream()
                        .flatMap(unit ->
                                Stream.concat(unit.settings().values().stream(), unit.values().values().stream())));
        if (replaced && formulas.noneMatch(formula -> formula.symbols().contains(id))) {
            throw error("'" + id + "' has no effect in a plant, where each tank has its own. Set the tank's 'kla' or"
                    + " 'temperature', or 'temperature' for the whole plant.");
        }
    }

    private String hint(String id) {
        List<String> known = new ArrayList<>(plant.variables().keySet());
        plant.models().forEach((name, model) -> model.parameters().forEach(p -> known.add(name + "." + p.id())));
        plant.units()
                .forEach((name, unit) ->
                        UnitProcess.of(unit.type()).settingKeys().forEach(key -> known.add(name + "." + key)));
        plant.controls()
                .forEach((name, block) ->
                        BlockLaw.of(block.type()).settingKeys(block).forEach(key -> known.add(name + "." + key)));
        Protocol.KEYS.forEach(key -> known.add(PROTOCOL + "." + key));
        String hint = known.stream()
                .filter(full -> full.endsWith("." + id))
                .findFirst()
                .map(full -> " Did you mean '" + full + "'?")
                .orElseGet(() -> Names.hint(id, known));
        return hint.isEmpty() ? " Write UNIT.SETTING or MODEL.PARAMETER." : hint;
    }

    private InputException error(String message) {
        return new InputException(plant.about().source() + ": " + message);
    }
}
