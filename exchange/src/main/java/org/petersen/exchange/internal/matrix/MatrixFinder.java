package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;

/** Finds the matrices of a sheet: tries each row of names as a header, both ways round, and keeps the best readings. */
final class MatrixFinder {
    private static final int SAMPLED_ROWS = 200;

    private static final Pattern CHECK = Pattern.compile("(?i)\\b(sum|check|balance|continuity|residual|error)\\b|^Σ");

    private final Grid grid;
    private final Set<String> components;

    private MatrixFinder(Grid grid, Set<String> components) {
        this.grid = grid;
        this.components = components;
    }

    /** Takes the ids of the components that lists declare, and the cells that are known to be no coefficients. */
    static List<Matrix> in(Grid grid, Set<String> components, Set<Cell> listed) {
        List<Matrix> readings = new ArrayList<>(new MatrixFinder(grid, components).readings());
        readings.addAll(new MatrixFinder(grid.turn(), components).readings());
        readings.removeIf(matrix -> Looks.mostly(matrix.coefficients().toList(), listed::contains));
        readings.sort(Comparator.comparingDouble(matrix -> -matrix.evidence()));
        List<Matrix> kept = new ArrayList<>();
        for (Matrix reading : readings) {
            if (kept.stream().noneMatch(reading::overlaps)) {
                kept.add(reading);
            }
        }
        kept.sort(Comparator.comparingInt(matrix -> matrix.area().top()));
        return kept;
    }

    private List<Matrix> readings() {
        List<Matrix> found = new ArrayList<>();
        for (int row : grid.rows()) {
            for (List<Integer> run : runs(row)) {
                List<Integer> columns = componentColumns(row, run);
                if (!columns.isEmpty()) {
                    new MatrixBody(grid, row, columns, components).read().ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** Stretches of headings. One cell in between may be anything but a number: a gap, or a heading gone wrong. */
    private List<List<Integer>> runs(int row) {
        List<Cell> cells = grid.filled(row);
        List<List<Integer>> runs = new ArrayList<>();
        if (Looks.mostly(cells, Looks::number)) {
            return runs;
        }
        int last = -3;
        for (Cell cell : cells) {
            int column = grid.column(cell);
            if (Heading.of(cell).isPresent()) {
                if (column == last + 2 && !Looks.number(grid.at(row, last + 1))) {
                    runs.get(runs.size() - 1).add(last + 1);
                } else if (column != last + 1) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(column);
                last = column;
            }
        }
        return runs;
    }

    /** The longest part of a run with coefficients below it, and not labels, rates or sums. */
    private List<Integer> componentColumns(int header, List<Integer> run) {
        List<Integer> rows = sample(header, run);
        Set<String> ids = run.stream()
                .flatMap(column -> Heading.of(grid.at(header, column)).stream())
                .map(Heading::id)
                .collect(Collectors.toSet());
        List<Integer> best = List.of();
        List<Integer> current = new ArrayList<>();
        for (int column : rows.isEmpty() ? List.<Integer>of() : run) {
            Cell heading = grid.at(header, column);
            List<Cell> body = rows.stream()
                    .map(row -> grid.at(row, column))
                    .filter(cell -> !Looks.empty(cell))
                    .toList();
            if (heading.isBlank() && body.isEmpty()) {
                continue;
            }
            if (isOther(heading, body, rows.size(), ids, current.isEmpty())) {
                current = new ArrayList<>();
            } else if (!heading.isBlank() || !current.isEmpty()) {
                current.add(column);
                best = current.size() > best.size() && !heading.isBlank() ? List.copyOf(current) : best;
            }
        }
        return best;
    }

    private boolean isOther(Cell heading, List<Cell> body, int rows, Set<String> ids, boolean first) {
        String id = Heading.of(heading).map(Heading::id).orElse("");
        boolean besideSymbols = 2 * ids.stream().filter(Looks::conventional).count() > ids.size();
        boolean check = CHECK.matcher(heading.text()).find() || (besideSymbols && Conserved.isCertain(heading.text()));
        if (check && !first && !components.contains(id)) {
            return true;
        }
        if (Looks.conventional(id) || components.contains(id) || body.isEmpty()) {
            return Field.of(heading).isPresent();
        }
        boolean full = 5 * body.size() >= 4 * rows;
        boolean labels = full && body.stream().allMatch(Looks::label) && (first || Looks.mostly(body, Looks::prose));
        boolean numbers = (Looks.numbering(body) && body.size() > 2)
                || (first && id.matches("j|i|No|no") && full && body.stream().noneMatch(Looks::negative));
        boolean rates = full
                && body.stream().noneMatch(Looks::negative)
                && Looks.mostly(body, cell -> !Looks.label(cell) && !Collections.disjoint(Looks.names(cell), ids));
        boolean sums = !first
                && body.stream()
                        .allMatch(cell ->
                                cell.formula().contains("SUM") || cell.text().equals("0"))
                && (Conserved.isCertain(heading.text()) || body.stream().allMatch(Cell::isLive));
        return Field.of(heading).isPresent() || labels || numbers || rates || sums || Looks.mostly(body, Looks::prose);
    }

    /** The first unbroken stretch of rows with arithmetic, if it begins near the header. */
    private List<Integer> sample(int header, List<Integer> run) {
        List<Integer> rows = new ArrayList<>();
        for (int row : grid.rowsAfter(header)) {
            if (rows.isEmpty() ? row > header + MatrixBody.HEADER_ROWS : row > rows.get(rows.size() - 1) + 2) {
                break;
            }
            List<Cell> cells = run.stream()
                    .map(column -> grid.at(row, column))
                    .filter(cell -> !Looks.empty(cell))
                    .toList();
            if (MatrixBody.holdsCoefficients(cells, rows.isEmpty())) {
                rows.add(row);
            }
            if (rows.size() == SAMPLED_ROWS
                    || (!rows.isEmpty() && grid.filled(row + 1).isEmpty() && rows.size() > 2)) {
                break;
            }
        }
        return rows;
    }
}
