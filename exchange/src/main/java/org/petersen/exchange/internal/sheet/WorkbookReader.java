package org.petersen.exchange.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.petersen.internal.Limits;
import org.petersen.internal.Numbers;

/** Reads what the cells of a workbook hold. Nothing is calculated, so no macro runs and no link is followed. */
final class WorkbookReader {

    private WorkbookReader() {}

    static Book read(byte[] content, String source) {
        if (content[0] != 'P') {
            Limits.requireSize(content.length, Limits.XLS_MEGABYTES, source + ": the workbook");
        }
        try (Workbook workbook = WorkbookFactory.create(
                new ByteArrayInputStream(content[0] == 'P' ? stored(content, source) : content))) {
            long cells = 0;
            for (Sheet sheet : workbook) {
                for (var row : sheet) {
                    cells += row.getPhysicalNumberOfCells();
                }
            }
            Limits.requireCount(cells, Limits.MATRIX_CELLS, source, "cells");
            List<Grid> grids = new ArrayList<>();
            workbook.forEach(sheet -> grids.add(grid(sheet, source + ", sheet " + sheet.getSheetName())));
            Map<String, Book.Name> names = new LinkedHashMap<>();
            for (var name : workbook.getAllNames()) {
                if (!name.isFunctionName() && name.getRefersToFormula() != null) {
                    String scope = name.getSheetIndex() < 0 ? "" : workbook.getSheetName(name.getSheetIndex());
                    names.put(
                            Book.key(scope, name.getNameName()),
                            new Book.Name(name.getNameName(), name.getRefersToFormula()));
                }
            }
            return new Book(source, grids, names);
        } catch (IOException | RuntimeException e) {
            throw Packing.failure(source, e);
        }
    }

    /** The same parts without compression, so that POI's guard has nothing to object to. */
    private static byte[] stored(byte[] content, String source) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get();
                ZipOutputStream out = new ZipOutputStream(plain)) {
            Packing.require(zip, Limits.WORKBOOK_MEGABYTES, name -> true, source);
            out.setLevel(0);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    in.transferTo(out);
                }
            }
        }
        return plain.toByteArray();
    }

    private static Grid grid(Sheet sheet, String place) {
        List<Cell> cells = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cell -> {
            boolean live = cell.getCellType() == CellType.FORMULA;
            String text = text(cell, live ? cell.getCachedFormulaResultType() : cell.getCellType());
            cells.add(new Cell(
                    place,
                    cell.getRowIndex(),
                    cell.getColumnIndex(),
                    text.replace('\u00a0', ' ').strip(),
                    live ? cell.getCellFormula() : ""));
        }));
        return new Grid(sheet.getSheetName(), place, cells);
    }

    static String text(org.apache.poi.ss.usermodel.Cell cell, CellType type) {
        return switch (type) {
            // A spreadsheet makes a date of 1/14. Its serial number must not pass for a coefficient.
            case NUMERIC ->
                DateUtil.isCellDateFormatted(cell)
                        ? "the date " + cell.getLocalDateTimeCellValue().toLocalDate()
                        : Numbers.exact(cell.getNumericCellValue());
            case STRING -> text(cell.getRichStringCellValue());
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }

    /** Spells out what the font says: subscripts, superscripts, and the Greek letters of the font Symbol. */
    private static String text(RichTextString text) {
        if (!(text instanceof XSSFRichTextString rich) || rich.numFormattingRuns() == 0) {
            return text.getString();
        }
        StringBuilder spelled = new StringBuilder();
        short before = Font.SS_NONE;
        for (int run = 0; run < rich.numFormattingRuns(); run++) {
            String part = new XSSFRichTextString(rich.getCTRst().getRArray(run).getT()).getString();
            XSSFFont font = rich.getFontOfFormattingRun(run);
            short offset = font == null ? Font.SS_NONE : font.getTypeOffset();
            if (offset != before) {
                spelled.append(before == Font.SS_SUPER ? ")" : "")
                        .append(offset == Font.SS_SUPER ? "^(" : offset == Font.SS_SUB ? "_" : "");
            }
            spelled.append(font != null && "Symbol".equals(font.getFontName()) ? greek(part) : part);
            before = offset;
        }
        return spelled.append(before == Font.SS_SUPER ? ")" : "").toString();
    }

    private static String greek(String latin) {
        return latin.chars()
                .mapToObj(c ->
                        String.valueOf(c >= 'a' && c <= 'z' ? "αβχδεφγηιφκλμνοπθρστυωωξψζ".charAt(c - 'a') : (char) c))
                .collect(Collectors.joining());
    }
}
