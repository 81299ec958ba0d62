package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;
import org.petersen.internal.Names;

/** The columns beside the coefficients: the processes' numbers, names and rates. */
final class ProcessColumns {
    private static final Pattern FACTOR = Pattern.compile("(?i).*(term|factor).?\\d+");
    private static final Pattern NUMBERED = Pattern.compile("^\\d{1,3}[a-z]?[.):]?\\s+");
    private static final Set<Field> COPIED =
            Set.of(Field.CONSERVED_FOR, Field.COMPARTMENT, Field.EXCHANGE, Field.UNIT, Field.REMARK);

    private final Grid grid;
    private final int header;
    private final List<Integer> rows;
    private final Set<String> components;
    private final int first;
    private final Map<Integer, Field> fields = new TreeMap<>();
    private final List<Integer> labels = new ArrayList<>();
    private final List<Integer> rates = new ArrayList<>();

    ProcessColumns(Grid grid, int header, List<Integer> rows, List<Integer> columns, Set<String> components) {
        this.grid = grid;
        this.header = header;
        this.rows = rows;
        this.components = components.stream().map(ProcessColumns::loosely).collect(Collectors.toSet());
        first = columns.get(0);
        List<Integer> beside = new ArrayList<>(outward(first, -1));
        beside.addAll(outward(columns.get(columns.size() - 1), 1));
        beside.forEach(this::classify);
        List<Integer> formulas = beside.stream()
                .filter(column -> !fields.containsKey(column) && !labels.contains(column))
                .toList();
        formulas.stream()
                .filter(column -> heading(column)
                        .filter(field -> field == Field.RATE || field == Field.FORMULA)
                        .isPresent())
                .min(Comparator.comparing(
                        column -> Looks.mostly(body(column), cell -> Looks.number(cell) && !cell.isLive())))
                .or(() -> formulas.stream()
                        .filter(column -> Looks.mostly(body(column), this::namesComponent))
                        .findFirst())
                .or(() -> formulas.stream()
                        .filter(column -> column > first && isUnheadedRate(column))
                        .findFirst())
                .ifPresent(rates::add);
        List<Integer> factors = formulas.stream()
                .filter(column -> FACTOR.matcher(grid.at(header, column).text()).matches())
                .toList();
        if (factors.size() > 1) {
            rates.clear();
            rates.addAll(factors);
        }
    }

    /** The columns with anything in them, up to two empty ones, or one before another table's header. */
    private List<Integer> outward(int edge, int step) {
        List<Integer> found = new ArrayList<>();
        int empty = 0;
        for (int column = edge + step; column >= 0 && empty < 2; column += step) {
            if (body(column).isEmpty() && !heading(column).equals(Optional.of(Field.CONSERVED_FOR))) {
                empty += grid.at(header, column).isBlank() ? 1 : 0;
            } else if (empty > 0
                    && heading(column)
                            .filter(Set.of(Field.PARAMETER, Field.VALUE, Field.SYMBOL, Field.FORMULA)::contains)
                            .isPresent()) {
                break;
            } else {
                found.add(column);
                empty = 0;
            }
        }
        return found;
    }

    private List<Cell> body(int column) {
        return rows.stream()
                .map(row -> grid.at(row, column))
                .filter(cell -> !Looks.empty(cell))
                .toList();
    }

