package org.petersen.html.internal.plant;

import java.util.Optional;
import java.util.function.Function;
import org.petersen.html.internal.Tag;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Role;
import org.petersen.plant.Block;
import org.petersen.plant.Evaluation;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.Setting;
import org.petersen.plant.internal.UnitProcess;
import org.petersen.plant.internal.Wiring;

/** A plant as report XML: its flowsheet, and all that its file sets. */
public final class PlantXml {
    private final Plant plant;
    private final Function<Item, Optional<String>> pageOf;
    private final Settings settings;
    private final Signals signals;

    private PlantXml(Plant plant, Function<Item, Optional<String>> pageOf) {
        this.plant = plant;
        this.pageOf = pageOf;
        this.settings = new Settings(plant);
        this.signals = new Signals(plant);
    }

    /** The {@code plant} element, given the page that a model or an interface has, if any. */
    public static Tag of(Plant plant, Function<Item, Optional<String>> pageOf) {
        return new PlantXml(plant, pageOf).tag();
    }

    /** The same for a page that stands alone. */
    public static Tag unlinked(Plant plant) {
        return of(plant, item -> Optional.empty());
    }

    private Tag tag() {
        Tag tag = new Tag("plant");
        tag.add(Flowsheet.of(plant, settings, signals));
        Wiring wiring = new Wiring(plant);
        plant.units().values().forEach(unit -> addUnit(tag.add("unit"), unit, wiring.model(unit)));
        plant.controls().values().forEach(block -> addBlock(tag.add("block"), block));
        plant.variables().forEach((id, formula) -> addValue(tag.add("variable"), id, id, formula));
        plant.models().forEach((name, model) -> addModel(tag.add("model"), name, model));
        plant.generator().ifPresent(given -> {
            Tag generator = tag.add("generator");
            given.forEach((key, value) -> addValue(generator.add("setting"), key, "", Expr.number(value)));
        });
        Protocol protocol = plant.protocol();
        Tag times = tag.add("protocol")
                .set("runIn", protocol.runIn())
                .set("evaluateFrom", protocol.evaluateFrom())
                .set("minutes", Numbers.rounded(protocol.interval() * 24 * 60));
        protocol.duration().ifPresent(days -> times.set("duration", days));
        plant.evaluation().ifPresent(evaluation -> addEvaluation(tag.add("evaluation"), evaluation));
        return tag;
    }

    private void addModel(Tag tag, String name, Model model) {
        describe(tag, model).set("as", name);
        for (Parameter parameter : model.parameters()) {
            String id = name + "." + parameter.id();
            if (!parameter.has(Role.AERATION) && !parameter.has(Role.TEMPERATURE)) {
                settings.constant(id)
                        .ifPresent(value -> addValue(tag.add("setting"), parameter.id(), id, Expr.number(value)));
            }
        }
    }

    private void addUnit(Tag tag, Unit unit, Model model) {
        tag.set("id", unit.id()).set("type", unit.type().toString());
        unit.in().forEach(stream -> addStream(tag, "feed", stream));
        for (Setting setting : UnitProcess.of(unit.type()).settings()) {
            String id = unit.id() + "." + setting.key();
            Expr given = unit.settings().get(setting.key());
            if (given != null) {
                addValue(tag.add("setting"), setting.key(), id, given);
            } else if (setting.standard().isPresent() && applies(unit, setting.key())) {
                addValue(
                        tag.add("setting").set("default", "true"),
                        setting.key(),
                        id,
                        Expr.number(setting.standard().getAsDouble()));
            }
        }
        String kind = unit.type() == UnitType.INFLUENT ? "concentration" : "setting";
        unit.values().forEach((key, value) -> addValue(tag.add(kind), key, unit.id() + "." + key, value));
        unit.initial().forEach((key, value) -> addValue(tag.add("initial"), key, unit.id() + "." + key, value));
        if (unit.conversion().isPresent()) {
            describe(tag.add("uses"), unit.conversion().get());
        } else if (unit.type() == UnitType.TANK || unit.type() == UnitType.INFLUENT) {
            describe(tag.add("uses"), model);
        }
    }

    /** Leaves out defaults that have no effect. */
    private boolean applies(Unit unit, String key) {
        return switch (key) {
            case "kla", "carbon" -> false;
            case "carbonStrength" -> !settings.is(unit, "carbon", 0);
            case Plant.TEMPERATURE -> !plant.variables().containsKey(Plant.TEMPERATURE);
            default -> true;
        };
    }

    private void addBlock(Tag tag, Block block) {
        tag.set("id", block.id()).set("type", block.type().toString());
        tag.set("class", block.sensorClass());
        block.settings().forEach((key, value) -> addValue(tag.add("setting"), key, block.id() + "." + key, value));
        if (signals.controllers().contains(block.id())) {
            signals.measured(block.id()).forEach(id -> addStream(tag, "measures", id));
            signals.set(block.id()).forEach(id -> addStream(tag, "sets", id));
        }
    }

    private void addValue(Tag tag, String key, String variable, Expr formula) {
        tag.set("key", key).set("unit", settings.unit(variable));
        settings.constant(formula).ifPresent(value -> tag.set("value", Numbers.rounded(value)));
        if (!formula.isNumber()) {
            tag.set("formula", formula.toString());
        }
    }

    private Tag describe(Tag tag, Item item) {
        About about = item.about();
        pageOf.apply(item).ifPresent(page -> tag.set("href", page));
        return tag.set("id", about.id()).set("name", about.name()).set("version", about.version());
    }

    private static void addEvaluation(Tag tag, Evaluation evaluation) {
        tag.set("sludgeWeight", evaluation.sludgeWeight());
        addStream(tag, "influent", evaluation.influent());
        addStream(tag, "effluent", evaluation.effluent());
        evaluation.sludge().forEach(id -> addStream(tag, "sludge", id));
        evaluation.untreated().forEach(id -> addStream(tag, "untreated", id));
        evaluation
                .pumping()
                .forEach((id, energy) -> addStream(tag, "pumped", id).set("energy", energy));
    }

    /** A stream or a variable, with the unit that it belongs to. */
    private static Tag addStream(Tag parent, String role, String id) {
        return parent.add(role).set("unit", Signals.owner(id)).text(id);
    }
}
