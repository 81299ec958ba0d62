package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.formula.LiveFormula;
import org.petersen.exchange.internal.formula.Scope;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.formula.TypedFormula;
import org.petersen.exchange.internal.sheet.Book;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;
import org.petersen.exchange.internal.sheet.Range;
import org.petersen.internal.Names;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.internal.Unreadable;

/** Reads cells as formulas over what an inventory declares. A cell that cannot be read stays in the model as such. */
public final class Formulas {
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(?<![\\p{L}\\p{N}_,.])(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))(?![\\d,.])");
    private static final Pattern CALL = Pattern.compile("\\p{L}\\w*\\(");
    private static final Pattern ASSIGNED = Pattern.compile("^[\\p{L}\\p{N}_,]+\\s*=(?!=)");
    private static final Pattern ACCOUNTED = Pattern.compile("\\([\\d.,]+\\)");
    private static final int LARGEST_RANGE = 10_000;
    private static final int LONGEST_CHAIN = 50;

    private final Inventory inventory;
    private final Map<String, String> ids = new LinkedHashMap<>();
    private final Map<Cell, String> owners = new HashMap<>();
    private final Map<Cell, Expr> known = new HashMap<>();
    private final Set<Object> open = new HashSet<>();
    private final Map<String, Set<String>> assumptions = new LinkedHashMap<>();
    private final boolean decimalCommas;

    Formulas(Inventory inventory) {
        this.inventory = inventory;

        Stream.concat(inventory.quantities(), inventory.spare.stream()).forEach(entry -> {
            ids.putIfAbsent(entry.id(), entry.id());
            ids.putIfAbsent(Spelling.plain(entry.name.text()), entry.id());
            entry.definition()
                    .or(() -> entry.get(Field.INITIAL))
                    .ifPresent(cell -> owners.putIfAbsent(cell, entry.id()));
        });
        inventory
                .quantities()
                .forEach(entry -> Assembler.items(entry.text(Field.ALIASES)).stream()
                        .filter(Spelling::isId)
                        .forEach(alias -> ids.putIfAbsent(alias, entry.id())));
        // The label of a row of concentrations, with the first beside it, looks like a loose parameter.
        Set<String> listed = inventory.quantities().map(Entry::id).collect(Collectors.toSet());
        inventory.states.forEach((cell, component) -> owners.merge(
                cell, component, (owner, any) -> listed.contains(owner) || owner.contains("_") ? owner : component));
        decimalCommas = inventory.book.grids().stream()
                .flatMap(grid -> grid.cells().stream())
                .filter(cell -> cell.text().contains(",")
                        && Looks.formula(cell)
                        && !CALL.matcher(cell.text()).find())
                .anyMatch(cell -> DECIMAL_COMMA.matcher(cell.text()).find());
    }

    Expr read(Cell cell) {
        Expr formula = known.get(cell);
        if (formula == null) {
            try {
                formula = parse(cell);
            } catch (InputException e) {
                String text = cell.isLive() ? "=" + cell.formula() : cell.text();
                inventory.warn(
                        cell,
                        "'" + Names.shortened(text.replaceAll("\\s+", " ")) + "' cannot be read: " + e.getMessage()
                                + ".");
                formula = Unreadable.cell(text);
            }
            known.put(cell, formula);
        }
        return formula;
    }

    private Expr parse(Cell cell) {
        if (Looks.empty(cell)) {
            return Expr.ZERO;
        }
        if (cell.text().startsWith("the date ")) {
            throw new InputException("the spreadsheet has made a date of it; type a fraction with '=' in front");
        }
        if (!cell.isLive() && ACCOUNTED.matcher(cell.text()).matches()) {
            throw new InputException(
                    "brackets around a number may mean that it is negative; write it with or without a minus");
        }
        if (isUnavailable(cell)) {
            throw new InputException(
                    "it may mean none or unknown; write 0, a formula, or '?' for a coefficient to be solved");
        }
        if (cell.text().equals("?") && !cell.isLive()) {
            throw new InputException("only a coefficient can be left to be solved");
        }
        if (cell.isLive()) {
            return following(cell, () -> live(cell.formula(), cell));
        }
        if (cell.text().startsWith("=")
                && cell.text().matches("[ -~&&[^;]]*")
                && !cell.text().contains("**")
                && !decimalCommas) {
            return following(cell, () -> live(cell.text().substring(1), cell));
        }
        return TypedFormula.read(ASSIGNED.matcher(cell.text()).replaceFirst("").replaceFirst("^=", ""), scope(cell));
    }

    /** Unless n and a are quantities of the model. */
    boolean isUnavailable(Cell cell) {
        return Looks.unavailable(cell) && !ids.keySet().containsAll(Looks.names(cell));
    }

    private Expr following(Object link, Supplier<Expr> reading) {
        if (open.size() > LONGEST_CHAIN || !open.add(link)) {
            throw new InputException(
                    "its references go round in a circle, or through more than " + LONGEST_CHAIN + " cells");
        }
        try {
            return reading.get();
        } finally {
            open.remove(link);
        }
    }

    private Expr live(String formula, Cell from) {
        return LiveFormula.read(formula, (sheet, reference) -> resolve(sheet, reference, from));
    }

    private List<Expr> resolve(String sheet, String reference, Cell from) {
        Optional<Range> range = Range.parse(reference).filter(any -> from.isLive() || !ids.containsKey(reference));
        if (range.isEmpty()) {
            return List.of(named(reference, sheet, from));
        }
        Grid grid = (sheet.isEmpty() ? inventory.book.sheetOf(from) : inventory.book.sheet(sheet))
                .orElseThrow(() -> new InputException("there is no sheet '" + sheet + "'"));
        Range area = range.get();
        if ((area.bottom() - area.top() + 1L) * (area.right() - area.left() + 1L) > LARGEST_RANGE) {
            throw new InputException("the range " + area + " is too large");
        }
        List<Expr> values = new ArrayList<>();
        for (int row = area.top(); row <= area.bottom(); row++) {
            for (int column = area.left(); column <= area.right(); column++) {
                Cell cell = grid.at(row, column);
                if (cell.isBlank() && !reference.contains(":")) {
                    values.add(vacant(grid, cell, from));
                } else {
                    values.add(referred(cell));
                }
            }
        }
        return values;
    }

    /** An empty cell is the parameter in whose row it stands, which has no value yet; any other is 0. */
    private Expr vacant(Grid grid, Cell cell, Cell from) {
        String label = grid.at(cell.row(), cell.column() - 1).text();
        Optional<String> owner = Stream.of(Kind.PARAMETER, Kind.DERIVED)
                .flatMap(kind -> inventory.all(kind).stream())
                .filter(entry -> entry.name.sheet().equals(cell.sheet()) && entry.name.row() == cell.row())
                .filter(entry -> entry.definition().isEmpty())
                .map(Entry::id)
                .findFirst()
                .or(() -> Optional.of(label).filter(Looks::symbol).map(Spelling::id));
        if (owner.isEmpty()) {
            scope(from).assumed("an empty cell that a formula refers to is 0");
        }
        return owner.map(Expr::symbol).orElse(Expr.ZERO);
    }

    private Expr referred(Cell cell) {
        String owner = owners.get(cell);
        if (owner != null) {
            return Expr.symbol(owner);
        }
        Expr formula = known.get(cell);
        if (formula == null || Unreadable.isCell(formula)) {
            formula = parse(cell);
            known.put(cell, formula);
        }
        if (inventory.read.add(cell) && formula.isNumber() && !cell.isBlank()) {
            scope(cell).assumed("a number with no name, to which a formula refers, is a constant of that formula");
        }
        return formula;
    }

    /** A defined name is the quantity in its cell, and else a parameter of its own. */
    private Expr named(String name, String sheet, Cell from) {
        Cell context = inventory.book.sheet(sheet).map(grid -> grid.at(0, 0)).orElse(from);
        Optional<Book.Name> defined = inventory.book.name(name, context);
        if (defined.isEmpty()) {
            // Spreadsheets ignore the case of names, and some change it.
            List<String> like =
                    ids.keySet().stream().filter(name::equalsIgnoreCase).toList();
            return scope(from).symbol(like.size() == 1 && from.isLive() ? like.get(0) : name);
        }
        String id = Spelling.id(defined.get().spelling());
        if (inventory
                .find(Kind.COMPONENT, id)
                .filter(component -> component.id().equals(id))
                .isPresent()) {
            return Expr.symbol(id);
        }
        Cell definition = new Cell(context.sheet(), -1, -1, "", defined.get().formula());
        Expr value = following(defined.get(), () -> live(definition.formula(), definition));
        if (value.op() == Op.SYMBOL || ids.containsKey(id)) {
            return value.op() == Op.SYMBOL ? value : Expr.symbol(id);
        }
        if (inventory.spare.stream().noneMatch(entry -> entry.id().equals(id))) {
            Cell place = new Cell(inventory.book.source() + ", the name " + name, -1, -1, value.toString(), "");
            known.put(place, value);
            Entry parameter = new Entry(Kind.PARAMETER, place.withText(id));
            parameter.put(Field.VALUE, place);
            inventory.spare.add(parameter);
        }
        return Expr.symbol(id);
    }

    private Scope scope(Cell cell) {
        return new Scope() {
            @Override
            public Set<String> declared() {
                return ids.keySet();
            }

            @Override
            public boolean hasDecimalCommas() {
                return decimalCommas;
            }

            @Override
            public Expr symbol(String spelling) {
                String id = Spelling.id(spelling);
                String exact = ids.getOrDefault(spelling, ids.get(id));
                if (exact != null) {
                    return Expr.symbol(exact);
                }
                String joined = Spelling.joined(id);
                List<String> like = ids.values().stream()
                        .distinct()
                        .filter(other -> Spelling.joined(other).equals(joined)
                                || (id.matches("[SX]_.+") && other.equalsIgnoreCase(id)))
                        .toList();
                if (like.size() == 1) {
                    assumed(spelling + " is " + like.get(0));
                }
                return Expr.symbol(like.size() == 1 ? like.get(0) : id);
            }

            @Override
            public void assumed(String what) {
                assumptions.computeIfAbsent(what, key -> new LinkedHashSet<>()).add(cell.place());
            }
        };
    }

    /** Each once, with where it was first needed. */
    List<String> assumptions() {
        List<String> sentences = new ArrayList<>();
        assumptions.forEach((what, places) -> sentences.add(places.iterator().next()
                + (places.size() > 1 ? " and " + (places.size() - 1) + " more" : "") + ": assumed that " + what + "."));
        return sentences;
    }
}
