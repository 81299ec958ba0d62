package org.petersen.exchange.internal.tables;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.petersen.exchange.internal.matrix.AboutTable;
import org.petersen.exchange.internal.matrix.Field;
import org.petersen.exchange.internal.sheet.Range;
import org.petersen.model.Model;

/** Writes a model as a workbook in which coefficients, contents and balances follow the parameters. */
final class WorkbookWriter {
    private static final List<String> HELP = List.of(
            "Edit any sheet but Formulas and Balances, which follow the others. Then run: petersen check THIS.xlsx, or petersen convert THIS.xlsx model.xml",
            "A coefficient, content or value is a number, or a formula such as =-1/Y_H. It may also be text such as (1 - Y_H)/Y_H, or ? to have a coefficient solved; its balances then show 'open' here, and petersen check works them out. Rates are text.",
            "To add a process, insert a row in Matrix. To add a component, insert a column in Matrix and Composition, and a row in Components. To add a parameter, add a row in Parameters; to use it in a live formula, give its value's cell that name.",
            "In Balances, red is a residual that is not 0, and yellow a declared exchange or an open balance. Copy a row there for each new process.");

    private final XSSFWorkbook workbook;
    private final Styles styles;
    private final Live live;

    private WorkbookWriter(XSSFWorkbook workbook, Model model) {
        this.workbook = workbook;
        styles = new Styles(workbook);
        live = new Live(model);
    }

    static void write(ModelRows tables, OutputStream out) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            new WorkbookWriter(workbook, tables.model).fill(tables);
            workbook.write(packed);
        }
        // Packed again with a fixed time, so that the same model gives the same bytes.
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(packed.toByteArray()));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                ZipEntry part = new ZipEntry(entry.getName());
                part.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(part);
                in.transferTo(zip);
            }
        }
    }

    private void fill(ModelRows tables) {
        workbook.getProperties().getCoreProperties().setCreated(Optional.empty());
        workbook.getProperties().getCoreProperties().setCreator("Petersen");
        workbook.setCellFormulaValidation(false);
        List<Page> pages = Page.of(tables);
        HELP.forEach(text -> pages.get(0).rows().add(Page.texts(Stream.of("how to", text))));
        Views views = new Views(tables.model, live);
        for (Page page : pages) {
            draw(page);
            if (page.title().equals(Page.MATRIX)) {
                views.formulas(canvas("Formulas"), page);
                views.balances(canvas("Balances"), page);
            }
        }
        workbook.setActiveSheet(1);
        workbook.setSelectedTab(1);
        pages.forEach(this::defineNames);
        workbook.setForceFormulaRecalculation(true);
    }

    private Canvas canvas(String title) {
        return new Canvas(workbook.createSheet(title), styles);
    }

    private void defineNames(Page page) {
        int column = Math.max(page.column(Field.VALUE), page.column(Field.FORMULA));
        for (int row = 1; column >= 0 && !isGrid(page) && row < page.rows().size(); row++) {
            String cell = "'" + page.title() + "'!$" + Range.letters(column) + "$" + (row + 1);
            live.name(page.rows().get(row).get(0).text()).ifPresent(spelling -> {
                XSSFName name = workbook.createName();
                name.setNameName(spelling);
                name.setRefersToFormula(cell);
            });
        }
    }

    private static boolean isGrid(Page page) {
        return page.title().equals(Page.MATRIX) || page.title().equals(Page.COMPOSITION);
    }

    private void draw(Page page) {
        Canvas canvas = canvas(page.title());
        int rate = page.title().equals(Page.MATRIX) ? page.column(Field.RATE) : Integer.MAX_VALUE;
        for (int row = 0; row < page.rows().size(); row++) {
            for (int column = 0; column < page.rows().get(row).size(); column++) {
                Value value = page.rows().get(row).get(column);
                boolean coefficient = isGrid(page) && column >= Page.LABELS && column < rate;
                if (row == 0) {
                    canvas.text(
                            row, column, coefficient ? Styles.Look.CENTRED_HEADER : Styles.Look.HEADER, value.text());
                } else if (column == 0) {
                    canvas.text(row, column, Styles.Look.KEY, value.text());
                } else if (column == rate || (value.formula().isEmpty() && !value.isBlank())) {
                    canvas.text(row, column, Styles.Look.TEXT, value.text());
                } else {
                    put(canvas, row, column, coefficient ? Styles.Look.COEFFICIENT : Styles.Look.FORMULA, value);
                }
            }
        }
        boolean about = page.title().equals(AboutTable.TITLE);
        if (about) {
            canvas.cell(0, 1, Styles.Look.HEADER);
        }
        canvas.finish(isGrid(page) ? Page.LABELS : 1, about ? 120 : 64);
    }

    private void put(Canvas canvas, int row, int column, Styles.Look look, Value value) {
        Optional<String> formula = value.formula().flatMap(live::formula);
        if (value.number().isPresent()) {
            canvas.cell(row, column, look).setCellValue(value.number().getAsDouble());
        } else if (formula.isPresent()) {
            canvas.formula(
                    row,
                    column,
                    look,
                    formula.get(),
                    Value.of(live.value(value.formula().orElseThrow())));
        } else {
            canvas.text(row, column, look, value.text());
        }
    }
}
