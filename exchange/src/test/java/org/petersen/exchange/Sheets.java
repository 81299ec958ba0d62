package org.petersen.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.petersen.exchange.internal.sheet.Quiet;
import org.petersen.internal.Numbers;
import org.petersen.internal.UserFiles;
import org.petersen.model.Model;
import org.petersen.model.Process;

/** Makes sheets from text with bars between the cells. */
final class Sheets {
    private Sheets() {}

    static Path text(Path folder, String name, String table) {
        Path file = folder.resolve(name);
        UserFiles.write(file, table.replace('|', '\t'));
        return file;
    }

    /** Takes the name and the table of each sheet in turn. A cell that begins with = is a live formula. */
    static Path workbook(Path folder, Consumer<XSSFWorkbook> more, String... sheets) {
        Quiet.poi();
        Path file = folder.resolve("book.xlsx");
        UserFiles.write(file, out -> {
            try (XSSFWorkbook workbook = new XSSFWorkbook()) {
                workbook.setCellFormulaValidation(false);
                for (int i = 0; i < sheets.length; i += 2) {
                    var sheet = workbook.createSheet(sheets[i]);
                    List<String> lines = sheets[i + 1].lines().toList();
                    for (int row = 0; row < lines.size(); row++) {
                        var line = sheet.createRow(row);
                        Arrays.stream(lines.get(row).split("\\|", -1))
                                .forEach(text -> fill(line.createCell(Math.max(0, line.getLastCellNum())), text));
                    }
                }
                more.accept(workbook);
                workbook.write(out);
            }
        });
        return file;
    }

    private static void fill(Cell cell, String text) {
        if (text.startsWith("=")) {
            cell.setCellFormula(text.substring(1));
        } else {
            Numbers.parse(text).ifPresentOrElse(cell::setCellValue, () -> cell.setCellValue(text));
        }
    }

    /** A line for each process, with its coefficients by component and its rate. */
    static List<String> rows(Model model) {
        return model.processes().stream().map(Sheets::row).toList();
    }

    private static String row(Process process) {
        return new TreeMap<>(process.stoichiometry())
                + process.rate().map(rate -> " " + rate).orElse("");
    }

    static String warnings(Model model) {
        return String.join("\n", model.about().warnings()) + "\n"
                + String.join("\n", model.about().notes());
    }
}
