package org.petersen.exchange.internal.matrix;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.exchange.internal.sheet.Book;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.FileForm;
import org.petersen.exchange.internal.text.Json;
import org.petersen.exchange.internal.text.Text;
import org.petersen.internal.Limits;
import org.petersen.model.Model;

/** Reads a model from JSON, whose lists and keys are the tables and headings of the workbook. */
public final class ModelJson {
    /** The fields that each list may have, in the order in which they are written. */
    public static final Map<Kind, List<Field>> FIELDS = fields();

    private ModelJson() {}

    private static Map<Kind, List<Field>> fields() {
        Map<Kind, List<Field>> fields = new EnumMap<>(Kind.class);
        fields.put(Kind.COMPARTMENT, labelled(Field.VALUE));
        fields.put(Kind.PROPERTY, List.of(Field.ID, Field.DESCRIPTION, Field.UNIT, Field.CONSERVED));
        fields.put(
                Kind.COMPONENT,
                labelled(Field.PHASE, Field.INITIAL, Field.COMPARTMENT, Field.TRACKED, Field.PART_OF, Field.FACTOR));
        fields.put(Kind.PARAMETER, labelled(Field.VALUE, Field.MIN, Field.MAX, Field.SOURCE, Field.FIXED));
        fields.put(Kind.DERIVED, labelled(Field.FORMULA, Field.COMPOSITE));
        fields.put(
                Kind.PROCESS,
                List.of(
                        Field.ID,
                        Field.DESCRIPTION,
                        Field.RATE,
                        Field.COMPARTMENT,
                        Field.EXCHANGE,
                        Field.CONSERVED_FOR));
        fields.put(Kind.NUMBER_UNITS, List.of(Field.ID, Field.WITH_UNITS));
        return Collections.unmodifiableMap(fields);
    }

    private static List<Field> labelled(Field first, Field... more) {
        return Stream.of(
                        List.of(Field.ID, first, Field.UNIT, Field.DESCRIPTION),
                        List.of(more),
                        List.of(Field.ROLES, Field.PRINTED, Field.ALIASES))
                .flatMap(List::stream)
                .toList();
    }

    public static String key(Enum<?> fieldOrKind) {
        return (fieldOrKind instanceof Kind kind ? kind.plural().replace(' ', '_') : fieldOrKind.name())
                .toLowerCase(Locale.ROOT);
    }

    /** The key of a process's coefficients, or of a component's contents. */
    public static String cellsKey(Kind kind) {
        return kind == Kind.PROCESS ? "stoichiometry" : "contents";
    }

    /** By the key that no plant file has, so that broken JSON too gets the right reader's message. */
    public static boolean isModel(byte[] content, String source) {
        if (FileForm.isWorkbook(content)) {
            return false;
        }
        Limits.requireSize(content.length, Limits.JSON_MEGABYTES, source + ": the file");
        return Text.decode(content, source).contains("\"" + AboutTable.FORMAT + "\"");
    }

    public static Model read(byte[] content, String source) {
        Json root = Json.parse(content, source);
        root.allowOnly(Stream.concat(
                        Stream.of(AboutTable.FORMAT, "about"),
                        FIELDS.keySet().stream().map(ModelJson::key))
                .toList());
        if (root.get(AboutTable.FORMAT).number() != AboutTable.VERSION) {
            throw root.get(AboutTable.FORMAT)
                    .error("this Petersen reads version " + AboutTable.VERSION
                            + " of the format. Use a newer Petersen.");
        }
        Inventory inventory = new Inventory(new Book(source, List.of(), Map.of()));
        inventory.about.put("format", List.of(AboutTable.FORMAT));
        root.find("about").ifPresent(about -> {
            about.allowOnly(AboutTable.KEYS);
            about.members().keySet().forEach(key -> inventory.about.put(key, about.texts(key)));
        });
        FIELDS.forEach((kind, fields) -> root.find(key(kind))
                .ifPresent(list ->
                        list.items().forEach(item -> inventory.all(kind).add(entry(kind, fields, item)))));
        return Report.told(new Assembler(inventory).model("model"), List.copyOf(inventory.warnings), inventory.notes);
    }

    private static Entry entry(Kind kind, List<Field> fields, Json item) {
        Stream<String> cells =
                kind == Kind.PROCESS || kind == Kind.COMPONENT ? Stream.of(cellsKey(kind)) : Stream.empty();
        item.allowOnly(Stream.concat(fields.stream().map(ModelJson::key), cells).toList());
        Entry entry = new Entry(kind, cell(item.get("id")));
        fields.forEach(field -> item.find(key(field)).ifPresent(value -> entry.fields.put(field, cell(value))));
        entry.get(Field.RATE).ifPresent(entry.factors::add);
        item.members(cellsKey(kind)).forEach((id, value) -> entry.cells.put(id, cell(value)));
        return entry;
    }

    private static Cell cell(Json value) {
        return Cell.at(
                value.place(),
                value.items().stream()
                        .map(Json::literal)
                        .collect(Collectors.joining("; "))
                        .strip());
    }
}
