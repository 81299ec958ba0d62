package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;
import org.petersen.exchange.internal.sheet.Range;

/** Follows a matrix down from its header, to where something else begins. */
final class MatrixBody {
    /** How far below the symbols the first process may stand. */
    static final int HEADER_ROWS = 6;

    private static final int WIDEST_GAP = 3;

    private final Grid grid;
    private final int header;
    private final List<Integer> columns;
    private final Set<String> declared;
    private final List<Entry> components = new ArrayList<>();
    private final Set<Cell> read = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();
    private final Set<String> used = new HashSet<>();

    MatrixBody(Grid grid, int header, List<Integer> columns, Set<String> declared) {
        this.grid = grid;
        this.header = header;
        this.columns = columns;
        this.declared = declared;
    }

    /** Takes the cells that are not empty. Above the first process there may be units and the numbers of columns. */
    static boolean holdsCoefficients(List<Cell> cells, boolean first) {
        return cells.stream().anyMatch(Looks::arithmetic)
                && 2 * cells.stream().filter(Looks::formula).count() >= cells.size()
                && !(first && cells.size() > 2 && Looks.numbering(cells))
                && !(first
                        && cells.stream().noneMatch(Looks::negative)
                        && 3 * cells.stream().filter(Looks::unit).count() > cells.size());
    }

