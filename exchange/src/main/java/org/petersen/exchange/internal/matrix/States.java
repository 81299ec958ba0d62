package org.petersen.exchange.internal.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;

/** Rows of concentrations under the components' symbols, over which a sheet calculates its rates. */
final class States {
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(test |initial |start |current )?(states?( variables?| vector)?|concentrations?|initial( values?| conditions?)?)( *[(\\[].*)?:?");

    private States() {}

    static boolean isLabel(String text) {
        return LABEL.matcher(text).matches();
    }

    /** The component of each such cell on the matrix's sheet. An initial state also goes to the components. */
    static Map<Cell, String> of(Matrix matrix, Set<Cell> read) {
        Map<Cell, String> states = new HashMap<>();
        Grid grid = matrix.grid();
        for (int row : matrix.header() < 0 ? Set.<Integer>of() : grid.rows()) {
            Optional<Cell> label = grid.filled(row).stream()
                    .filter(cell -> isLabel(cell.text()))
                    .findFirst();
            for (Entry component : label.isEmpty() ? List.<Entry>of() : matrix.components()) {
                int column = grid.column(component.name);
                Cell cell = grid.at(row, column);
                if (Looks.number(cell) && isUnder(grid, row, column, component)) {
                    states.put(cell, component.id());
                    if (label.get().text().matches("(?i)(initial|start).*")) {
                        component.put(Field.INITIAL, cell);
                        read.addAll(List.of(cell, label.get()));
                    }
                }
            }
        }
        return states;
    }

    /** The same where no label says so: a number beside a component's symbol, or a row of numbers under all of them. */
    static Map<Cell, String> unlabelled(Matrix matrix, Inventory inventory) {
        Map<Cell, String> states = new HashMap<>();
        Grid grid = matrix.grid();
        Predicate<Cell> free = cell -> Looks.number(cell) && !cell.isLive() && !inventory.read.contains(cell);
        for (int row : matrix.header() < 0 ? Set.<Integer>of() : grid.rows()) {
            Function<Entry, Cell> under = component -> grid.at(row, grid.column(component.name));
            if (matrix.components().size() > 1
                    && matrix.components().stream().map(under).allMatch(free)) {
                matrix.components().stream()
                        .filter(component -> isUnder(grid, row, grid.column(component.name), component))
                        .forEach(component -> states.put(under.apply(component), component.id()));
            }
        }
        Set<String> ids = matrix.components().stream().map(Entry::id).collect(Collectors.toSet());
        for (Grid sheet : inventory.book.grids()) {
            sheet.cells().stream()
                    .filter(cell -> ids.contains(cell.text()) && !inventory.read.contains(cell))
                    .forEach(name -> Stream.of(
                                    sheet.at(name.row(), name.column() + 1), sheet.at(name.row() + 1, name.column()))
                            .filter(free)
                            .limit(1)
                            .forEach(cell -> states.put(cell, name.text())));
        }
        return states;
    }

    /** A header of its own may put the components in another order. */
    private static boolean isUnder(Grid grid, int row, int column, Entry component) {
        String above = grid.at(row - 1, column).text();
        return !Looks.conventional(above) || above.equals(component.name.text());
    }
}
