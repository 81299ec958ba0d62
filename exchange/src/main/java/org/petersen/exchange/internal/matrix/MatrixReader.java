package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.InputException;
import org.petersen.exchange.internal.sheet.Book;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;
import org.petersen.exchange.internal.sheet.Range;
import org.petersen.internal.Names;
import org.petersen.model.Model;
import org.petersen.model.Phase;

/** Reads the most complete model of a book, and says what it found where. */
public final class MatrixReader {
    private static final int FAINT = 10;

    private final Book book;
    private final String id;
    private final List<Listing> listings;
    private final Set<String> components = new HashSet<>();

    /** The id is for a model that states none. */
    public MatrixReader(Book whole, String id) {
        book = new Book(
                whole.source(),
                whole.grids().stream().filter(grid -> !isView(grid)).toList(),
                whole.names());
        this.id = id;
        listings =
                book.grids().stream().flatMap(grid -> Listing.in(grid).stream()).toList();
        listings.stream()
                .filter(listing -> !listing.listsCoefficients())
                .flatMap(listing -> listing.entries(listing.stated().orElse(Kind.PARAMETER)).stream())
                .filter(entry -> entry.kind == Kind.COMPONENT)
                .forEach(entry -> components.add(entry.id()));
    }

    private record Reading(Matrix matrix, Model model, Inventory inventory, List<String> found) {
        /** The coefficients, rates, contents and needed values that it has. */
        long completeness() {
            Set<String> needed = matrix.formulas()
                    .flatMap(cell -> Looks.names(cell).stream())
                    .collect(Collectors.toSet());
            return model.processes().stream()
                            .mapToLong(process -> process.stoichiometry().size()
                                    + (process.rate().isPresent() ? 3L : 0L))
                            .sum()
                    + 2
                            * inventory
                                    .quantities()
                                    .filter(entry -> needed.contains(entry.id()))
                                    .filter(entry -> entry.definition()
                                            .filter(cell -> !inventory.foreign.contains(cell.sheet()))
                                            .isPresent())
                                    .count()
                    + model.components().stream()
                            .mapToLong(component -> component.contents().size())
                            .sum();
        }
    }

    /** The sheet and the range may be empty. */
    public Model read(String sheet, String range, Optional<Model> template) {
        int mark = range.lastIndexOf('!');
        List<Grid> grids =
                chosen(mark < 0 ? sheet : range.substring(0, mark).replaceAll("^'|'$", ""), range.substring(mark + 1));
        List<Matrix> candidates = new ArrayList<>(matrices(grids));
        if (candidates.isEmpty()) {
            candidates.add(Nameless.read(
                    grids.stream().filter(Nameless::is).findFirst().orElseThrow(() -> noMatrix(grids)), template));
        }
        boolean free = sheet.isEmpty() && range.isEmpty();
        List<Matrix> all = free ? candidates : matrices(book.grids());
        List<Reading> readings = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        for (Matrix matrix : candidates) {
            try {
                readings.add(reading(
                        matrix,
                        all.stream().filter(other -> !other.overlaps(matrix)).toList()));
            } catch (InputException e) {
                faults.add(e);
            }
        }
        Reading best = readings.stream()
                .reduce((a, b) -> b.completeness() > a.completeness() ? b : a)
                .orElseThrow(() -> faults.get(0));
        candidates.remove(best.matrix());
        List<String> warnings = warnings(best, candidates);
        faults.forEach(fault -> warnings.add(fault.getMessage()));
        return Report.told(best.model(), warnings, notes(best));
    }

    private Reading reading(Matrix matrix, List<Matrix> others) {
        Survey survey = new Survey(book, matrix, others);
        Inventory inventory = survey.gather(listings.stream()
                .filter(listing -> !listing.listsCoefficients())
                .toList());
        return new Reading(matrix, new Assembler(inventory).model(id), inventory, survey.found());
    }

