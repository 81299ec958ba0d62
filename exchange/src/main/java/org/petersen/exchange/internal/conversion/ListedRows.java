package org.petersen.exchange.internal.conversion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.exchange.internal.sheet.Book;
import org.petersen.exchange.internal.sheet.FileForm;
import org.petersen.exchange.internal.sheet.Grid;
import org.petersen.exchange.internal.text.Decimals;
import org.petersen.exchange.internal.text.DelimitedText;
import org.petersen.internal.Limits;
import org.petersen.internal.Names;
import org.petersen.internal.UserFiles;
import org.petersen.math.Expr;

/** A table of words and numbers under a header, with comments, in which a number may be a formula. */
final class ListedRows {
    private static final Set<String> REMARKS = Set.of("remark", "remarks", "comment", "comments", "note", "notes");
    /** The cells that a keyword, a name and a value take. */
    private static final int DEFINITION = 3;

    private final String source;
    private final Decimals decimals;
    private final List<DelimitedText.Row> rows = new ArrayList<>();
    private final List<String> header;
    private final Map<String, Double> constants = new LinkedHashMap<>();

    /** The header is the first row that has a cell with the given word, and a title may stand above it. Of a workbook, the first sheet with that word is read; the conversions' sheet serves no other table. */
    ListedRows(Path file, String word, String example) {
        source = file.toString();
        byte[] content = UserFiles.read(file);
        if (FileForm.isWorkbook(content)) {
            decimals = new Decimals(source, ',');
            Book.read(file).grids().stream()
                    .filter(grid -> grid.cells().stream()
                            .anyMatch(cell -> Names.bare(cell.text()).equals(word)))
                    .filter(grid -> word.equals("conversion")
                            || grid.cells().stream()
                                    .noneMatch(cell -> Names.bare(cell.text()).equals("conversion")))
                    .findFirst()
                    .ifPresent(grid -> grid.rows().forEach(row -> add(grid, row)));
        } else {
            Limits.requireSize(content.length, Limits.MATRIX_MEGABYTES, source + ": the table");
            DelimitedText text = new DelimitedText(content, source);
            decimals = new Decimals(source, text.delimiter());
            long[] cells = {0};
            text.forEach(row -> {
                cells[0] += row.cells().size();
                Limits.requireCount(cells[0], Limits.MATRIX_CELLS, source, "cells");
                rows.add(row);
            });
        }
        rows.removeIf(row -> row.cell(0).startsWith("#") || row.cell(0).startsWith("```"));
        DelimitedText.Row first = rows.stream()
                .filter(row -> row.cells().stream().map(Names::bare).anyMatch(word::equals))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        source + ": it has no column '" + word + "'. Start it with a header such as " + example + "."));
        header = first.cells();
        rows.subList(0, rows.indexOf(first) + 1).clear();
        rows.replaceAll(this::withoutRemarks);
        rows.removeIf(row -> row.cells().stream().allMatch(String::isEmpty));
    }

    static boolean isRemark(String heading) {
        return REMARKS.contains(Names.bare(heading));
    }

    /** A row that is wider than the header is a text with commas, or a fault that must be seen. */
    private DelimitedText.Row withoutRemarks(DelimitedText.Row row) {
        if (row.cells().size() > header.size()) {
            return row;
        }
        return new DelimitedText.Row(
                row.line(),
                IntStream.range(0, row.cells().size())
                        .mapToObj(i -> i >= DEFINITION && isRemark(header.get(i)) ? "" : row.cell(i))
                        .toList());
    }

    private void add(Grid grid, int row) {
        int width = grid.filled(row).stream()
                .mapToInt(cell -> cell.column() + 1)
                .max()
                .orElse(0);
        List<String> cells = IntStream.range(0, width)
                .mapToObj(column -> grid.at(row, column))
                .map(cell ->
                        cell.text().isEmpty() ? cell.formula() : cell.text().strip())
                .toList();
        if (width > 0) {
            rows.add(new DelimitedText.Row(row + 1L, cells));
        }
    }

    String source() {
        return source;
    }

    List<String> header() {
        return header;
    }

    /** The first column with one of these names, or -1. */
    int column(String... names) {
        return IntStream.range(0, header.size())
                .filter(i -> List.of(names).contains(Names.bare(header.get(i))))
                .findFirst()
                .orElse(-1);
    }

    static String cell(DelimitedText.Row row, int column) {
        return column < 0 ? "" : row.cell(column);
    }

    /** A cell may name several components, between blanks. */
    static List<String> components(String cell) {
        if (cell.isEmpty()) {
            throw new InputException("the component is missing. Name it, or remove the row.");
        }
        return List.of(cell.split("\\s+"));
    }

    String place(DelimitedText.Row row) {
        return source + ", line " + row.line();
    }

    /** Puts the line in front of any fault that the action finds. */
    void forEach(Consumer<DelimitedText.Row> action) {
        for (DelimitedText.Row row : rows) {
            try {
                action.accept(row);
            } catch (InputException e) {
                throw e.at(place(row));
            }
        }
        decimals.requireUnambiguous();
    }

    void requireFits(DelimitedText.Row row) {
        if (row.cells().size() > header.size()) {
            throw new InputException("it has " + row.cells().size() + " cells, but the header has " + header.size()
                    + ". Check its separators and decimal signs.");
        }
    }

    /** Reads a row of a keyword, a name and a number, wherever its empty cells are. Later formulas may use the name. */
    Map.Entry<String, Double> define(DelimitedText.Row row, int keyword) {
        List<String> cells = new ArrayList<>(row.cells());
        // Where the columns run the other way, so does this row.
        if (cells.subList(0, keyword).stream().anyMatch(cell -> !cell.isEmpty())) {
            Collections.reverse(cells);
        }
        cells.removeIf(String::isEmpty);
        if (cells.size() != DEFINITION || constants.containsKey(cells.get(1))) {
            throw new InputException("'" + cells.get(0) + "' needs a new name and one value after it.");
        }
        double value = number(cells.get(2), row);
        constants.put(cells.get(1), value);
        return Map.entry(cells.get(1), value);
    }

    double number(String cell, DelimitedText.Row row) {
        double value = decimals.read(cell, row.line());
        if (!Double.isNaN(value)) {
            return value;
        }
        String fault = cell.isEmpty() ? "a number is missing." : "'" + cell + "' is not a number.";
        Expr formula;
        try {
            formula = Expr.parse(cell.replace('\u2212', '-').replaceFirst("^=", ""));
        } catch (InputException e) {
            throw new InputException(fault + " Give a number, or a formula such as -1/0.67.", e);
        }
        for (String name : formula.symbols()) {
            if (!constants.containsKey(name)) {
                throw new InputException(
                        fault + " Give one, or define '" + name + "' in an earlier row: parameter," + name + ",VALUE.");
            }
        }
        value = formula.evaluate(constants);
        if (!Double.isFinite(value)) {
            throw new InputException(fault + " It gives " + value + ".");
        }
        return value;
    }
}