    /** It may stand in any row of a header of several. */
    private Optional<Field> heading(int column) {
        return IntStream.concat(IntStream.range(header, rows.get(0)), IntStream.of(header - 1, header - 2))
                .mapToObj(row -> Field.of(grid.at(row, column)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private void classify(int column) {
        List<Cell> body = body(column);
        Optional<Field> heading = heading(column);
        boolean rate = heading.equals(Optional.of(Field.RATE)) && !Looks.mostly(body, Looks::prose);
        if (heading.filter(COPIED::contains).isPresent()) {
            fields.put(column, heading.get());
        } else if (Looks.numbering(body)
                || (column < first
                        && !rate
                        && body.stream().allMatch(cell -> cell.text().matches("\\d{1,3}")))) {
            fields.put(column, Field.REMARK);
        } else if (!rate
                && !FACTOR.matcher(grid.at(header, column).text()).matches()
                && isLabels(column, body, heading)) {
            labels.add(column);
        }
    }

    private boolean isLabels(int column, List<Cell> body, Optional<Field> heading) {
        if (heading.filter(Set.of(Field.ID, Field.NAME, Field.DESCRIPTION, Field.PROCESS)::contains)
                .isPresent()) {
            return true;
        }
        return Looks.mostly(
                        body,
                        cell -> Looks.label(cell) && (column < first || Looks.prose(cell) || !namesComponent(cell)))
                && 2 * body.size() > rows.size();
    }

    /** The case of a single letter counts: r is a rate constant where R is a component. */
    private static String loosely(String name) {
        return name.length() > 1 ? Names.bare(name) : name;
    }

    private boolean namesComponent(Cell cell) {
        return Looks.formula(cell)
                && Looks.names(cell).stream().map(ProcessColumns::loosely).anyMatch(components::contains);
    }

    /** Live formulas over cells name no component, so only their place tells what they are. */
    private boolean isUnheadedRate(int column) {
        return grid.at(header, column).isBlank()
                && Looks.mostly(
                        body(column), cell -> cell.isLive() && !cell.formula().contains("SUM"));
    }

    boolean ratesNameComponents() {
        return rates.stream().anyMatch(column -> Looks.mostly(body(column), this::namesComponent));
    }

    /** The corner heads the sheet's column below it, which in a turned grid is the header, unless an arrow points along. */
    private boolean cornerSays(Field upright, Field turned) {
        return labels.stream()
                .filter(column -> !grid.at(header, column).text().matches("(?s).*(→|->).*"))
                .anyMatch(column -> heading(column).equals(Optional.of(grid.isTurned() ? turned : upright)));
    }

    /** Whether the heading of the labels says that the rows are components. */
    boolean saysComponents() {
        return cornerSays(Field.COMPONENT, Field.PROCESS);
    }

    boolean saysProcesses() {
        return cornerSays(Field.PROCESS, Field.COMPONENT);
    }

    /** One for each row, without coefficients. Adds the cells that it takes. */
    List<Entry> processes(Set<Cell> read) {
        // Of several columns of labels, one that repeats itself holds the titles of groups.
        List<Integer> distinct = labels.stream()
                .sorted(Comparator.comparing(column ->
                        2 * body(column).stream().map(Cell::text).distinct().count() <= rows.size()))
                .toList();
        Optional<Integer> ids = distinct.stream()
                .filter(column -> heading(column).equals(Optional.of(Field.ID)))
                .findFirst()
                .or(() -> distinct.stream()
                        .filter(column -> column < first && 2 * body(column).size() > rows.size())
                        .filter(column -> body(column).stream().allMatch(cell -> Looks.symbol(cell.text())))
                        .min(Comparator.comparing(column -> heading(column).equals(Optional.of(Field.DESCRIPTION)))));
        Optional<Integer> names = distinct.stream()
                .filter(column -> !ids.equals(Optional.of(column)))
                .findFirst();
        List<Entry> processes = new ArrayList<>();
        for (int row : rows) {
            Entry process = process(row, ids, names, processes.size() + 1);
            // A blank under conserved_for says something: nothing is conserved.
            fields.forEach((column, field) -> {
                if (field == Field.CONSERVED_FOR || !grid.at(row, column).isBlank()) {
                    process.fields.put(field, grid.at(row, column));
                }
            });
            rates.stream().map(column -> grid.at(row, column)).forEach(process.factors::add);
            processes.add(process);
        }
        Stream.of(fields.keySet(), rates, ids.stream().toList(), names.stream().toList())
                .flatMap(Collection::stream)
                .forEach(column -> {
                    read.addAll(body(column));
                    IntStream.range(header, rows.get(0)).forEach(row -> read.add(grid.at(row, column)));
                });
        read.removeIf(Cell::isBlank);
        return processes;
    }

    private Entry process(int row, Optional<Integer> ids, Optional<Integer> names, int number) {
        Cell blank = grid.at(row, first).withText("");
        Cell id = ids.map(column -> grid.at(row, column)).orElse(blank);
        Cell name = names.map(column -> grid.at(row, column)).orElse(blank);
        if (id.isBlank()) {
            name = name.withText(NUMBERED.matcher(name.text()).replaceFirst(""));
            id = name.isBlank() || !Spelling.isId(Spelling.id(name.text())) ? blank.withText("p" + number) : name;
        }
        Entry process = new Entry(Kind.PROCESS, id);
        if (!name.equals(id) || !Spelling.isId(name.text())) {
            process.put(Field.DESCRIPTION, name);
        }
        return process;
    }
}
