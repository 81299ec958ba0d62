package org.petersen.exchange.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.exchange.internal.sheet.Quiet;
import org.petersen.model.Label;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** Tables in workbooks and MAT-files. */
class BinaryTablesTest {
    private static final double[] DAYS = {0, 0.25, 0.5};
    private static final double[] FLOWS = {21477.123456789, 1.234, 2e4};

    @TempDir
    Path folder;

    @BeforeAll
    static void quiet() {
        Quiet.poi();
    }

    private static void assertSeries(Table table) {
        List<Column> free = new ArrayList<>(table.columns());
        assertThat(Timeline.take(table, free).orElseThrow().rising()).containsExactly(DAYS);
        assertThat(table.numbers(
                        table.take(free, List.of(Label.of("Q", "m3/d"))).get("Q")))
                .containsExactly(FLOWS);
        assertThat(free).isEmpty();
    }

    /** Off the corner, under a title, with dates, and with flows that are shown rounded. */
    private static void addSheet(Workbook workbook, String name) {
        Sheet sheet = workbook.createSheet(name);
        CellStyle date = workbook.createCellStyle();
        date.setDataFormat((short) 22);
        CellStyle rounded = workbook.createCellStyle();
        rounded.setDataFormat((short) 3);
        sheet.createRow(0).createCell(1).setCellValue("Dry weather");
        sheet.createRow(2).createCell(1).setCellValue("When");
        sheet.getRow(2).createCell(2).setCellValue("Q");
        for (int i = 0; i < DAYS.length; i++) {
            Row row = sheet.createRow(3 + i);
            row.createCell(1).setCellValue(LocalDateTime.of(2024, 2, 29, 18, 0).plusHours(6L * i));
            row.getCell(1).setCellStyle(date);
            row.createCell(2).setCellValue(FLOWS[i]);
            row.getCell(2).setCellStyle(rounded);
        }
    }

    private Path saved(Workbook workbook) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("book.xlsx"))) {
            workbook.write(out);
        }
        return folder.resolve("book.xlsx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "1904", "xls"})
    void aWorkbookGivesItsValuesAndNotWhatItShows(String form) throws IOException {
        try (Workbook workbook = WorkbookFactory.create(!form.equals("xls"))) {
            if (form.equals("1904")) {
                ((XSSFWorkbook) workbook).getCTWorkbook().getWorkbookPr().setDate1904(true);
            }
            workbook.createSheet("Notes").createRow(0).createCell(0).setCellValue(2024);
            addSheet(workbook, "Dry");
            Table table = Table.read(saved(workbook), "influent");
            assertSeries(table);
            assertThat(table.columns().get(0).text(0)).isEqualTo("2024-02-29T18:00");
            assertThat(table.place(1)).endsWith("book.xlsx, sheet Dry, row 5");
        }
    }

    @Test
    void ofSeveralSheetsNoneIsGuessedAt() throws IOException {
        try (Workbook workbook = new XSSFWorkbook()) {
            addSheet(workbook, "Dry");
            addSheet(workbook, "Rain");
            assertThatThrownBy(() -> Table.read(saved(workbook), "influent"))
                    .hasMessageContaining("the sheets Dry, Rain all hold numbers. Name the one to be read 'influent'");
            workbook.setSheetName(1, "Influent");
            assertThat(Table.read(saved(workbook), "influent").source()).endsWith("sheet Influent");
        }
    }

    private static Matrix matrix(boolean turned, double[]... columns) {
        int rows = columns[0].length;
        Matrix matrix = turned ? Mat5.newMatrix(columns.length, rows) : Mat5.newMatrix(rows, columns.length);
        for (int column = 0; column < columns.length; column++) {
            for (int row = 0; row < rows; row++) {
                matrix.setDouble(turned ? column : row, turned ? row : column, columns[column][row]);
            }
        }
        return matrix;
    }

    private Path saved(Map<String, Array> variables) throws IOException {
        MatFile file = Mat5.newMatFile();
        variables.forEach(file::addArray);
        Mat5.writeToFile(file, folder.resolve("dry.mat").toFile());
        return folder.resolve("dry.mat");
    }

    private Table read(Map<String, Array> variables) throws IOException {
        return Table.read(saved(variables), "influent");
    }

    @Test
    void aMatFileHoldsAMatrixEitherWayRoundOrNamedVectors() throws IOException {
        List<String> names = List.of("time", "Q");
        assertSeries(read(Map.of("x", matrix(false, DAYS, FLOWS), "n", Mat5.newScalar(3)))
                .named(names));
        assertSeries(read(Map.of("x", matrix(true, DAYS, FLOWS))).named(names));
        assertSeries(read(Map.of("DRY", matrix(false, DAYS, FLOWS), "rain", matrix(false, DAYS, DAYS)))
                .named(names));
        assertSeries(read(Map.of("time", matrix(false, DAYS), "Q", matrix(true, FLOWS))));
        assertSeries(read(
                Map.of("s", Mat5.newStruct().set("t", matrix(false, DAYS)).set("Q", matrix(false, FLOWS)))));
        assertSeries(read(Map.of(
                "data", matrix(false, FLOWS, DAYS),
                "colheaders", Mat5.newCell(1, 2).set(0, Mat5.newString("Q")).set(1, Mat5.newString("time")))));
    }

    @Test
    void aMatFileMayHaveItsNamesAsCharactersAndItsTimesApart() throws IOException {
        Char names = Mat5.newChar(2, 4);
        IntStream.range(0, 8).forEach(i -> names.setChar(i / 4, i % 4, "Q   time".charAt(i)));
        assertSeries(read(Map.of("data", matrix(false, FLOWS, DAYS), "names", names)));
        assertThatThrownBy(() -> read(Map.of("data", matrix(false, FLOWS, DAYS, DAYS), "names", names)))
                .hasMessageContaining("one name for each column");
        double[] zeros = new double[DAYS.length];
        Table apart = read(Map.of("t", matrix(false, DAYS), "y", matrix(false, zeros, FLOWS)));
        assertThat(apart.columns().stream().map(apart::numbers)).containsExactly(DAYS, zeros, FLOWS);
    }

    @Test
    void aMatFileThatCannotBeReadSaysWhatToDo() throws IOException {
        assertThatThrownBy(() -> read(Map.of("a", matrix(false, DAYS, FLOWS), "b", matrix(false, DAYS, DAYS))))
                .hasMessageContaining("all hold numbers");
        assertThatThrownBy(() -> read(Map.of("a", Mat5.newString("text")))).hasMessageContaining("no matrix");
        Path file = saved(Map.of("x", matrix(false, DAYS, FLOWS)));
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 20));
        assertThatThrownBy(() -> Table.read(file)).hasMessageContaining("damaged or cut short");
        whole[125] *= 2;
        whole[124] *= 2;
        Files.write(file, whole);
        assertThatThrownBy(() -> Table.read(file)).hasMessageContainingAll("version 7.3", "save -v7");
    }
}
