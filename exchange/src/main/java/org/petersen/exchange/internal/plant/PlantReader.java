package org.petersen.exchange.internal.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.exchange.internal.text.Json;
import org.petersen.internal.Limits;
import org.petersen.internal.Names;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;
import org.petersen.plant.Evaluation;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.BlockLaw;
import org.petersen.plant.internal.Schedule;
import org.petersen.plant.internal.UnitProcess;

/** Makes a plant of the JSON of its file, and of the files that this extends. The schema is {@code plant-1.schema.json}. */
public final class PlantReader {
    private static final int FORMAT = 1;

    private static final List<String> KEYS = List.of(
            "$schema",
            "format",
            "id",
            "name",
            "description",
            "version",
            "citations",
            "reservations",
            "extends",
            "models",
            "variables",
            "units",
            "controls",
            "generator",
            "protocol",
            "evaluation");

    private final Resolver resolver;

    private PlantReader(Resolver resolver) {
        this.resolver = resolver;
    }

    /** The content of a file, and the name by which messages call it. */
    @SuppressWarnings("ArrayRecordComponent") // It is only handed on, never compared.
    public record Document(String source, byte[] content) {}

    /** Finds what a plant file names, be it a library name or a path relative to the file that names it. */
    public interface Resolver {
        /** A model or an interface. */
        Item item(String name, String namedIn);

        /** A plant file that is extended. */
        Document plant(String name, String namedIn);
    }

    /** Refuses what is wrong with a message that names file, line and key. */
    public static Plant read(Document document, Resolver resolver) {
        return new PlantReader(resolver).plant(document);
    }

    private Plant plant(Document document) {
        Json own = Json.parse(document.content(), document.source());
        Json root = extended(own, List.of(document), own.values());
        Plant.Builder builder = Plant.builder(about(own, root));
        root.get("models").members().forEach((name, model) -> builder.model(name, model(model)));
        root.members("variables").forEach((name, value) -> builder.variable(name, formula(value)));
        root.get("units").members().forEach((id, unit) -> builder.unit(unit(id, unit)));
        root.members("controls").forEach((id, block) -> builder.control(block(id, block)));
        root.find("generator").ifPresent(generator -> builder.generator(constants(generator.members())));
        root.find("protocol").ifPresent(protocol -> builder.protocol(protocol(protocol)));
        root.find("evaluation").ifPresent(evaluation -> builder.evaluation(evaluation(evaluation)));
        Plant plant = builder.build();
        for (Map.Entry<String, Json> model : root.members("models").entrySet()) {
            for (Map.Entry<String, Json> parameter :
                    model.getValue().members("parameters").entrySet()) {
                Plant before = plant;
                double value = constant(parameter.getValue());
                plant = parameter
                        .getValue()
                        .locate(() -> before.with(model.getKey() + "." + parameter.getKey(), value));
            }
        }
        return plant;
    }

    /** The chain ends with this file, and has so many values. */
    private Json extended(Json file, List<Document> chain, int values) {
        Json format = file.find("format")
                .orElseThrow(() -> file.error("a plant file begins with \"format\": " + FORMAT + ". Add it."));
        if (format.number() != FORMAT) {
            throw format.error("this version of Petersen reads plant files of format " + FORMAT
                    + ". A later one needs a later version.");
        }
        file.allowOnly(KEYS);
        Optional<Json> base = file.find("extends");
        if (base.isEmpty()) {
            return file;
        }
        if (chain.size() > Limits.EXTENSION_DEPTH) {
            throw base.get()
                    .error("plant files extend each other more than " + Limits.EXTENSION_DEPTH
                            + " deep, or in a circle. Merge some of them.");
        }
        String name = base.get().text();
        Document document = base.get().locate(() -> resolver.plant(name, file.source()));
        List<Document> longer =
                Stream.concat(chain.stream(), Stream.of(document)).toList();
        if (chain.stream().anyMatch(known -> known.source().equals(document.source()))) {
            throw base.get()
                    .error("plant files extend each other in a circle: "
                            + longer.stream().map(Document::source).collect(Collectors.joining(" extends "))
                            + ". Remove one 'extends'.");
        }
        String all = chain.get(0).source() + ", with what it extends";
        Limits.requireSize(
                longer.stream().mapToLong(known -> known.content().length).sum(),
                Limits.JSON_MEGABYTES,
                all + ": the plant");
        Json next = Json.parse(document.content(), document.source());
        Limits.requireCount((long) values + next.values(), Limits.JSON_VALUES, all, "values");
        return file.over(extended(next, longer, values + next.values()));
    }

    /** A changed plant is another plant, so only the credit and the reservations come down to it. */
    private static About about(Json own, Json merged) {
        Function<String, String> text = key -> own.find(key).map(Json::text).orElse("");
        String stem = own.source().replaceAll("^.*[/\\\\]|\\.json$", "");
        return new About(
                own.find("id").map(Json::text).orElse(stem),
                text.apply("name"),
                text.apply("description"),
                text.apply("version"),
                merged.texts("citations"),
                merged.texts("reservations"),
                own.source());
    }

    private Model model(Json model) {
        model.allowOnly(List.of("source", "parameters"));
        return item(model.get("source"), Model.class, "a model");
    }

    private <T extends Item> T item(Json reference, Class<T> type, String kind) {
        String name = reference.text();
        Item item = reference.locate(() -> resolver.item(name, reference.source()));
        if (!type.isInstance(item)) {
            throw reference.error("'" + name + "' is not " + kind + ".");
        }
        return type.cast(item);
    }

