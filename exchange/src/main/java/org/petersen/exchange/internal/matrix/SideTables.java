package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.derive.internal.Chemistry;
import org.petersen.exchange.internal.sheet.Book;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Part;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.internal.Unreadable;

/** Reads a table of contents or of values that stands on its own. What cannot be read is refused. */
public final class SideTables {
    private SideTables() {}

    public static Model composition(Book book) {
        Contents table = book.grids().stream()
                .flatMap(grid -> firstHeaders(grid).stream())
                .max(Comparator.comparingInt(found -> found.read().size()))
                .orElseThrow(
                        () -> new InputException(
                                book.source() + ": no composition was found. One needs the "
                                        + "components' symbols along one edge, and properties such as COD, N, P and charge along the other."));
        Inventory inventory = new Inventory(book);
        Formulas formulas = new Formulas(inventory);
        Map<String, Component> composition = new LinkedHashMap<>();
        Map<Part, String> places = new LinkedHashMap<>();
        List<String> properties = table.components().stream()
                .flatMap(component -> completed(component).keySet().stream())
                .distinct()
                .toList();
        for (Entry component : table.components()) {
            Map<String, Expr> contents = new LinkedHashMap<>();
            properties.forEach(property -> contents.put(property, Process.UNKNOWN));
            completed(component).forEach((property, cell) -> {
                contents.put(property, strictly(formulas, cell, inventory));
                places.put(Part.content(component.id(), property), cell.place());
            });
            if (composition.put(component.id(), Component.of(Attributes.label(component), Phase.SOLUBLE, contents))
                    != null) {
                throw new InputException(
                        component.name.place() + ": " + component.name.text() + " stands twice. Remove one of them.");
            }
        }
        List<Component> components = List.copyOf(composition.values());
        return Model.builder(About.of(book.source()))
                .properties(properties.stream()
                        .map(id -> new Property(id, "", "", Conserved.closes(id, components)))
                        .toList())
                .components(components)
                .places(places)
                .build();
    }

    /** With no model to know the components by, each row of distinct symbols is tried as the header. */
    private static List<Contents> firstHeaders(Grid grid) {
        return Stream.of(grid, grid.turn())
                .flatMap(either -> either.rows().stream().map(row -> Contents.headings(either, row)))
                .filter(cells -> !cells.isEmpty())
                .filter(cells -> cells.stream().map(Cell::text).distinct().count() + 1 >= cells.size())
                .filter(cells -> !Looks.mostly(cells, cell -> Conserved.isCertain(cell.text()) || Looks.prose(cell)))
                .sorted(Comparator.comparingLong(cells -> -cells.stream()
                        .filter(cell -> Looks.conventional(cell.text()))
                        .count()))
                .flatMap(header -> Contents.in(
                        grid,
                        cells -> cells.stream()
                                        .anyMatch(cell -> cell.place()
                                                .equals(header.get(0).place()))
                                && cells.stream()
                                        .anyMatch(cell -> cell.place()
                                                .equals(header.get(header.size() - 1)
                                                        .place())),
                        Set.of(),
                        Set.of())
                        .stream())
                .limit(1)
                .toList();
    }

    /** The contents of a column, where those that are blank follow from its chemical formula and its measure. */
    static Map<String, Cell> completed(Entry component) {
        Map<String, Cell> contents = new LinkedHashMap<>(component.cells);
        String measure = component.text(Field.MEASURED_AS);
        Map<String, Double> computed = component
                .get(Field.FORMULA)
                .filter(any -> contents.values().stream().anyMatch(Cell::isBlank))
                .map(cell -> new Chemistry(Map.of())
                        .perGram(cell.text(), measure)
                        .orElseThrow(
                                () -> new InputException(cell.place() + ": the contents of " + component.name.text()
                                        + " cannot be worked out from '" + cell.text() + "'. Fill them in.")))
                .orElse(Map.of(measure, 1.0));
        // The nitrogenous oxygen demand is no amount of atoms, and is left out rather than given as 0.
        contents.keySet().removeIf(property -> Ordered.get(contents, property).isBlank() && property.equals("NOD"));
        contents.replaceAll((property, cell) -> cell.isBlank() && computed.containsKey(property)
                ? cell.withText(Numbers.exact(Ordered.get(computed, property)))
                : cell);
        return contents;
    }

    public static Model parameters(Book book) {
        Inventory inventory = new Inventory(book);
        List<Entry> entries = new ArrayList<>();
        for (Grid grid : book.grids()) {
            for (Listing listing : Listing.in(grid)) {
                if (listing.columns().containsKey(Field.VALUE)
                        || listing.columns().containsKey(Field.FORMULA)) {
                    entries.addAll(listing.entries(listing.stated().orElse(Kind.PARAMETER)));
                    inventory.read.addAll(listing.cells());
                }
            }
        }
        if (entries.isEmpty()) {
            book.grids().forEach(grid -> entries.addAll(Pairs.in(grid, inventory.read)));
        }
        entries.removeIf(entry -> entry.kind != Kind.PARAMETER
                || entry.definition().filter(cell -> !Looks.empty(cell)).isEmpty());
        entries.forEach(inventory::add);
        if (entries.isEmpty() || !inventory.warnings.isEmpty()) {
            throw new InputException(
                    entries.isEmpty()
                            ? book.source()
                                    + ": no parameters were found. Write a row for each, with its symbol and then its value."
                            : inventory
                                    .warnings
                                    .iterator()
                                    .next()
                                    .replace(", which is used.", ". Remove one of them."));
        }
        Formulas formulas = new Formulas(inventory);
        List<Parameter> values = new ArrayList<>();
        Map<Part, String> places = new LinkedHashMap<>();
        for (Entry entry : inventory.all(Kind.PARAMETER)) {
            Cell cell = entry.definition().orElseThrow();
            values.add(new Parameter(
                    Label.of(entry.id(), Attributes.label(entry).unit()),
                    Optional.of(strictly(formulas, cell, inventory)),
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    "",
                    false));
            places.put(Part.quantity(entry.id()), cell.place());
        }
        return Model.builder(About.of(book.source()))
                .parameters(values)
                .places(places)
                .build();
    }

    private static Expr strictly(Formulas formulas, Cell cell, Inventory inventory) {
        Expr formula = formulas.read(cell);
        if (Unreadable.isCell(formula)) {
            throw new InputException(String.join(" ", inventory.warnings));
        }
        return formula;
    }
}
