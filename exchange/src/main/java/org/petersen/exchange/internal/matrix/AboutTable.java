package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.petersen.InputException;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;

/** The rows of key and text under the word "About", in which a model says what it is. */
public final class AboutTable {
    public static final String TITLE = "About";
    public static final String FORMAT = "petersen-model";
    public static final int VERSION = 1;
    public static final List<String> KEYS = List.of(
            "format",
            "id",
            "name",
            "description",
            "version",
            "citation",
            "reservation",
            "sum to 1",
            "omission",
            "how to");

    private AboutTable() {}

    static void read(Grid grid, Inventory inventory) {
        if (grid.cells().stream().limit(1).noneMatch(cell -> cell.text().equalsIgnoreCase(TITLE))) {
            return;
        }
        Cell title = grid.cells().get(0);
        inventory.read.add(title);
        for (int row : grid.rowsAfter(title.row())) {
            Cell key = grid.at(row, title.column());
            Cell text = grid.at(row, title.column() + 1);
            String word = key.text().toLowerCase(Locale.ROOT);
            if (!KEYS.contains(word)) {
                if (text.isBlank()) {
                    return;
                }
                continue;
            }
            if (word.equals("format")
                    && text.text().startsWith(FORMAT)
                    && !text.text().equals(FORMAT + " " + VERSION)) {
                throw new InputException(text.place() + ": this Petersen reads '" + FORMAT + " " + VERSION + "', not '"
                        + text.text() + "'. Use a newer Petersen.");
            }
            inventory.read.addAll(List.of(key, text));
            if (!text.isBlank()) {
                inventory.about.computeIfAbsent(word, any -> new ArrayList<>()).add(text.text());
            }
        }
    }
}
