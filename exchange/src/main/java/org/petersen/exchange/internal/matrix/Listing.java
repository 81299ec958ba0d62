package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;
import org.petersen.exchange.internal.sheet.Range;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;

/**
 * A table with a row for each thing, under headings such as "name", "unit" and "value".
 *
 * @param columns of the fields that it has
 * @param title what the line above it or the sheet's name says that it lists
 */
record Listing(Grid grid, int header, Map<Field, Integer> columns, List<Integer> rows, Optional<Kind> title) {
    private static final List<Field> KEYS = List.of(
            Field.ID,
            Field.SYMBOL,
            Field.PARAMETER,
            Field.COMPONENT,
            Field.PROPERTY,
            Field.PROCESS,
            Field.NAME,
            Field.COMPARTMENT);
    private static final Pattern CELSIUS = Pattern.compile("(?i)(\\d+)\\s*(°|º|deg)?\\s*C");

    static List<Listing> in(Grid grid) {
        List<Listing> found = new ArrayList<>();
        for (int row : grid.rows()) {
            for (List<Cell> run : runs(grid, row)) {
                if (isHeader(run) && found.stream().noneMatch(other -> other.holds(run.get(0)))) {
                    Optional.of(under(grid, row, run))
                            .filter(list -> !list.rows.isEmpty())
                            .ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private static List<List<Cell>> runs(Grid grid, int row) {
        List<List<Cell>> runs = new ArrayList<>();
        int last = -2;
        for (Cell cell : grid.filled(row)) {
            if (cell.column() > last + 1) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(cell);
            last = cell.column();
        }
        return runs;
    }

    private static boolean isHeader(List<Cell> run) {
        if (run.size() < 2 || run.stream().anyMatch(Looks::number)) {
            return false;
        }
        List<Field> fields =
                run.stream().flatMap(cell -> Field.of(cell).stream()).toList();
        boolean degrees =
                run.stream().anyMatch(cell -> CELSIUS.matcher(cell.text()).find());
        return fields.size() + (degrees ? 1 : 0) > 1 && fields.stream().anyMatch(KEYS::contains);
    }

    private static Listing under(Grid grid, int header, List<Cell> run) {
        Map<Field, Integer> columns = new EnumMap<>(Field.class);
        run.forEach(cell -> Field.of(cell).ifPresent(field -> columns.putIfAbsent(field, cell.column())));
        List<Integer> rows = new ArrayList<>();
        int last = header;
        for (int row : grid.rowsAfter(header)) {
            List<Cell> cells = run.stream()
                    .map(cell -> grid.at(row, cell.column()))
                    .filter(cell -> !cell.isBlank())
                    .toList();
            boolean gap = row > last + 1;
            boolean title = cells.size() == 1 && (gap || Looks.prose(cells.get(0)));
            boolean heads = cells.size() > 1
                    && cells.stream().noneMatch(Looks::number)
                    && Looks.mostly(cells, cell -> Field.of(cell).isPresent());
            boolean other = gap
                    && (isHeader(cells)
                            || (grid.filled(row).size() > run.size() + 2
                                    && cells.stream().noneMatch(Looks::number)));
            if (row > last + 3
                    || heads
                    || other
                    || (title && Conserved.isTitle(cells.get(0).text()) && gap)) {
                break;
            }
            if (!cells.isEmpty() && (!title || !gap)) {
                rows.add(row);
                last = row;
            }
        }
        List<Cell> above = grid.filled(header - 1);
        Optional<Kind> title = above.size() == 1 ? Kind.of(above.get(0).text()) : Optional.empty();
        Listing listing = new Listing(grid, header, columns, rows, title.or(() -> Kind.of(grid.name())));
        run.stream()
                .filter(cell ->
                        Field.of(cell).isEmpty() && CELSIUS.matcher(cell.text()).find())
                .findFirst()
                .ifPresent(cell -> columns.putIfAbsent(Field.VALUE, cell.column()));
        return listing;
    }

    private boolean holds(Cell cell) {
        return rows.contains(cell.row()) && columns.containsValue(cell.column());
    }

    Cell cell(int row, Field field) {
        Integer column = columns.get(field);
        return column == null ? grid.at(row, 0).withText("") : grid.at(row, column);
    }

    List<Cell> column(Field field) {
        return rows.stream()
                .map(row -> cell(row, field))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    /** Its headings, and all under them. */
    List<Cell> cells() {
        return Stream.concat(Stream.of(header), rows.stream())
                .flatMap(row -> columns.values().stream().map(column -> grid.at(row, column)))
                .toList();
    }

    /** Its cells down to the first empty row, after which another table may have begun. */
    Stream<Cell> firstBlock() {
        return IntStream.range(0, rows.size())
                .takeWhile(i -> rows.get(i) == header + 1 + i)
                .boxed()
                .flatMap(i -> columns.keySet().stream().map(field -> cell(rows.get(i), field)));
    }

    /** If no heading says "value", the first column of numbers under an unknown heading holds the values. */
    Listing valued() {
        Map<Field, Integer> more = new EnumMap<>(columns);
        int key = Ordered.get(columns, key());
        for (int column = key + 1;
                !grid.at(header, column).isBlank() && !columns.containsKey(Field.FORMULA);
                column++) {
            int tried = column;
            List<Cell> cells = rows.stream().map(row -> grid.at(row, tried)).toList();
            if (Field.of(grid.at(header, column)).isEmpty()
                    && Looks.mostly(cells, Looks::number)
                    && !Looks.numbering(cells)) {
                more.putIfAbsent(Field.VALUE, column);
            }
        }
        return new Listing(grid, header, more, rows, title);
    }

    /** Its rows above the first that another table has taken. */
    Listing until(Set<Cell> taken) {
        Field key = key();
        return new Listing(
                grid,
                header,
                columns,
                rows.stream().takeWhile(row -> !taken.contains(cell(row, key))).toList(),
                title);
    }

    String place() {
        return grid.place() + ", " + Range.around(cells());
    }

    /** Whether it has a row for each coefficient. */
    boolean listsCoefficients() {
        return columns.containsKey(Field.COMPONENT)
                && columns.containsKey(Field.PROCESS)
                && (columns.containsKey(Field.FORMULA) || columns.containsKey(Field.VALUE));
    }

    /** The column that holds the symbols, or else any that names the rows. */
    Field key() {
        List<Field> keys = KEYS.stream().filter(columns::containsKey).toList();
        return keys.stream()
                .filter(field -> Looks.mostly(column(field), cell -> Looks.symbol(cell.text())))
                .findFirst()
                .or(() -> keys.stream()
                        .filter(field -> !Looks.mostly(column(field), Looks::number))
                        .findFirst())
                .orElse(keys.get(0));
    }

    /** What it says of itself. */
    Optional<Kind> stated() {
        return columns.containsKey(Field.WITH_UNITS)
                ? Optional.of(Kind.NUMBER_UNITS)
                : Stream.of(Field.PARAMETER, Field.PROPERTY, Field.PROCESS, Field.COMPONENT)
                        .filter(field -> field == key() || (columns.containsKey(field) && key() == Field.SYMBOL))
                        .findFirst()
                        .map(field -> Kind.valueOf(field.name()))
                        .filter(kind -> !title.equals(Optional.of(Kind.DERIVED)))
                        .or(() -> title);
    }

    /** A column of types overrules the kind that is given. */
    List<Entry> entries(Kind kind) {
        Field key = key();
        List<Entry> entries = new ArrayList<>();
        for (int row : rows) {
            Cell name = cell(row, key);
            Kind own = Kind.of(cell(row, Field.TYPE).text()).orElse(kind);
            if (name.isBlank()
                    || (own != Kind.PROCESS
                            && own != Kind.NUMBER_UNITS
                            && !Looks.symbol(name.text())
                            && Looks.prose(name)
                            && cell(row, Field.VALUE).isBlank())) {
                continue;
            }
            Entry entry = new Entry(own, name);
            columns.keySet().stream()
                    .filter(field -> field != key)
                    .forEach(field -> entry.put(field, cell(row, field)));
            Stream.of(Field.NAME, Field.PARAMETER, Field.COMPONENT, Field.PROCESS)
                    .flatMap(field -> entry.get(field).stream())
                    .forEach(cell -> entry.put(Field.DESCRIPTION, cell));
            Matcher degrees = CELSIUS.matcher(cell(header, Field.VALUE).text());
            entry.celsius = degrees.find() ? Numbers.parse(degrees.group(1)) : OptionalDouble.empty();
            entries.add(entry);
        }
        return entries;
    }

    /** The matrix of a table that {@link #listsCoefficients}. */
    Matrix matrix() {
        Map<String, Entry> components = new LinkedHashMap<>();
        Map<String, Entry> processes = new LinkedHashMap<>();
        for (int row : rows) {
            Cell component = cell(row, Field.COMPONENT);
            Cell process = cell(row, Field.PROCESS);
            Cell value = cell(row, columns.containsKey(Field.FORMULA) ? Field.FORMULA : Field.VALUE);
            if (component.isBlank() || process.isBlank()) {
                throw new InputException(
                        value.place() + ": this coefficient lacks its process or its component. Name both.");
            }
            String id = components
                    .computeIfAbsent(component.text(), key -> new Entry(Kind.COMPONENT, component))
                    .id();
            Cell earlier = processes
                    .computeIfAbsent(process.text(), key -> new Entry(Kind.PROCESS, process))
                    .cells
                    .put(id, value);
            if (earlier != null) {
                throw new InputException(value.place() + ": " + id + " already has a coefficient in '" + process.text()
                        + "', at " + earlier.address() + ". Remove one of them.");
            }
        }
        return new Matrix(
                grid,
                Range.around(cells()),
                -1,
                List.copyOf(components.values()),
                List.copyOf(processes.values()),
                0,
                false,
                Set.copyOf(cells()),
                List.of());
    }
}
