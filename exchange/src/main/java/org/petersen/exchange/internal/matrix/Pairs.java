package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;

/** Finds values that stand loose on a sheet, with no table around them: {@code Y_H | 0.67}, or {@code Y_H = 0.67}. */
final class Pairs {
    private static final Pattern EQUATION = Pattern.compile("([^=\\s]+)\\s*:?=\\s*([^=]+)");
    /** A component, unless it is a constant such as S_O_sat. */
    private static final Pattern CONCENTRATION = Pattern.compile("[SX]_(?!.+(?i:sat|max|eq)$).*");

    private static final int REACH = 4;

    private Pairs() {}

    /** In the order of the sheet. Cells that other tables have taken are left alone. */
    static List<Entry> in(Grid grid, Set<Cell> read) {
        List<Entry> pairs = new ArrayList<>();
        Set<Cell> values = new HashSet<>();
        for (Cell cell : grid.cells()) {
            if (read.contains(cell) || values.contains(cell)) {
                continue;
            }
            Matcher equation = EQUATION.matcher(cell.text());
            String name = cell.text().replaceFirst("\\s*[=:]$", "");
            if (equation.matches()
                    && Looks.symbol(equation.group(1))
                    && Looks.formula(cell.withText(equation.group(2)))) {
                Entry entry = new Entry(Kind.PARAMETER, cell.withText(equation.group(1)));
                entry.put(Field.VALUE, cell.withText(equation.group(2)));
                pairs.add(entry);
            } else if (Looks.symbol(name)
                    && Field.of(cell).isEmpty()
                    && !CONCENTRATION.matcher(name).matches()) {
                Entry entry = new Entry(Kind.PARAMETER, cell.withText(name));
                if (isInRowOfNames(grid, cell)) {
                    entry.put(Field.VALUE, grid.at(cell.row() + 1, cell.column()));
                } else {
                    readRight(grid, entry, read);
                }
                if (entry.get(Field.VALUE)
                        .filter(value -> !read.contains(value))
                        .isPresent()) {
                    pairs.add(entry);
                    values.addAll(entry.fields.values());
                }
            }
        }
        return pairs;
    }

    /** Names side by side, each with its number below. */
    private static boolean isInRowOfNames(Grid grid, Cell cell) {
        IntPredicate heads = column ->
                Looks.symbol(grid.at(cell.row(), column).text()) && Looks.number(grid.at(cell.row() + 1, column));
        return heads.test(cell.column()) && (heads.test(cell.column() - 1) || heads.test(cell.column() + 1));
    }

    private static void readRight(Grid grid, Entry entry, Set<Cell> read) {
        for (int step = 1; step <= REACH; step++) {
            Cell cell = grid.at(entry.name.row(), entry.name.column() + step);
            boolean valued = entry.get(Field.VALUE).isPresent();
            if (cell.isBlank() || read.contains(cell) || (valued && Looks.arithmetic(cell))) {
                return;
            }
            if (Looks.unit(cell) || Looks.empty(cell)) {
                entry.put(Field.UNIT, cell);
            } else if (Looks.arithmetic(cell) && !cell.text().equals("=")) {
                entry.put(Field.VALUE, cell);
            } else if (Looks.prose(cell) || (!valued && cell.text().matches("\\p{L}\\p{Ll}{3,}"))) {
                entry.put(Field.DESCRIPTION, cell);
            } else if (!cell.text().equals("=")) {
                return;
            }
        }
    }
}