    private Unit unit(String id, Json unit) {
        UnitType type = type(unit.get("type"), "unit", UnitType.values());
        List<String> settingKeys = UnitProcess.of(type).settingKeys();
        String valuesKey = type == UnitType.INFLUENT ? "concentrations" : "parameters";
        List<String> keys = new ArrayList<>(settingKeys);
        keys.addAll(List.of("type", "description", "model", "in", "interface", valuesKey, "initial"));
        unit.allowOnly(keys);
        unit.find("description").ifPresent(Json::text);

        Unit read = Unit.of(id, type, unit.texts("in").toArray(String[]::new));
        for (String key : settingKeys) {
            if (unit.find(key).isPresent()) {
                read = read.withSetting(key, formula(unit.get(key)));
            }
        }
        Map<String, Expr> values = new LinkedHashMap<>();
        unit.members(valuesKey).forEach((key, value) -> values.put(key, formula(value)));
        read = unit.find("model").map(Json::text).map(read::withModel).orElse(read);
        read = unit.find("interface")
                .map(reference -> item(reference, Interface.class, "an interface"))
                .map(read::withConversion)
                .orElse(read);
        return read.withValues(values).withInitial(initial(unit));
    }

    /** A list gives a value for each layer of a settler, from the top. */
    private static Map<String, Expr> initial(Json unit) {
        Map<String, Expr> initial = new LinkedHashMap<>();
        unit.members("initial").forEach((key, value) -> {
            List<Json> items = value.items();
            for (int i = 0; i < items.size(); i++) {
                initial.put(value.isArray() ? "layer" + (i + 1) + "." + key : key, formula(items.get(i)));
            }
        });
        return initial;
    }

    private static Block block(String id, Json json) {
        BlockType type = type(json.get("type"), "block", BlockType.values());
        Block bare =
                type == BlockType.SENSOR ? Block.sensor(id, json.get("class").text()) : Block.of(id, type);
        Map<String, Json> settings = new LinkedHashMap<>(json.members());
        json.find("description").ifPresent(Json::text);
        settings.keySet().removeAll(List.of("type", "description", type == BlockType.SENSOR ? "class" : "type"));
        if (type == BlockType.SCHEDULE) {
            json.allowOnly(List.of("type", "description", "times", "values", "period"));
            List<Json> times = json.get("times").items();
            List<Json> values = json.get("values").items();
            Limits.requireCount(times.size(), Limits.SCHEDULE_TIMES, json.place(), "times");
            if (times.size() != values.size()) {
                throw json.error("there are " + times.size() + " times, but " + values.size()
                        + " values. Give one value for each time.");
            }
            settings.keySet().removeAll(List.of("times", "values"));
            for (int i = 0; i < times.size(); i++) {
                settings.put(Schedule.TIME + (i + 1), times.get(i));
                settings.put(Schedule.VALUE + (i + 1), values.get(i));
            }
        }
        List<String> known = json.locate(() -> BlockLaw.of(type).settingKeys(bare));
        Block block = bare;
        for (Map.Entry<String, Json> setting : flattened("", settings).entrySet()) {
            if (type != BlockType.SCHEDULE && !known.contains(setting.getKey())) {
                throw setting.getValue()
                        .error("the key '" + setting.getKey() + "' is not known here."
                                + Names.hint(setting.getKey(), known));
            }
            block = block.with(setting.getKey(), formula(setting.getValue()));
        }
        return block;
    }

    private static Map<String, Json> flattened(String prefix, Map<String, Json> members) {
        Map<String, Json> flat = new LinkedHashMap<>();
        members.forEach((key, value) -> flat.putAll(
                value.isObject() ? flattened(prefix + key + ".", value.members()) : Map.of(prefix + key, value)));
        return flat;
    }

    private static <T> T type(Json type, String kind, T[] types) {
        for (T known : types) {
            if (known.toString().equals(type.text())) {
                return known;
            }
        }
        String names = Arrays.stream(types).map(T::toString).collect(Collectors.joining(", "));
        throw type.error("there is no " + kind + " type '" + type.text() + "'. Choose from: " + names + ".");
    }

    private static Protocol protocol(Json json) {
        Protocol protocol = Protocol.DEFAULT;
        for (Map.Entry<String, Json> entry : json.members().entrySet()) {
            Protocol before = protocol;
            double value = constant(entry.getValue());
            protocol = entry.getValue().locate(() -> before.with(entry.getKey(), value));
        }
        return protocol;
    }

    private static Evaluation evaluation(Json json) {
        json.allowOnly(List.of("influent", "effluent", "sludge", "untreated", "pumping", "sludgeWeight"));
        Map<String, Double> pumping = constants(json.members("pumping"));
        String influent = json.get("influent").text();
        String effluent = json.get("effluent").text();
        List<String> sludge = json.texts("sludge");
        List<String> untreated = json.texts("untreated");
        double weight = constant(json.get("sludgeWeight"));
        return json.locate(() -> Evaluation.of(influent, effluent, weight)
                .withSludge(sludge)
                .withUntreated(untreated)
                .withPumping(pumping));
    }

    private static Map<String, Double> constants(Map<String, Json> members) {
        Map<String, Double> constants = new LinkedHashMap<>();
        members.forEach((key, value) -> constants.put(key, constant(value)));
        return constants;
    }

    private static Expr formula(Json value) {
        return value.isText() ? value.locate(() -> Expr.parse(value.text())) : Expr.number(value.number());
    }

    private static double constant(Json value) {
        Expr formula = formula(value).simplify();
        if (!formula.isNumber() || !Double.isFinite(formula.value())) {
            throw value.error("'" + formula + "' must be a number, or a formula of numbers alone.");
        }
        return formula.value();
    }
}
