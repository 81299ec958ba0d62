package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Range;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Graph;
import org.petersen.model.Derived;
import org.petersen.model.Parameter;
import org.petersen.model.Part;
import org.petersen.model.internal.Unreadable;

/** Settles the parameters and derived quantities: those that are listed, that stand loose, and that are only named. */
final class Definitions {
    private final Inventory inventory;
    private final BiFunction<Part, Cell, Expr> reader;
    private final Predicate<Cell> unavailable;
    private final Map<String, Cell> used;
    private final Map<String, Expr> values = new HashMap<>();
    private final Set<String> varying = new HashSet<>();

    /** The reader adds to the names that are used. */
    Definitions(
            Inventory inventory,
            BiFunction<Part, Cell, Expr> reader,
            Predicate<Cell> unavailable,
            Map<String, Cell> used) {
        this.unavailable = unavailable;
        this.inventory = inventory;
        this.reader = reader;
        this.used = used;
    }

    void collect() {
        defined().forEach(this::evaluate);
        List<Entry> loose = new ArrayList<>();
        Set<String> settled = new HashSet<>();
        while (settled.size() < used.size()) {
            List.copyOf(used.keySet()).stream().filter(settled::add).forEach(name -> settle(name, loose));
        }
        takeNeighbours(loose);
        loose.forEach(this::checkAgainstOthers);
        loose.stream()
                .filter(entry -> entry.name.row() >= 0)
                .collect(Collectors.groupingBy(entry -> entry.name.sheet(), LinkedHashMap::new, Collectors.toList()))
                .forEach((sheet, entries) -> (inventory.foreign.contains(sheet) ? inventory.warnings : inventory.notes)
                        .add(sheet + ", "
                                + Range.around(entries.stream()
                                        .flatMap(Definitions::cells)
                                        .toList()) + ": found the values of "
                                + Report.list(entries.stream().map(Entry::id).toList()) + "."));
        inventory.all(Kind.COMPONENT).forEach(component -> varying.add(component.id()));
        inventory.all(Kind.DERIVED).stream()
                .map(Entry::id)
                .filter(values::containsKey)
                .forEach(varying::add);
        int before;
        do {
            before = varying.size();
            values.forEach((id, value) -> {
                if (!Unreadable.isCell(value)
                        && (!Collections.disjoint(value.symbols(), varying)
                                || Graph.nodes(List.of(value)).contains(Expr.TIME))) {
                    varying.add(id);
                }
            });
        } while (varying.size() > before && !inventory.about.containsKey("format"));
    }

    private static Stream<Cell> cells(Entry entry) {
        return Stream.concat(Stream.of(entry.name), entry.fields.values().stream());
    }

    private List<Entry> defined() {
        return Stream.concat(inventory.all(Kind.PARAMETER).stream(), inventory.all(Kind.DERIVED).stream())
                .toList();
    }

    private void evaluate(Entry entry) {
        entry.definition()
                .filter(cell -> !Looks.empty(cell) && !cell.text().equals("?") && !unavailable.test(cell))
                .ifPresent(cell -> values.put(entry.id(), reader.apply(Part.quantity(entry.id()), cell)));
    }

    private void settle(String name, List<Entry> loose) {
        Optional<Entry> declared =
                inventory.quantities().filter(entry -> entry.id().equals(name)).findFirst();
        if (declared.filter(entry ->
                        entry.kind != Kind.PARAMETER || entry.definition().isPresent())
                .isPresent()) {
            return;
        }
        Optional<Entry> pair = inventory.spare.stream()
                .filter(entry -> entry.id().equals(name) && entry.definition().isPresent())
                .findFirst();
        if (pair.isPresent()) {
            take(pair.get(), loose);
        } else if (declared.isEmpty()) {
            inventory.add(new Entry(Kind.PARAMETER, Ordered.get(used, name).withText(name)));
        }
    }

    private void take(Entry pair, List<Entry> loose) {
        inventory.add(pair);
        loose.add(pair);
        evaluate(pair);
        cells(pair).forEach(cell -> {
            inventory.read.add(cell);
            inventory.book.sheetOf(cell).ifPresent(grid -> inventory.read.add(grid.at(cell.row(), cell.column())));
        });
    }

    /** Numbers that no formula needs may still be wanted by a composition that is added later. */
    private void takeNeighbours(List<Entry> loose) {
        List<Cell> anchors = loose.stream().map(entry -> entry.name).toList();
        String home = inventory.all(Kind.COMPONENT).stream()
                .findFirst()
                .map(entry -> entry.name.sheet())
                .orElse("");
        for (Entry pair : List.copyOf(inventory.spare)) {
            Cell name = pair.name;
            boolean near = (name.sheet().equals(home) && name.text().contains("_"))
                    || anchors.stream()
                            .anyMatch(anchor -> anchor.sheet().equals(name.sheet())
                                    && (anchor.column() == name.column() || anchor.row() == name.row()));
            if (near
                    && pair.definition()
                            .filter(cell -> Looks.number(cell) && !cell.isLive())
                            .isPresent()
                    && inventory.quantities().noneMatch(entry -> entry.id().equals(pair.id()))) {
                take(pair, loose);
            }
        }
    }

    private void checkAgainstOthers(Entry taken) {
        inventory.spare.stream()
                .filter(other ->
                        other.id().equals(taken.id()) && other.name.sheet().equals(taken.name.sheet()))
                .forEach(inventory::add);
    }

    List<Parameter> parameters() {
        return defined().stream()
                .filter(entry -> !varying.contains(entry.id()))
                .map(entry -> new Parameter(
                        Attributes.label(entry),
                        Optional.ofNullable(values.get(entry.id())),
                        bound(entry, Field.MIN),
                        bound(entry, Field.MAX),
                        entry.text(Field.SOURCE),
                        Attributes.flag(entry, Field.FIXED, false)))
                .toList();
    }

    private OptionalDouble bound(Entry entry, Field field) {
        Optional<Cell> cell = entry.get(field).filter(filled -> !Looks.empty(filled));
        OptionalDouble bound =
                Numbers.parse(Spelling.plain(cell.map(Cell::text).orElse("")).replace(',', '.'));
        cell.filter(any -> bound.isEmpty())
                .ifPresent(
                        odd -> inventory.warn(odd, "the bound '" + odd.text() + "' is no number, and is passed over."));
        return bound;
    }

    List<Derived> derived() {
        return defined().stream()
                .filter(entry -> varying.contains(entry.id()) && values.containsKey(entry.id()))
                .map(entry -> new Derived(
                        Attributes.label(entry),
                        Ordered.get(values, entry.id()),
                        Attributes.flag(entry, Field.COMPOSITE, false)))
                .toList();
    }
}
