package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Book;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;
import org.petersen.exchange.internal.sheet.Range;

/** Gathers what a book says around one of its matrices: lists, composition and loose values. */
final class Survey {
    private static final Pattern RATE = Pattern.compile("(?:rho|r)_?(\\d{1,3})");

    private final Inventory inventory;
    private final Matrix matrix;
    private final List<Matrix> others;
    private final List<String> found = new ArrayList<>();

    Survey(Book book, Matrix matrix, List<Matrix> others) {
        this.inventory = new Inventory(book);
        this.matrix = matrix;
        this.others = others;
    }

    /** Phrases such as "19 parameters at A16:F35". */
    List<String> found() {
        return found;
    }

    Inventory gather(List<Listing> listings) {
        takeMatrix();
        others.forEach(other -> inventory.read.addAll(other.read()));
        others.forEach(other -> inventory.foreign.add(other.grid().place()));
        inventory.foreign.remove(matrix.grid().place());
        inventory.states.putAll(States.of(matrix, inventory.read));
        inventory.book.grids().forEach(grid -> AboutTable.read(grid, inventory));
        listings.stream()
                .map(listing -> listing.until(inventory.read))
                .filter(listing -> !listing.rows().isEmpty())
                .toList()
                .forEach(this::takeListing);
        grids().forEach(this::takeContents);
        grids().stream().filter(grid -> !belongsToAnother(grid)).forEach(this::takeLooseRates);
        grids().forEach(grid -> inventory.spare.addAll(Pairs.in(grid, inventory.read)));
        States.unlabelled(matrix, inventory).forEach(inventory.states::putIfAbsent);
        return inventory;
    }

    /** The matrix's own sheet first. */
    private List<Grid> grids() {
        return inventory.book.grids().stream()
                .sorted(Comparator.comparing(
                        grid -> !grid.place().equals(matrix.grid().place())))
                .toList();
    }

    private boolean belongsToAnother(Grid grid) {
        return inventory.foreign.contains(grid.place());
    }

    private void takeMatrix() {
        inventory.read.addAll(matrix.read());
        inventory.warnings.addAll(matrix.warnings());
        Map<String, Cell> seen = new HashMap<>();
        for (Entry component : matrix.components()) {
            Cell earlier = seen.put(component.id(), component.name);
            if (earlier != null) {
                throw new InputException(component.name.place() + ": the component " + component.id()
                        + " already stands at " + earlier.address() + ". Rename or remove one of them.");
            }
        }
        inventory.all(Kind.COMPONENT).addAll(matrix.components());
        inventory.all(Kind.PROCESS).addAll(matrix.processes());
        boolean rated = matrix.processes().stream().anyMatch(process -> !process.factors.isEmpty());
        found.add("the matrix of " + Report.count(matrix.processes().size(), "process", "processes") + " and "
                + Report.count(matrix.components().size(), "component", "components") + (rated ? ", with rates," : "")
                + (matrix.grid().isTurned() ? " (a column for each process)" : "") + " at "
                + inventory.book.brief(matrix.place()));
    }

    private void takeListing(Listing headed) {
        Kind kind = kind(headed);
        Listing listing = kind == Kind.PARAMETER && !belongsToAnother(headed.grid()) ? headed.valued() : headed;
        if (!listing.equals(headed)) {
            Cell heading = listing.cell(listing.header(), Field.VALUE);
            inventory.warn(heading, "the numbers under '" + heading.text() + "' are taken for the parameters' values.");
        }
        List<Entry> entries = listing.entries(kind);
        if (belongsToAnother(listing.grid())) {
            entries.stream().filter(entry -> entry.kind == Kind.PARAMETER).forEach(inventory.spare::add);
            return;
        }
        List<Entry> taken = entries.stream().filter(this::take).toList();
        taken.forEach(entry -> {
            inventory.read.add(entry.name);
            inventory.read.addAll(entry.fields.values());
        });
        if (!taken.isEmpty()) {
            inventory.read.addAll(listing.grid().filled(listing.header()));
            found.add(
                    taken.stream().map(entry -> entry.kind.plural()).distinct().collect(Collectors.joining(" and "))
                            + " at " + inventory.book.brief(listing.place()));
        }
    }

    private Kind kind(Listing listing) {
        List<Cell> keys = listing.column(listing.key());
        Optional<Kind> stated = listing.stated();
        if (stated.isPresent() && stated.get() != Kind.PARAMETER && stated.get() != Kind.COMPONENT) {
            return stated.get();
        }
        return Stream.of(Kind.COMPONENT, Kind.PROCESS)
                .filter(kind -> Looks.mostly(
                        keys, cell -> inventory.find(kind, cell.text()).isPresent()))
                .findFirst()
                .or(() -> stated)
                .orElse(Kind.PARAMETER);
    }

