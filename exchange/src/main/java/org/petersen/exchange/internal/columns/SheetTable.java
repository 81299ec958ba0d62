package org.petersen.exchange.internal.columns;

import java.util.ArrayList;
import java.util.List;
import org.petersen.exchange.internal.sheet.SheetRows;

/** The table on one sheet of a workbook. Sheets of notes are passed over. */
final class SheetTable {
    private static final int SEEN_ROWS = 200;

    private SheetTable() {}

    static Table read(byte[] content, Choice choice) {
        return SheetRows.open(content, choice.source(), workbook -> {
            String sheet = choose(workbook, choice);
            TableRows rows = new TableRows(choice.source() + ", sheet " + sheet, "row", ',');
            workbook.read(sheet, row -> {
                rows.add(row);
                return true;
            });
            return rows.table();
        });
    }

    static String choose(SheetRows workbook, Choice choice) {
        List<String> tables = new ArrayList<>();
        List<String> lists = new ArrayList<>();
        for (String sheet : workbook.sheets()) {
            long[] rowsAndMost = {0, 0};
            workbook.read(sheet, row -> {
                rowsAndMost[1] = Math.max(rowsAndMost[1], TableHead.values(row));
                return ++rowsAndMost[0] < SEEN_ROWS && rowsAndMost[1] < 2;
            });
            if (rowsAndMost[1] > 0) {
                (rowsAndMost[1] > 1 ? tables : lists).add(sheet);
            }
        }
        return choice.among(tables.isEmpty() ? lists : tables, "sheet");
    }
}
