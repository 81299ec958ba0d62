package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Book;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.internal.Names;

/** All that the tables declare for one model, still as cells. */
final class Inventory {
    final Book book;
    /** The model's own id, name, citations and so on, by the key that Petersen writes. */
    final Map<String, List<String>> about = new LinkedHashMap<>();
    /** Values that stand loose or on another matrix's sheet, and count only if a formula needs them. */
    final List<Entry> spare = new ArrayList<>();
    /** The component whose concentration a cell holds. */
    final Map<Cell, String> states = new HashMap<>();

    /** The sheets that belong to other matrices. */
    final Set<String> foreign = new HashSet<>();

    final Set<Cell> read = new HashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();
    final Set<String> notes = new LinkedHashSet<>();
    private final Map<Kind, List<Entry>> entries = new EnumMap<>(Kind.class);

    Inventory(Book book) {
        this.book = book;
    }

    List<Entry> all(Kind kind) {
        return entries.computeIfAbsent(kind, key -> new ArrayList<>());
    }

    /** What a formula can name. */
    Stream<Entry> quantities() {
        return Stream.of(Kind.COMPARTMENT, Kind.COMPONENT, Kind.PARAMETER, Kind.DERIVED)
                .flatMap(kind -> all(kind).stream());
    }

    /** By its id, or else by the only id that differs in separators alone; for a process, in case too. */
    Optional<Entry> find(Kind kind, String spelling) {
        String id = Spelling.id(spelling);
        UnaryOperator<String> loose = kind == Kind.PROCESS ? Names::bare : Spelling::joined;
        Optional<Entry> exact =
                all(kind).stream().filter(entry -> entry.id().equals(id)).findFirst();
        if (exact.isPresent() || (kind != Kind.PROCESS && kind != Kind.COMPONENT)) {
            return exact;
        }
        String wanted = loose.apply(id);
        List<Entry> like = all(kind).stream()
                .filter(entry -> loose.apply(entry.id()).equals(wanted)
                        || (kind == Kind.PROCESS
                                && loose.apply(entry.text(Field.DESCRIPTION)).equals(wanted)))
                .toList();
        return like.size() == 1 ? Optional.of(like.get(0)) : Optional.empty();
    }

    /** Adds an entry, or what it knows to the one of its name. */
    void add(Entry entry) {
        Optional<Entry> known =
                entry.kind == Kind.NUMBER_UNITS ? Optional.empty() : find(entry.kind, entry.name.text());
        if (known.isEmpty()) {
            all(entry.kind).add(entry);
            return;
        }
        known.get()
                .definition()
                .ifPresent(first -> entry.definition()
                        .filter(second -> !second.text().equals(first.text()))
                        .ifPresent(second -> warn(
                                second,
                                entry.id() + " is " + second.text() + " here, but " + first.text() + " at "
                                        + book.brief(first.place()) + ", which is used.")));
        entry.fields.forEach(known.get()::put);
    }

    void note(Cell cell, String sentence) {
        notes.add(cell.place() + ": " + sentence);
    }

    void warn(Cell cell, String sentence) {
        warnings.add(cell.place() + ": " + sentence);
    }
}