    private boolean take(Entry entry) {
        Optional<Entry> component = inventory.find(Kind.COMPONENT, entry.name.text());
        if (entry.kind == Kind.PROCESS) {
            Optional<Entry> process = inventory.find(Kind.PROCESS, entry.name.text());
            process.filter(known -> known.factors.stream().allMatch(Cell::isBlank))
                    .ifPresent(
                            known -> entry.get(Field.RATE).or(entry::definition).ifPresent(rate -> {
                                known.factors.clear();
                                known.factors.add(rate);
                            }));
            process.ifPresent(known -> entry.fields.forEach(known::put));
            return process.isPresent();
        }
        if (entry.kind == Kind.PARAMETER
                && component.filter(known -> known.id().equals(entry.id())).isPresent()) {
            entry.fields.forEach(component.get()::put);
        } else if (entry.kind == Kind.COMPONENT && component.isEmpty()) {
            // A list of variables may hold constants and sums, and a catalogue components of other models.
            if (!Looks.conventional(entry.id()) && entry.definition().isPresent()) {
                Entry constant = new Entry(Kind.PARAMETER, entry.name);
                entry.fields.forEach(constant::put);
                inventory.add(constant);
            } else if (matrix.formulas().anyMatch(cell -> Looks.names(cell).contains(entry.id()))
                    || matrix.header() < 0) {
                inventory.add(entry);
            } else {
                return false;
            }
        } else {
            inventory.add(entry);
        }
        return true;
    }

    /** A list with no header, of a process's name or a symbol such as rho_3, and then a formula of components. */
    private void takeLooseRates(Grid grid) {
        List<Entry> processes = inventory.all(Kind.PROCESS);
        if (processes.stream().anyMatch(process -> !process.factors.isEmpty())) {
            return;
        }
        List<Cell> rates = new ArrayList<>();
        for (Cell name : grid.cells()) {
            Cell rate = grid.at(name.row(), name.column() + 1);
            if (inventory.read.contains(name)
                    || inventory.read.contains(rate)
                    || !Looks.label(name)
                    || !Looks.arithmetic(rate)
                    || Looks.names(rate).stream()
                            .noneMatch(id -> inventory.find(Kind.COMPONENT, id).isPresent())) {
                continue;
            }
            Matcher numbered = RATE.matcher(Spelling.id(name.text()));
            int index = numbered.matches() ? Integer.parseInt(numbered.group(1)) - 1 : -1;
            inventory
                    .find(Kind.PROCESS, name.text())
                    .or(() -> index >= 0 && index < processes.size()
                            ? Optional.of(processes.get(index))
                            : Optional.empty())
                    .filter(process -> process.factors.isEmpty())
                    .ifPresent(process -> {
                        process.factors.add(rate);
                        rates.addAll(List.of(name, rate));
                    });
        }
        if (!rates.isEmpty()) {
            inventory.read.addAll(rates);
            found.add("rates at " + inventory.book.brief(grid.place() + ", " + Range.around(rates)));
        }
    }

    /** The first test spares most cells the second, which is slow. */
    private static boolean mayName(Cell cell, Set<String> joinedIds) {
        return Spelling.isId(cell.text())
                ? joinedIds.contains(Spelling.joined(cell.text()))
                : !Looks.number(cell)
                        && Heading.of(cell)
                                .filter(heading -> joinedIds.contains(Spelling.joined(heading.symbol())))
                                .isPresent();
    }

    private void takeContents(Grid grid) {
        int size = inventory.all(Kind.COMPONENT).size();
        int needed = belongsToAnother(grid) ? size : Math.min(2, size);
        Set<String> declared = inventory.all(Kind.PROPERTY).stream()
                .map(entry -> entry.name.text())
                .collect(Collectors.toSet());
        Set<String> ids = inventory.all(Kind.COMPONENT).stream()
                .map(entry -> Spelling.joined(entry.id()))
                .collect(Collectors.toSet());
        Predicate<List<Cell>> isHeader =
                cells -> cells.stream().filter(cell -> mayName(cell, ids)).count() >= needed;
        for (Contents table : Contents.in(grid, isHeader, declared, inventory.read)) {
            Set<String> given = new HashSet<>();
            inventory.all(Kind.COMPONENT).forEach(component -> given.addAll(component.cells.keySet()));
            if (given.containsAll(table.properties().keySet())) {
                continue;
            }
            table.properties().forEach((id, label) -> {
                Entry property = new Entry(Kind.PROPERTY, label.withText(id));
                property.put(Field.UNIT, label.withText(Conserved.unit(label.text())));
                inventory.add(property);
            });
            List<Cell> cells = new ArrayList<>(table.properties().values());
            List<Entry> lacking = new ArrayList<>(inventory.all(Kind.COMPONENT));
            table.components()
                    .forEach(column -> inventory
                            .find(Kind.COMPONENT, column.name.text())
                            .ifPresent(component -> {
                                SideTables.completed(column).forEach(component.cells::putIfAbsent);
                                lacking.remove(component);
                                cells.add(grid.at(column.name.row(), column.name.column()));
                                cells.addAll(column.cells.values());
                            }));
            inventory.read.addAll(cells);
            String place = grid.place() + ", " + Range.around(cells);
            found.add("the contents of " + String.join(", ", table.properties().keySet()) + " at "
                    + inventory.book.brief(place));
            if (!lacking.isEmpty()) {
                inventory.warnings.add(place + ": the composition leaves out "
                        + Report.list(lacking.stream().map(Entry::id).toList()) + ", whose contents count as 0.");
            }
        }
    }
}
