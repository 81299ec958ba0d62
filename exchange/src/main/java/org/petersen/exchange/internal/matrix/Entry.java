package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Cell;

/** What the tables say of one component, parameter, process or other part. */
final class Entry {
    final Kind kind;
    /** As it is spelled. */
    final Cell name;

    final Map<Field, Cell> fields = new EnumMap<>(Field.class);
    /** A process's coefficients by component, with the blank ones; a component's contents by property. */
    final Map<String, Cell> cells = new LinkedHashMap<>();
    /** The cells whose product is a process's rate. */
    final List<Cell> factors = new ArrayList<>();
    /** The temperature at which a value with a factor per degree holds, where the table states it. */
    OptionalDouble celsius = OptionalDouble.empty();

    Entry(Kind kind, Cell name) {
        this.kind = kind;
        this.name = name;
    }

    String id() {
        return Spelling.id(name.text());
    }

    Optional<Cell> get(Field field) {
        return Optional.ofNullable(fields.get(field));
    }

    String text(Field field) {
        return get(field).map(Cell::text).orElse("");
    }

    /** The cell of its value or formula. */
    Optional<Cell> definition() {
        return get(Field.VALUE).or(() -> get(Field.FORMULA));
    }

    /** The first cell for a field stays. */
    void put(Field field, Cell cell) {
        if (!cell.isBlank()) {
            fields.putIfAbsent(field, cell);
        }
    }
}