    Optional<Matrix> read() {
        columns.forEach(column -> components.add(component(grid.at(header, column))));
        findRows();
        List<Cell> coefficients =
                rows.stream().flatMap(row -> cells(row).stream()).toList();
        if (coefficients.isEmpty() || isComposition()) {
            return Optional.empty();
        }
        Set<String> ids = components.stream().map(Entry::id).collect(Collectors.toSet());
        ProcessColumns sides = new ProcessColumns(grid, header, rows, columns, ids);
        List<Entry> processes = sides.processes(read);
        long consuming = rows.stream()
                .filter(row -> cells(row).stream().anyMatch(Looks::negative))
                .count();
        long filled = rows.stream().filter(row -> !cells(row).isEmpty()).count();
        boolean named = Looks.mostly(cells(header), cell -> isComponent(Spelling.id(cell.text())));
        if (!sides.ratesNameComponents() && (columns.size() < 2 || (named ? consuming == 0 : 3 * consuming < filled))) {
            return Optional.empty();
        }
        // A turned list of names and values would pass for a matrix of one process.
        if (!named
                && (ids.size() < columns.size() || (grid.isTurned() && filled < 2 && !sides.ratesNameComponents()))) {
            return Optional.empty();
        }
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < columns.size(); j++) {
                processes.get(i).cells.put(components.get(j).id(), grid.at(rows.get(i), columns.get(j)));
            }
        }
        read.addAll(coefficients);
        read.addAll(cells(header));
        Range area = Range.around(read);
        describe();
        if (!named && !sides.ratesNameComponents() && !sides.saysProcesses()) {
            warnings.add(grid.place() + ", " + area + ": neither rates nor symbols tell which way round it stands. Its "
                    + (grid.isTurned() ? "columns" : "rows")
                    + " are taken for the processes. If that is wrong, head the "
                    + "first column 'process' or 'component'.");
        }
        double evidence = (coefficients.size() + columns.size()) * weight(sides, processes, named);
        return Optional.of(new Matrix(grid, area, header, components, processes, evidence, !named, read, warnings));
    }

    private boolean isComponent(String id) {
        return Looks.conventional(id) || declared.contains(id);
    }

    private double weight(ProcessColumns sides, List<Entry> processes, boolean named) {
        boolean crosswise = Looks.mostly(
                processes.stream().map(process -> process.name).toList(),
                cell -> isComponent(Spelling.id(cell.text())));
        boolean symbols = Looks.mostly(
                cells(header),
                cell -> Heading.of(cell).filter(h -> Looks.symbol(h.symbol())).isPresent());
        return (sides.ratesNameComponents() ? 8 : 1)
                * (named ? 4 : 1)
                * (symbols ? 2 : 1)
                * (crosswise ? 0.25 : 1)
                * (!named && Looks.mostly(cells(header), cell -> cell.text().matches("(?i)(p|r|rho|ρ)_?\\d+"))
                        ? 0.1
                        : 1)
                * (sides.saysComponents() ? 0.2 : 1)
                * (sides.saysProcesses() ? 2 : 1)
                * (grid.isTurned() ? 0.6 : 1);
    }

    private Entry component(Cell cell) {
        Optional<Heading> heading = Heading.of(cell);
        if (heading.isEmpty()) {
            String name = cell.isBlank() ? "unnamed_" + cell.address() : Spelling.id(cell.text());
            warnings.add(cell.place()
                    + ": this heading is no component's symbol. Its coefficients are read as those of " + name + ".");
            return new Entry(Kind.COMPONENT, cell.withText(name));
        }
        Entry entry = new Entry(Kind.COMPONENT, cell.withText(heading.get().symbol()));
        entry.put(Field.UNIT, cell.withText(heading.get().unit()));
        entry.put(Field.DESCRIPTION, cell.withText(heading.get().description()));
        return entry;
    }

    private boolean isComposition() {
        return Looks.mostly(cells(header), cell -> Conserved.of(cell.text()).isPresent())
                && cells(header).stream().anyMatch(cell -> Conserved.isCertain(cell.text()));
    }

    private List<Cell> cells(int row) {
        return columns.stream()
                .map(column -> grid.at(row, column))
                .filter(cell -> !Looks.empty(cell))
                .toList();
    }

    /** The cells beside the coefficients, as far as they may belong to the matrix. */
    private List<Cell> beside(int row) {
        return grid.filled(row).stream()
                .filter(cell -> !columns.contains(grid.column(cell)))
                .filter(cell -> grid.column(cell) >= columns.get(0) - 4
                        && grid.column(cell) <= columns.get(columns.size() - 1) + 3)
                .toList();
    }

    private void findRows() {
        int last = header;
        boolean broken = false;
        for (int row : grid.rowsAfter(header)) {
            List<Cell> cells = cells(row);
            List<Cell> beside = beside(row);
            if (row - last > (rows.isEmpty() ? HEADER_ROWS : WIDEST_GAP + 1) || ends(row, cells, beside)) {
                return;
            }
            broken |= !rows.isEmpty() && row > last + 1;
            if (rows.isEmpty() ? isFirstProcess(cells, beside) : isProcess(cells, beside, broken)) {
                rows.add(row);
                Stream.concat(cells.stream(), beside.stream().filter(Looks::arithmetic))
                        .forEach(cell -> used.addAll(Looks.names(cell)));
                last = row;
                broken = false;
            } else if (!rows.isEmpty() && cells.size() + beside.size() > 1) {
                return;
            } else if (!rows.isEmpty()) {
                // The title of a group of processes, or of the next table.
                broken = true;
                last = row;
            }
        }
    }

    private boolean ends(int row, List<Cell> cells, List<Cell> beside) {
        List<Cell> left = beside.stream()
                .filter(cell -> grid.column(cell) < columns.get(0))
                .toList();
        boolean repeated = !cells.isEmpty()
                && Looks.mostly(
                        cells,
                        cell -> components.stream().anyMatch(c -> c.name.text().equals(cell.text())))
                && cells.stream().noneMatch(Looks::arithmetic)
                && cells.size() > 1;
        boolean property =
                left.stream().anyMatch(cell -> Conserved.of(cell.text()).isPresent() && !declared.contains(cell.text()))
                        && beside.stream()
                                .noneMatch(cell -> Looks.arithmetic(cell)
                                        && !Looks.number(cell)
                                        && Conserved.of(cell.text()).isEmpty());
        boolean title = grid.filled(row).size() <= 2
                && cells.stream().noneMatch(Looks::arithmetic)
                && left.stream()
                        .anyMatch(cell -> Conserved.isTitle(cell.text())
                                || Kind.of(cell.text())
                                        .filter(kind -> kind != Kind.PROCESS)
                                        .isPresent());
        boolean state = left.stream()
                .anyMatch(cell -> States.isLabel(cell.text()) || cell.text().matches("(?i)(sum|total|net)( rates?)?"));
        boolean rates = left.stream().anyMatch(cell -> Field.of(cell).equals(Optional.of(Field.RATE)));
        return repeated
                || (!rows.isEmpty() && (title || state || rates))
                || (property && (!rows.isEmpty() || cells.size() > 1));
    }

    /** One whose coefficients are all names shows itself by its rate. */
    private boolean isFirstProcess(List<Cell> cells, List<Cell> beside) {
        return holdsCoefficients(cells, true)
                || (!cells.isEmpty()
                        && cells.stream().allMatch(cell -> Looks.symbol(cell.text()))
                        && beside.stream()
                                .anyMatch(cell ->
                                        Looks.arithmetic(cell) && cell.text().contains("*")));
    }

    /** After a gap a row must show that it is a process, since a list of parameters may begin there. */
    private boolean isProcess(List<Cell> cells, List<Cell> beside, boolean broken) {
        if (cells.isEmpty()) {
            return !broken
                    && beside.size() > 1
                    && !isPair(beside)
                    && (beside.stream().anyMatch(Looks::arithmetic)
                            || (Spelling.isId(beside.get(0).text())
                                    && beside.stream()
                                            .allMatch(cell -> Field.of(cell).isEmpty())));
        }
        boolean equations =
                cells.stream().allMatch(cell -> !cell.isLive() && cell.text().indexOf('=') > 0);
        if ((equations || isPair(beside)) && cells.stream().noneMatch(Looks::negative)) {
            return false;
        }
        boolean rated = beside.stream().anyMatch(cell -> Looks.arithmetic(cell) && !Looks.number(cell));
        if (!broken) {
            boolean names = cells.stream().allMatch(Looks::formula) && cells.size() < Math.max(2, columns.size() / 2);
            return holdsCoefficients(cells, false)
                    || cells.stream().anyMatch(Looks::negative)
                    || rated
                    || (names && !beside.isEmpty());
        }
        return !beside.isEmpty()
                && (holdsCoefficients(cells, false) || (rated && cells.stream().allMatch(Looks::formula)))
                && (rated
                        || cells.stream().anyMatch(Looks::negative)
                        || (cells.size() == 1 && Looks.prose(beside.get(beside.size() - 1))));
    }

    private boolean isPair(List<Cell> beside) {
        return beside.stream()
                .anyMatch(cell -> grid.column(cell) < columns.get(0)
                        && Looks.symbol(cell.text())
                        && used.contains(Spelling.id(cell.text())));
    }

    /** Takes units, descriptions and phases from the rows around the header and below the last process. */
    private void describe() {
        int end = rows.get(rows.size() - 1);
        IntStream.concat(
                        IntStream.range(header + 1, rows.get(0)),
                        IntStream.of(header - 1, header - 2, header - 3, end + 1, end + 2))
                .filter(row -> !cells(row).isEmpty())
                .forEach(row -> meaning(row).ifPresent(field -> {
                    for (int j = 0; j < columns.size(); j++) {
                        Cell cell = grid.at(row, columns.get(j));
                        Matcher aside =
                                Pattern.compile("(?s)(.+?)\\s*\\[(.*)\\]").matcher(cell.text());
                        boolean both = field == Field.DESCRIPTION && aside.matches();
                        components.get(j).put(field, both ? cell.withText(aside.group(1)) : cell);
                        components.get(j).put(Field.UNIT, cell.withText(both ? aside.group(2) : ""));
                    }
                    read.addAll(cells(row));
                    beside(row).stream()
                            .filter(cell -> grid.column(cell) < columns.get(0) || !Looks.number(cell))
                            .forEach(read::add);
                }));
    }

    private Optional<Field> meaning(int row) {
        List<Cell> cells = cells(row);
        Optional<Field> stated = beside(row).stream()
                .filter(cell -> grid.column(cell) < columns.get(0))
                .flatMap(cell -> Field.of(cell).stream())
                .filter(Set.of(Field.UNIT, Field.PHASE, Field.INITIAL)::contains)
                .findFirst();
        if (stated.isPresent()
                && cells.stream().noneMatch(cell -> Field.of(cell).isPresent())) {
            return stated;
        }
        if (cells.size() > 1
                && (Looks.numbering(cells)
                        || cells.stream().allMatch(cell -> cell.text().startsWith("END")))) {
            return Optional.of(Field.REMARK);
        }
        if (Looks.mostly(cells, cell -> Looks.unit(cell) || Looks.mostly(cells, Looks::unit))) {
            return Optional.of(Field.UNIT);
        }
        boolean words = 2 * cells.size() > columns.size()
                && Looks.mostly(
                        cells, cell -> Looks.label(cell) && Field.of(cell).isEmpty() && !isComponent(cell.text()));
        return words ? Optional.of(Field.DESCRIPTION) : Optional.empty();
    }
}
