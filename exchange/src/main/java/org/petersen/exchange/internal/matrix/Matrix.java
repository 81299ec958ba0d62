package org.petersen.exchange.internal.matrix;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;
import org.petersen.exchange.internal.sheet.Range;

/**
 * A matrix as it stands in a sheet.
 *
 * @param area all its cells
 * @param evidence how much speaks for this reading of those cells, against any other
 * @param doubtful true if its headings are not known as components, so that it may be some other table
 * @param header the row of the components' symbols in the grid, or -1 if it has none
 * @param read the cells that its entries account for
 */
record Matrix(
        Grid grid,
        Range area,
        int header,
        List<Entry> components,
        List<Entry> processes,
        double evidence,
        boolean doubtful,
        Set<Cell> read,
        List<String> warnings) {
    String place() {
        return grid.place() + ", " + area;
    }

    boolean overlaps(Matrix other) {
        return grid.place().equals(other.grid.place()) && area.overlaps(other.area);
    }

    Stream<Cell> coefficients() {
        return processes.stream()
                .flatMap(process -> process.cells.values().stream())
                .filter(cell -> !Looks.empty(cell));
    }

    Stream<Cell> formulas() {
        return processes.stream()
                .flatMap(process -> Stream.concat(process.cells.values().stream(), process.factors.stream()))
                .filter(cell -> !Looks.empty(cell));
    }
}
