package org.petersen.exchange.internal.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.petersen.exchange.internal.matrix.AboutTable;
import org.petersen.exchange.internal.matrix.Kind;
import org.petersen.exchange.internal.matrix.ModelJson;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Model;
import org.petersen.model.internal.Unreadable;

/** Writes a model as CSV, as QSDsan's process table, or as JSON. */
final class TextWriter {
    private static final Pattern RUNS = Pattern.compile("'*[=+\\-@].+", Pattern.DOTALL);
    private static final Pattern QUOTED = Pattern.compile("[\",;|\t\r\n]");

    private TextWriter() {}

    /** The pages one under the other. The byte-order mark makes Excel read it as UTF-8. */
    static String csv(ModelRows tables) {
        StringJoiner blocks = new StringJoiner("\n");
        for (Page page : Page.of(tables)) {
            if (page.rows().size() > 1) {
                blocks.add(
                        (page.title().equals(AboutTable.TITLE) ? "" : page.title() + "\n") + lines(page.rows(), ","));
            }
        }
        return (StandardCharsets.US_ASCII.newEncoder().canEncode(blocks.toString()) ? "" : "\ufeff") + blocks;
    }

    private static String lines(List<List<Value>> rows, String delimiter) {
        return rows.stream()
                .map(row -> row.stream().map(TextWriter::cell).collect(Collectors.joining(delimiter, "", "\n")))
                .collect(Collectors.joining());
    }

    /** So that a spreadsheet runs nothing, a formula with a leading minus gets brackets, and such text an apostrophe. */
    private static String cell(Value value) {
        String text = value.text();
        if (RUNS.matcher(text).matches() && value.number().isEmpty()) {
            text = value.formula()
                            .filter(formula -> !Unreadable.isCell(formula))
                            .isPresent()
                    ? "(" + text + ")"
                    : "'" + text;
        }
        return QUOTED.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    static String tsv(Model model) {
        return lines(new ProcessTable(model).rows(), "\t");
    }

    static void json(ModelRows tables, OutputStream out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            json.writeStartObject();
            json.writeNumberField(AboutTable.FORMAT, AboutTable.VERSION);
            Map<String, Value> about = new LinkedHashMap<>();
            tables.about()
                    .forEach((key, texts) -> about.put(
                            key,
                            new Value(
                                    AboutTable.KEYS.indexOf(key) < AboutTable.KEYS.indexOf("citation")
                                            ? texts.get(0)
                                            : texts)));
            json.writeFieldName("about");
            write(json, new Value(about));
            for (Kind kind : ModelJson.FIELDS.keySet()) {
                json.writeArrayFieldStart(ModelJson.key(kind));
                for (int i = 0; i < tables.rows(kind).size(); i++) {
                    write(json, new Value(item(tables, kind, i)));
                }
                json.writeEndArray();
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static Map<String, Value> item(ModelRows tables, Kind kind, int index) {
        Map<String, Value> item = new LinkedHashMap<>();
        Ordered.get(ModelJson.FIELDS, kind)
                .forEach(field -> item.put(
                        ModelJson.key(field), Ordered.get(tables.rows(kind).get(index), field)));
        Map<String, Expr> formulas = switch (kind) {
            case PROCESS -> tables.model.processes().get(index).stoichiometry();
            case COMPONENT -> tables.model.components().get(index).contents();
            default -> Map.of();
        };
        Map<String, Value> cells = new LinkedHashMap<>();
        formulas.forEach((id, formula) -> cells.put(id, new Value(formula)));
        item.put(ModelJson.cellsKey(kind), cells.isEmpty() ? Value.BLANK : new Value(cells));
        return item;
    }

    private static void write(JsonGenerator json, Value value) throws IOException {
        if (value.content() instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                if (member.getValue() instanceof Value inner && !inner.isBlank()) {
                    json.writeFieldName(String.valueOf(member.getKey()));
                    write(json, inner);
                }
            }
            json.writeEndObject();
        } else if (value.content() instanceof Collection<?> items) {
            json.writeArray(items.stream().map(String::valueOf).toArray(String[]::new), 0, items.size());
        } else if (value.content() instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value.number().isPresent()) {
            json.writeNumber(value.text());
        } else {
            json.writeString(value.text());
        }
    }
}
