package org.petersen.exchange.internal.sheet;

/**
 * A cell, which may be blank. Rows and columns count from 0.
 *
 * @param sheet as messages name it, with its file
 * @param text what it shows; a number at full precision
 * @param formula the live formula behind the text, without its {@code =}, or empty
 */
public record Cell(String sheet, int row, int column, String text, String formula) {
    /** A value that stands in no grid, such as one in JSON. */
    public static Cell at(String place, String text) {
        return new Cell(place, -1, -1, text, "");
    }

    public boolean isBlank() {
        return text.isEmpty() && formula.isEmpty();
    }

    public boolean isLive() {
        return !formula.isEmpty();
    }

    public Cell withText(String other) {
        return new Cell(sheet, row, column, other, "");
    }

    /** As in {@code F9}. */
    public String address() {
        return Range.letters(column) + (row + 1);
    }

    /** As in {@code asm2d.xlsx, sheet Matrix, F9}. */
    public String place() {
        return row < 0 ? sheet : sheet + ", " + address();
    }
}
