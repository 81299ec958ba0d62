package org.petersen.exchange.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.petersen.InputException;
import org.petersen.exchange.internal.text.Decimals;
import org.petersen.exchange.internal.text.DelimitedText.Row;
import org.petersen.internal.Limits;

/** Makes a table of rows as they come, from text or from a sheet. */
final class TableRows {
    /** So many rows of numbers, or cells, are enough to tell the header by. */
    private static final int SEEN_SAMPLES = 60;

    private static final int SEEN_CELLS = 100_000;

    private final String source;
    private final String word;
    private final boolean blanks;
    private final Decimals decimals;
    private final List<Row> first = new ArrayList<>();
    private List<Column> columns = List.of();
    private int[] lines = new int[64];
    private int rows;
    private int samples;
    private long seen;
    private long texts;
    private int needed;
    private int splitDate;

    /** The word is what the file calls a row. */
    TableRows(String source, String word, char delimiter) {
        this.source = source;
        this.word = word;
        this.blanks = delimiter == ' ';
        this.decimals = new Decimals(source, delimiter);
    }

    void add(Row row) {
        if (!columns.isEmpty()) {
            addSample(row);
            return;
        }
        first.add(row);
        seen += row.cells().size();
        samples += TableHead.hasValue(row) && (row.cells().size() > 2 || TableHead.values(row) > 1) ? 1 : 0;
        if (samples >= SEEN_SAMPLES || seen > SEEN_CELLS || first.size() > Limits.TABLE_HEADING_ROWS) {
            begin(" in its first " + first.size() + " rows");
        }
    }

    Table table() {
        if (columns.isEmpty()) {
            begin("");
        }
        decimals.requireUnambiguous();
        // Without a header a column is known by its place, so only a margin may go.
        boolean named = columns.stream().anyMatch(column -> !column.header().isEmpty());
        Predicate<Column> unused = column -> column.header().isEmpty() && column.isEmpty();
        List<Column> kept = (named
                        ? columns.stream().filter(unused.negate())
                        : columns.stream().dropWhile(unused))
                .toList();
        int[] numbers = lines;
        return new Table(source, kept, new Table.Lines(rows, word, row -> numbers[row]));
    }

    private void begin(String where) {
        if (first.stream().noneMatch(TableHead::hasValue)) {
            throw new InputException(source + ": it has no row of numbers" + where
                    + ". A table needs a header, and then a row for each sample.");
        }
        TableHead head = new TableHead(source + ", " + word, first, blanks);
        columns = head.columns();
        needed = Math.min(head.needed(), columns.size() + (head.splitDate() < 0 ? 0 : 1));
        splitDate = head.splitDate();
        first.subList(head.start(), first.size()).forEach(this::addSample);
        first.clear();
    }

    private void addSample(Row row) {
        // A sample may be called #1, but then it has all its cells.
        if (TableHead.isComment(row) && (blanks || row.cells().size() < Math.max(2, needed))) {
            return;
        }
        List<String> cells = row.cells();
        if (row.written() < needed) {
            throw new InputException(place(row) + ": the row is short: it has " + row.written() + " of " + needed
                    + " cells. Complete it, or remove it.");
        }
        if (splitDate >= 0) {
            cells = new ArrayList<>(cells);
            cells.set(splitDate, row.cell(splitDate) + " " + cells.remove(splitDate + 1));
        }
        if (cells.size() > columns.size()) {
            throw new InputException(place(row) + ": it has " + cells.size() + " cells, but the "
                    + (columns.get(columns.size() - 1).header().isEmpty() ? "others have " : "header has ")
                    + columns.size() + ". Check its separators and decimal signs.");
        }
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, rows + rows / 2);
        }
        lines[rows++] = (int) row.line();
        for (int i = 0; i < columns.size(); i++) {
            String cell = i < cells.size() ? cells.get(i) : "";
            double value = decimals.read(cell, row.line());
            texts += Double.isNaN(value) && !cell.isEmpty() ? 1 : 0;
            columns.get(i).add(value, cell);
        }
        Limits.requireCount((long) rows * columns.size(), Limits.TABLE_CELLS, source, "cells");
        Limits.requireCount(texts, Limits.TABLE_TEXTS, source, "cells of text");
    }

    private String place(Row row) {
        return source + ", " + word + " " + row.line();
    }
}
