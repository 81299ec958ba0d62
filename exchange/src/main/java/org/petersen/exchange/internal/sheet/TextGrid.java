package org.petersen.exchange.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.exchange.internal.text.DelimitedText;
import org.petersen.exchange.internal.text.Text;
import org.petersen.internal.Limits;

/** Reads delimited text as a grid, with the addresses that a spreadsheet would show. */
final class TextGrid {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern DECLARED = Pattern.compile("sep=(.)\\R");
    /** The apostrophe that keeps a spreadsheet from running text as a formula. */
    private static final Pattern GUARD = Pattern.compile("^'(?='*[=+\\-@])");

    private TextGrid() {}

    static Grid read(byte[] content, String name, String source) {
        Limits.requireSize(content.length, Limits.MATRIX_MEGABYTES, source + ": the table");
        String text = Text.decode(content, source);
        Matcher declared = DECLARED.matcher(text);
        DelimitedText table = declared.lookingAt()
                ? new DelimitedText(
                        text.substring(declared.end()), declared.group(1).charAt(0), source)
                : new DelimitedText(text, delimiter(text), source);
        List<Cell> cells = new ArrayList<>();
        long[] breaksInCells = {0};
        table.forEach(row -> {
            row.cells()
                    .forEach(
                            cell -> breaksInCells[0] += Math.max(0, cell.lines().count() - 1));
            for (int column = 0; column < row.cells().size(); column++) {
                String cell = GUARD.matcher(row.cell(column)).replaceFirst("").replace("\r\n", "\n");
                if (!cell.isEmpty()) {
                    cells.add(new Cell(source, (int) (row.line() - 1 - breaksInCells[0]), column, cell, ""));
                }
                Limits.requireCount(cells.size(), Limits.MATRIX_CELLS, source, "cells");
            }
        });
        return new Grid(name, source, cells);
    }

    /** The most frequent sign. Commas count half, since they also stand in numbers, names and sentences. */
    private static char delimiter(String text) {
        String bare = QUOTED.matcher(text).replaceAll("x").replaceAll("(?<=[,;])\t(?!\t)", "");
        char best = ' ';
        long most = 0;
        for (char sign : new char[] {'\t', ';', '|', ','}) {
            long count = bare.chars().filter(c -> c == sign).count() * (sign == ',' ? 1 : 2);
            if (count > most) {
                best = sign;
                most = count;
            }
        }
        return best;
    }
}