    private List<Grid> chosen(String sheet, String range) {
        List<Grid> grids = sheet.isEmpty()
                ? book.grids()
                : List.of(book.sheet(sheet)
                        .orElseThrow(() -> new InputException(book.source() + ": there is no sheet '" + sheet + "'."
                                + Names.hint(
                                        sheet,
                                        book.grids().stream().map(Grid::name).toList()))));
        if (range.isEmpty()) {
            return grids;
        }
        Range area = Range.parse(range)
                .orElseThrow(() -> new InputException(book.source() + ": '" + range
                        + "' is no range. Write it like B3:P12, with the header row and the names of the processes."));
        return grids.stream().map(grid -> grid.only(area::contains)).toList();
    }

    /** Beside a clear matrix, a faint likeness of one is some other table. */
    private List<Matrix> matrices(List<Grid> grids) {
        List<Matrix> all =
                grids.stream().flatMap(grid -> matrices(grid).stream()).toList();
        double clearest = all.stream().mapToDouble(Matrix::evidence).max().orElse(0);
        return all.stream()
                .filter(matrix -> !matrix.doubtful() || FAINT * matrix.evidence() > clearest)
                .toList();
    }

    /** What stands under "value" or "formula" in a list is no row of coefficients. */
    private List<Matrix> matrices(Grid grid) {
        List<Matrix> found = new ArrayList<>(Listing.in(grid).stream()
                .filter(Listing::listsCoefficients)
                .map(Listing::matrix)
                .toList());
        List<Matrix> listed = List.copyOf(found);
        Set<Cell> values = listings.stream().flatMap(Listing::firstBlock).collect(Collectors.toSet());
        MatrixFinder.in(grid, components, values).stream()
                .filter(matrix -> listed.stream().noneMatch(matrix::overlaps))
                .forEach(found::add);
        return found;
    }

    /** A sheet that takes even its corner from another only shows or evaluates that one. */
    private static boolean isView(Grid grid) {
        return Looks.mostly(grid.cells(), cell -> cell.formula().contains("!"))
                && grid.at(0, 0).formula().contains("!");
    }

    private InputException noMatrix(List<Grid> grids) {
        if (grids.stream().allMatch(grid -> grid.rows().isEmpty())) {
            return new InputException(
                    (grids.size() == 1 ? grids.get(0).place() : book.source()) + ": there is nothing in it.");
        }
        return new InputException(
                (grids.size() == 1 ? grids.get(0).place() : book.source())
                        + ": no Petersen matrix was found. One needs a row of components' symbols, and under it a row of "
                        + "coefficients for each process (or the same turned round). If it is one table of several, name their folder.");
    }

    private static List<String> notes(Reading best) {
        List<String> notes = new ArrayList<>();
        Inventory inventory = best.inventory();
        if (!inventory.about.containsKey("format")) {
            notes.add("Found " + String.join("; ", best.found()) + ".");
            List<String> plain = inventory.all(Kind.COMPONENT).stream()
                    .filter(entry -> Attributes.statedPhase(entry).isEmpty() && !Looks.conventional(entry.id()))
                    .filter(entry -> Attributes.phase(entry) == Phase.SOLUBLE)
                    .map(Entry::id)
                    .toList();
            if (!plain.isEmpty()) {
                notes.add("Taken as soluble, since neither a column 'phase' nor S_ or X_ tells: " + Report.list(plain)
                        + ".");
            }
        }
        notes.addAll(inventory.notes);
        return notes;
    }

    private List<String> warnings(Reading best, List<Matrix> others) {
        List<String> warnings = new ArrayList<>();
        Inventory inventory = best.inventory();
        if (!others.isEmpty()) {
            warnings.add("Took the most complete matrix, and passed over "
                    + others.stream().map(other -> book.brief(other.place())).collect(Collectors.joining("; "))
                    + ". Choose with --sheet and --range.");
        }
        warnings.addAll(inventory.warnings);
        List<String> unread = new ArrayList<>();
        for (Grid grid : book.grids()) {
            List<String> blocks = Report.unread(grid, inventory.read);
            if (!blocks.isEmpty() && !inventory.foreign.contains(grid.place())) {
                boolean untouched = grid.cells().stream().noneMatch(inventory.read::contains);
                unread.add((book.brief(grid.place()) + (untouched ? "" : " " + Report.list(blocks))).strip());
            }
        }
        if (!unread.isEmpty()) {
            warnings.add("Not read: " + String.join("; ", unread) + ".");
        }
        return warnings;
    }
}
