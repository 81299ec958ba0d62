package org.petersen.exchange.internal.plant;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Item;
import org.petersen.plant.Block;
import org.petersen.plant.Evaluation;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.Schedule;

/** Writes a plant as a plant file that extends no other. */
public final class PlantWriter {
    private final JsonGenerator json;
    private final Function<Item, String> sources;

    private PlantWriter(JsonGenerator json, Function<Item, String> sources) {
        this.json = json;
        this.sources = sources;
    }

    /** The text. {@code sources} gives the name under which it finds a model or an interface with its present values. */
    public static String write(Plant plant, Function<Item, String> sources) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            new PlantWriter(json, sources).plant(plant);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private void plant(Plant plant) throws IOException {
        json.writeStartObject();
        number("format", 1);
        About about = plant.about();
        text("id", about.id());
        text("name", about.name());
        text("description", about.description());
        text("version", about.version());
        texts("citations", about.citations());
        texts("reservations", about.reservations());
        members(
                "models",
                plant.models(),
                (name, model) -> members(name, Map.of("source", sources.apply(model)), this::text));
        members("variables", plant.variables(), this::formula);
        members("units", plant.units(), this::unit);
        members("controls", plant.controls(), this::block);
        if (plant.generator().isPresent()) {
            object("generator", plant.generator().get(), this::number);
        }
        protocol(plant.protocol());
        if (plant.evaluation().isPresent()) {
            evaluation(plant.evaluation().get());
        }
        json.writeEndObject();
    }

    private void unit(String id, Unit unit) throws IOException {
        json.writeObjectFieldStart(id);
        text("type", unit.type().toString());
        texts("in", unit.in());
        text("model", unit.model().orElse(""));
        text("interface", unit.conversion().map(sources).orElse(""));
        for (Map.Entry<String, Expr> setting : unit.settings().entrySet()) {
            formula(setting.getKey(), setting.getValue());
        }
        members(unit.type() == UnitType.INFLUENT ? "concentrations" : "parameters", unit.values(), this::formula);
        members("initial", unit.initial(), this::formula);
        json.writeEndObject();
    }

    private void block(String id, Block block) throws IOException {
        json.writeObjectFieldStart(id);
        text("type", block.type().toString());
        text("class", block.sensorClass());
        Map<String, Expr> settings = new LinkedHashMap<>(block.settings());
        int length = Schedule.length(block);
        for (String list : length == 0 ? List.<String>of() : List.of(Schedule.TIME, Schedule.VALUE)) {
            json.writeArrayFieldStart(list + "s");
            for (int i = 1; i <= length; i++) {
                formula(Objects.requireNonNull(settings.remove(list + i)));
            }
            json.writeEndArray();
        }
        nested(settings);
        json.writeEndObject();
    }

    /** A key with points in it becomes objects within objects. */
    private void nested(Map<String, Expr> settings) throws IOException {
        Map<String, Map<String, Expr>> groups = new LinkedHashMap<>();
        for (Map.Entry<String, Expr> setting : settings.entrySet()) {
            String[] parts = setting.getKey().split("\\.", 2);
            if (parts.length == 1) {
                formula(setting.getKey(), setting.getValue());
            } else {
                groups.computeIfAbsent(parts[0], key -> new LinkedHashMap<>()).put(parts[1], setting.getValue());
            }
        }
        for (Map.Entry<String, Map<String, Expr>> group : groups.entrySet()) {
            json.writeObjectFieldStart(group.getKey());
            nested(group.getValue());
            json.writeEndObject();
        }
    }

    private void protocol(Protocol protocol) throws IOException {
        json.writeObjectFieldStart("protocol");
        number("runIn", protocol.runIn());
        if (protocol.duration().isPresent()) {
            number("duration", protocol.duration().getAsDouble());
        }
        number("evaluateFrom", protocol.evaluateFrom());
        number("interval", protocol.interval());
        number("seed", (double) protocol.seed());
        json.writeEndObject();
    }

    private void evaluation(Evaluation evaluation) throws IOException {
        json.writeObjectFieldStart("evaluation");
        text("influent", evaluation.influent());
        text("effluent", evaluation.effluent());
        texts("sludge", evaluation.sludge());
        texts("untreated", evaluation.untreated());
        members("pumping", evaluation.pumping(), this::number);
        number("sludgeWeight", evaluation.sludgeWeight());
        json.writeEndObject();
    }

    private interface Member<T> {
        void write(String key, T value) throws IOException;
    }

    private <T> void members(String key, Map<String, T> values, Member<T> member) throws IOException {
        if (!values.isEmpty()) {
            object(key, values, member);
        }
    }

    private <T> void object(String key, Map<String, T> values, Member<T> member) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, T> entry : values.entrySet()) {
            member.write(entry.getKey(), entry.getValue());
        }
        json.writeEndObject();
    }

    private void texts(String key, List<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            json.writeFieldName(key);
            json.writeArray(texts.toArray(String[]::new), 0, texts.size());
        }
    }

    private void text(String key, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(key, text);
        }
    }

    private void number(String key, double value) throws IOException {
        json.writeFieldName(key);
        json.writeNumber(Numbers.exact(value));
    }

    private void formula(String key, Expr value) throws IOException {
        json.writeFieldName(key);
        formula(value);
    }

    private void formula(Expr value) throws IOException {
        if (value.isNumber()) {
            json.writeNumber(Numbers.exact(value.value()));
        } else {
            json.writeString(value.toString());
        }
    }
}
