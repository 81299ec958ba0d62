package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;

/**
 * A composition table: rows of properties under a row of components, in a grid that may be turned.
 *
 * @param components the heading of each, with its contents by property, blank ones too
 * @param properties the label of each, by id
 */
record Contents(Grid grid, List<Entry> components, Map<String, Cell> properties, Set<Cell> read) {
    private static final int WIDEST_GAP = 4;

    /** The tables of a sheet whose headers pass a test, with properties that are well known or declared. */
    static List<Contents> in(Grid sheet, Predicate<List<Cell>> isHeader, Set<String> declared, Set<Cell> taken) {
        List<Contents> found = new ArrayList<>();
        for (Grid grid : List.of(sheet, sheet.turn())) {
            List<Integer> headers = grid.rows().stream()
                    .filter(row -> isHeader.test(grid.filled(row)))
                    .toList();
            for (int i = 0; i < headers.size(); i++) {
                int end = i + 1 < headers.size() ? headers.get(i + 1) : Integer.MAX_VALUE;
                Optional.of(under(grid, headers.get(i), end, declared, taken))
                        .filter(table -> !table.properties.isEmpty())
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    static List<Cell> headings(Grid grid, int row) {
        return grid.filled(row).stream()
                .filter(cell -> !Conserved.isTitle(cell.text()) && !Looks.number(cell))
                .flatMap(cell -> Heading.of(cell).map(heading -> cell.withText(heading.symbol())).stream())
                .toList();
    }

    private static Contents under(Grid grid, int header, int end, Set<String> declared, Set<Cell> taken) {
        List<Cell> headings = headings(grid, header);
        Contents table = new Contents(grid, new ArrayList<>(), new LinkedHashMap<>(), new HashSet<>());
        headings.forEach(cell -> table.components.add(new Entry(Kind.COMPONENT, cell)));
        boolean titled = !grid.isTurned()
                && (Conserved.isTitle(grid.name()) || hasTitle(grid, header) || hasTitle(grid, header - 1));
        int last = header;
        for (int row : grid.rowsAfter(header)) {
            if (row >= end || row > last + WIDEST_GAP) {
                break;
            }
            boolean gap = row > last + 1 && !table.properties.isEmpty();
            titled = (titled && !gap) || (!grid.isTurned() && hasTitle(grid, row));
            table.readRow(row, titled, declared, taken);
            last = row;
        }
        table.components.removeIf(component -> component.cells.isEmpty());
        table.components.forEach(component -> table.read.add(grid.at(header, grid.column(component.name))));
        return table;
    }

    private static boolean hasTitle(Grid grid, int row) {
        return grid.filled(row).stream()
                .limit(2)
                .anyMatch(cell -> Conserved.isTitle(cell.text())
                        && Field.of(cell).filter(field -> field != Field.FACTOR).isEmpty());
    }

    /** Whether a row next to this one holds a parameter and its value: then K is a constant, and not potassium. */
    private boolean amongValues(int row, Cell label, Set<Cell> taken) {
        return Stream.of(row - 1, row + 1).anyMatch(next -> {
            Cell name = grid.at(next, grid.column(label));
            return !taken.contains(name)
                    && Looks.symbol(name.text())
                    && Conserved.of(name.text()).isEmpty()
                    && Looks.number(grid.at(next, grid.column(label) + 1));
        });
    }

    private void readRow(int row, boolean titled, Set<String> declared, Set<Cell> taken) {
        List<Cell> filled = grid.filled(row);
        Optional<Cell> label = filled.stream()
                .limit(3)
                .filter(cell -> declared.contains(cell.text())
                        || Conserved.of(cell.text()).isPresent())
                .findFirst()
                .or(() -> Optional.of(filled.get(0))
                        .filter(cell -> Looks.symbol(cell.text())
                                && Field.of(cell).isEmpty()
                                && !Conserved.isTitle(cell.text()))
                        .filter(cell ->
                                titled || (grid.isTurned() && cell.text().startsWith("i_"))));
        Optional<Field> field = Field.of(filled.get(0)).filter(Set.of(Field.FORMULA, Field.MEASURED_AS)::contains);
        field.ifPresent(known ->
                components.forEach(component -> component.put(known, grid.at(row, grid.column(component.name)))));
        if (label.isEmpty() || Field.of(filled.get(0)).isPresent()) {
            return;
        }
        List<Entry> right = components.stream()
                .filter(component -> grid.column(component.name) > grid.column(label.get()))
                .toList();
        List<Cell> cells = right.stream()
                .map(component -> grid.at(row, grid.column(component.name)))
                .filter(cell -> !Looks.empty(cell))
                .toList();
        String text = label.get().text();
        String id =
                declared.contains(text) ? text : Conserved.of(text).orElse(Spelling.id(text.replaceFirst("^i_", "")));
        // A loose parameter such as i_N, with its value beside it, is no row of contents.
        boolean pair = !titled
                && !grid.isTurned()
                && (text.startsWith("i") || (!Conserved.isCertain(text) && amongValues(row, label.get(), taken)))
                && cells.stream().filter(Looks::formula).count() < 2;
        boolean vacant = cells.isEmpty() && !text.startsWith("i_");
        if (pair
                || vacant
                || properties.containsKey(id)
                || cells.stream().anyMatch(taken::contains)
                || Looks.mostly(cells, cell -> !Looks.formula(cell))) {
            return;
        }
        properties.put(id, label.get());
        right.forEach(component -> component.cells.put(id, grid.at(row, grid.column(component.name))));
        read.add(label.get());
        read.addAll(cells);
    }
}
