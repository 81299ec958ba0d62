package org.petersen.exchange.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.exchange.internal.matrix.Field;
import org.petersen.exchange.internal.matrix.Kind;
import org.petersen.exchange.internal.matrix.ModelJson;
import org.petersen.exchange.internal.matrix.NumberUnits;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Part;
import org.petersen.model.Process;

/** A model as the rows that every format writes. */
final class ModelRows {
    final Model model;
    private final Map<Kind, List<Map<Field, Value>>> rows = new EnumMap<>(Kind.class);

    ModelRows(Model model) {
        this.model = model;
        Arrays.stream(Kind.values()).forEach(kind -> rows.put(kind, new ArrayList<>()));
        model.compartments()
                .forEach(compartment -> add(Kind.COMPARTMENT, compartment.label())
                        .put(Field.VALUE, new Value(Expr.number(compartment.size()))));
        model.properties().forEach(property -> {
            Map<Field, Value> row = add(Kind.PROPERTY, property.id(), property.name());
            row.put(Field.UNIT, new Value(property.unit()));
            row.put(Field.CONSERVED, new Value(property.conserved()));
        });
        model.components().forEach(this::add);
        model.parameters().forEach(this::add);
        model.derived().forEach(derived -> {
            Map<Field, Value> row = add(Kind.DERIVED, derived.label());
            row.put(Field.FORMULA, new Value(noted(Part.quantity(derived.id()), derived.formula())));
            row.put(Field.COMPOSITE, derived.composite() ? new Value(true) : Value.BLANK);
        });
        model.processes().forEach(this::add);
    }

    /** Each has a value, perhaps a blank one, for every field that {@link ModelJson#FIELDS} lists. */
    List<Map<Field, Value>> rows(Kind kind) {
        return Ordered.get(rows, kind);
    }

    /** What the model says of itself, by key. */
    Map<String, List<String>> about() {
        About about = model.about();
        Map<String, List<String>> texts = new LinkedHashMap<>();
        texts.put("id", List.of(about.id()));
        texts.put("name", List.of(about.name()));
        texts.put("description", List.of(about.description()));
        texts.put("version", List.of(about.version()));
        texts.put("citation", about.citations());
        texts.put("reservation", about.reservations());
        texts.put(
                "sum to 1",
                model.fractions().stream()
                        .map(group -> String.join("; ", group))
                        .toList());
        texts.put("omission", model.omissions());
        return texts;
    }

    private Map<Field, Value> add(Kind kind, String id, String description) {
        Map<Field, Value> row = new EnumMap<>(Field.class);
        Ordered.get(ModelJson.FIELDS, kind).forEach(field -> row.put(field, Value.BLANK));
        row.put(Field.ID, new Value(id));
        row.put(Field.DESCRIPTION, new Value(description));
        rows(kind).add(row);
        return row;
    }

    private Map<Field, Value> add(Kind kind, Label label) {
        Map<Field, Value> row = add(kind, label.id(), label.name());
        row.put(Field.UNIT, new Value(label.unit()));
        row.put(Field.ROLES, new Value(label.roles()));
        row.put(Field.PRINTED, new Value(label.symbol()));
        row.put(Field.ALIASES, new Value(label.aliases()));
        return row;
    }

    private void add(Component component) {
        Map<Field, Value> row = add(Kind.COMPONENT, component.label());
        row.put(Field.PHASE, new Value(component.phase().toString()));
        row.put(Field.INITIAL, Value.of(component.initial().map(value -> noted(Part.quantity(component.id()), value))));
        row.put(Field.COMPARTMENT, compartment(component.compartment()));
        row.put(Field.TRACKED, component.tracked() ? Value.BLANK : new Value(false));
        row.put(Field.PART_OF, Value.of(component.partOf()));
        row.put(Field.FACTOR, Value.of(component.conversionFactor()));
        model.properties()
                .forEach(property ->
                        noted(Part.content(component.id(), property.id()), component.content(property.id())));
    }

    private void add(Parameter parameter) {
        Map<Field, Value> row = add(Kind.PARAMETER, parameter.label());
        row.put(Field.VALUE, Value.of(parameter.value().map(value -> noted(Part.quantity(parameter.id()), value))));
        row.put(Field.MIN, Value.of(parameter.min()));
        row.put(Field.MAX, Value.of(parameter.max()));
        row.put(Field.SOURCE, new Value(parameter.source()));
        row.put(Field.FIXED, parameter.fixed() ? new Value(true) : Value.BLANK);
    }

    private void add(Process process) {
        Map<Field, Value> row = add(Kind.PROCESS, process.id(), process.name());
        row.put(Field.RATE, Value.of(process.rate().map(rate -> noted(Part.rate(process.id()), rate))));
        row.put(Field.COMPARTMENT, compartment(process.compartment()));
        // An exchange need not say with what, but its cell must not be blank.
        row.put(Field.EXCHANGE, Value.of(process.exchange().map(with -> with.isBlank() ? "the outside" : with)));
        if (!model.conservedFor().isEmpty()) {
            List<String> only = model.conservedFor().getOrDefault(process.id(), List.of("all"));
            row.put(Field.CONSERVED_FOR, new Value(only.isEmpty() ? "none" : String.join(",", only)));
        }
        model.components()
                .forEach(component ->
                        noted(Part.coefficient(process.id(), component.id()), process.coefficient(component.id())));
    }

    /** The first is the one that goes without saying. */
    private Value compartment(String id) {
        return id.equals(model.compartments().get(0).id()) ? Value.BLANK : new Value(id);
    }

    /** Lists the formula if its numbers have units, which it does not show itself. */
    private Expr noted(Part part, Expr formula) {
        if (!NumberUnits.dropped(formula).equals(formula)) {
            add(Kind.NUMBER_UNITS, NumberUnits.key(part), "")
                    .put(Field.WITH_UNITS, new Value(NumberUnits.spelled(formula)));
        }
        return formula;
    }
}
