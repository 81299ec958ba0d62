package org.petersen.exchange.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.exchange.internal.matrix.AboutTable;
import org.petersen.exchange.internal.matrix.Field;
import org.petersen.exchange.internal.matrix.Kind;
import org.petersen.exchange.internal.matrix.ModelJson;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Model;

/** A sheet of the workbook, or a block of the CSV file. Its first row is its header. */
record Page(String title, List<List<Value>> rows) {
    /** The columns of the matrix before the first component's. */
    static final int LABELS = 2;

    static final String MATRIX = "Matrix";
    static final String COMPOSITION = "Composition";

    /** In the order in which people need them. */
    static List<Page> of(ModelRows tables) {
        List<Page> pages = new ArrayList<>(List.of(
                about(tables),
                matrix(tables),
                list(tables, Kind.COMPONENT),
                list(tables, Kind.PARAMETER),
                list(tables, Kind.DERIVED),
                composition(tables.model),
                list(tables, Kind.PROPERTY),
                list(tables, Kind.COMPARTMENT)));
        if (!tables.rows(Kind.NUMBER_UNITS).isEmpty()) {
            pages.add(list(tables, Kind.NUMBER_UNITS));
        }
        return pages;
    }

    static String title(Kind kind) {
        return Character.toUpperCase(kind.plural().charAt(0)) + kind.plural().substring(1);
    }

    /** The first column under a heading. */
    int column(Field field) {
        return rows.get(0).indexOf(new Value(field.heading()));
    }

    private static Page about(ModelRows tables) {
        List<List<Value>> rows = new ArrayList<>();
        rows.add(texts(Stream.of(AboutTable.TITLE)));
        rows.add(texts(Stream.of("format", AboutTable.FORMAT + " " + AboutTable.VERSION)));
        tables.about().forEach((key, texts) -> texts.forEach(text -> rows.add(texts(Stream.of(key, text)))));
        return new Page(AboutTable.TITLE, rows);
    }

    private static Page list(ModelRows tables, Kind kind) {
        List<Field> fields = Ordered.get(ModelJson.FIELDS, kind);
        List<List<Value>> rows = new ArrayList<>(List.of(texts(fields.stream().map(Field::heading))));
        tables.rows(kind)
                .forEach(row -> rows.add(
                        fields.stream().map(field -> Ordered.get(row, field)).toList()));
        return new Page(title(kind), rows);
    }

    private static Page matrix(ModelRows tables) {
        Model model = tables.model;
        List<Field> after = Stream.of(Field.RATE, Field.EXCHANGE, Field.COMPARTMENT, Field.CONSERVED_FOR)
                .filter(field ->
                        field != Field.CONSERVED_FOR || !model.conservedFor().isEmpty())
                .toList();
        List<Value> header = header(model, Field.ID.heading());
        after.forEach(field -> header.add(new Value(field.heading())));
        List<List<Value>> rows = new ArrayList<>(List.of(header));
        for (int i = 0; i < model.processes().size(); i++) {
            Map<Field, Value> fields = tables.rows(Kind.PROCESS).get(i);
            var process = model.processes().get(i);
            List<Value> row =
                    row(model, process.id(), process.name(), component -> process.coefficient(component.id()));
            after.forEach(field -> row.add(Ordered.get(fields, field)));
            rows.add(row);
        }
        return new Page(MATRIX, rows);
    }

    private static Page composition(Model model) {
        List<List<Value>> rows = new ArrayList<>(List.of(header(model, Field.PROPERTY.heading())));
        model.properties()
                .forEach(property -> rows.add(
                        row(model, property.id(), property.name(), component -> component.content(property.id()))));
        return new Page(COMPOSITION, rows);
    }

    private static List<Value> header(Model model, String corner) {
        return texts(Stream.concat(
                Stream.of(corner, Field.DESCRIPTION.heading()),
                model.components().stream().map(Component::id)));
    }

    private static List<Value> row(Model model, String id, String name, Function<Component, Expr> cell) {
        List<Value> row = texts(Stream.of(id, name));
        model.components().stream()
                .map(cell)
                .forEach(formula -> row.add(formula.is(0) ? Value.BLANK : new Value(formula)));
        return row;
    }

    static List<Value> texts(Stream<String> texts) {
        return texts.map(Value::new).collect(Collectors.toCollection(ArrayList::new));
    }
}
