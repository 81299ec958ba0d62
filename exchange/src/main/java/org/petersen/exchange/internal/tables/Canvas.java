package org.petersen.exchange.internal.tables;

import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;

/** A sheet that is being filled, and that fits its columns and rows to what they show. */
final class Canvas {
    private static final int NARROWEST = 10;
    private static final int LONGEST_TEXT = 32_767;
    private static final float LINE = 15;

    final XSSFSheet sheet;
    private final Styles styles;

    Canvas(XSSFSheet sheet, Styles styles) {
        this.sheet = sheet;
        this.styles = styles;
    }

    XSSFCell cell(int row, int column, Styles.Look look) {
        XSSFRow line = sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row);
        XSSFCell cell = line.createCell(column);
        cell.setCellStyle(styles.of(look));
        return cell;
    }

    void text(int row, int column, Styles.Look look, String text) {
        XSSFCell cell = cell(row, column, look);
        if (text.length() > LONGEST_TEXT) {
            throw new InputException(
                    "sheet " + sheet.getSheetName() + ", " + cell.getReference() + " would hold " + text.length()
                            + " characters, which is more than a workbook allows. Write the model as .json or .xml.");
        }
        if (!text.isEmpty()) {
            cell.setCellValue(text);
        }
    }

    /** With its result, for the programs that show a workbook without calculating it. */
    void formula(int row, int column, Styles.Look look, String formula, Value result) {
        XSSFCell cell = cell(row, column, look);
        cell.setCellFormula(formula);
        if (result.number().isPresent()) {
            cell.setCellValue(result.number().getAsDouble());
        } else {
            cell.setCellValue(result.text());
        }
    }

    /** By counting characters, since measuring them would depend on the machine's fonts. */
    void finish(int frozenColumns, int widest) {
        Map<Integer, Integer> widths = new TreeMap<>();
        sheet.forEach(row -> row.forEach(cell -> widths.merge(
                cell.getColumnIndex(),
                Math.min(widest, Math.max(NARROWEST, shown(cell).length() + 3)),
                Math::max)));
        widths.forEach((column, width) -> sheet.setColumnWidth(column, 256 * width));
        sheet.forEach(row -> {
            int lines = 1;
            for (var cell : row) {
                int room = Ordered.get(widths, cell.getColumnIndex()) - 2;
                lines = Math.max(
                        lines,
                        shown(cell)
                                .lines()
                                .mapToInt(line -> 1 + line.length() / room)
                                .sum());
            }
            row.setHeightInPoints(Math.min(400, LINE * lines + 3));
        });
        sheet.createFreezePane(frozenColumns, 1);
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
    }

    private static String shown(org.apache.poi.ss.usermodel.Cell cell) {
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        return type == CellType.NUMERIC ? Numbers.rounded(cell.getNumericCellValue(), 5) : cell.getStringCellValue();
    }
}
