package org.petersen.exchange.internal.sheet;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The cells of a sheet or a text file. A turned grid swaps rows and columns, while its cells keep their addresses. */
public final class Grid {
    private final String name;
    private final String place;
    private final boolean turned;
    private final NavigableMap<Integer, NavigableMap<Integer, Cell>> rows = new TreeMap<>();
    private @Nullable Grid other;

    /** The name is the sheet's, or the file's without its extension. */
    public Grid(String name, String place, Collection<Cell> cells) {
        this(name, place, cells, false);
    }

    private Grid(String name, String place, Collection<Cell> cells, boolean turned) {
        this.name = name;
        this.place = place;
        this.turned = turned;
        cells.stream()
                .filter(cell -> !cell.isBlank())
                .forEach(cell ->
                        rows.computeIfAbsent(row(cell), row -> new TreeMap<>()).put(column(cell), cell));
    }

    public String name() {
        return name;
    }

    public String place() {
        return place;
    }

    public boolean isTurned() {
        return turned;
    }

    public Grid turn() {
        if (other == null) {
            other = new Grid(name, place, cells(), !turned);
        }
        return other;
    }

    public Grid only(Predicate<Cell> kept) {
        return new Grid(name, place, cells().stream().filter(kept).toList(), turned);
    }

    public int row(Cell cell) {
        return turned ? cell.column() : cell.row();
    }

    public int column(Cell cell) {
        return turned ? cell.row() : cell.column();
    }

    public Cell at(int row, int column) {
        Cell cell = rows.getOrDefault(row, Collections.emptyNavigableMap()).get(column);
        return cell != null ? cell : new Cell(place, turned ? column : row, turned ? row : column, "", "");
    }

    /** The rows that are not empty. */
    public Set<Integer> rows() {
        return Collections.unmodifiableSet(rows.keySet());
    }

    public Set<Integer> rowsAfter(int row) {
        return Collections.unmodifiableSet(rows.tailMap(row, false).keySet());
    }

    /** The cells of a row that are not blank. */
    public List<Cell> filled(int row) {
        return List.copyOf(
                rows.getOrDefault(row, Collections.emptyNavigableMap()).values());
    }

    public List<Cell> cells() {
        return rows.values().stream().flatMap(row -> row.values().stream()).toList();
    }
}
