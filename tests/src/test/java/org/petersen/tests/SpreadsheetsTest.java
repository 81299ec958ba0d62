package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.compare.Completion;
import org.petersen.compare.Diff;
import org.petersen.exchange.MatrixFile;
import org.petersen.internal.UserFiles;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;

/** The library's models as spreadsheets, and other people's spreadsheets as models. */
class SpreadsheetsTest {
    private static final Path SOFFICE = Path.of("/usr/bin/soffice");

    @TempDir
    Path folder;

    @TempDir
    static Path written;

    /** Writing a workbook is slow, so the tests share them. */
    private static Path export(String name, String format) {
        Path file = written.resolve(name + "." + format);
        if (!Files.exists(file)) {
            assertThat(Cli.run("convert", name, file)).isEqualTo(new Cli(0, file + "\n", ""));
        }
        return file;
    }

    static Stream<String> models() {
        return Library.names().stream().filter(name -> Library.open(name) instanceof Model);
    }

    private static void assertSame(Model copy, Model model) {
        boolean complete = model.parameters().stream().allMatch(p -> p.value().isPresent());
        assertThat(copy.about().warnings()).isEmpty();
        assertThat(copy.about().notes()).hasSize(complete ? 0 : 1).allMatch(text -> text.contains("lacks values"));
        assertThat(copy.about())
                .usingRecursiveComparison()
                .ignoringFields("source", "original", "notes")
                .isEqualTo(model.about());
        assertThat(copy.compartments()).isEqualTo(model.compartments());
        assertThat(copy.properties()).isEqualTo(model.properties());
        assertThat(copy.fractions()).isEqualTo(model.fractions());
        assertThat(copy.conservedFor()).isEqualTo(model.conservedFor());
        assertThat(copy.quantities())
                .zipSatisfy(model.quantities(), (a, b) -> assertThat(a).isEqualTo(b));
        assertThat(copy.processes())
                .zipSatisfy(model.processes(), (a, b) -> assertThat(a).isEqualTo(b));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aLibraryModelComesBackWhole(String name) {
        for (String format : List.of("xlsx", "csv", "json")) {
            assertSame(MatrixFile.read(export(name, format)), Library.model(name));
        }
    }

    /** Every model comes back equal, so one is enough to show that equal models give equal bytes. */
    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv", "json"})
    void aCopyHasTheSameBytesAndPassesInSilence(String format) {
        Path file = export("asm1", format);
        Path again = folder.resolve("again." + format);
        assertThat(Cli.run("convert", file, again)).isEqualTo(new Cli(0, again + "\n", ""));
        assertThat(again).hasSameBinaryContentAs(file);
        for (Cli run : List.of(Cli.run("check", file), Cli.run("diff", file, "asm1"))) {
            assertThat(run.ok()).isNotEmpty();
            assertThat(run.err()).isEmpty();
        }
    }

    @Test
    void aWorkbookWithMacrosOpens() throws IOException {

        Path file = folder.resolve("macros.xlsm");
        try (XSSFWorkbook workbook = open(export("asm1", "xlsx"))) {
            workbook.setVBAProject(new ByteArrayInputStream(new byte[] {1, 2, 3}));
            UserFiles.write(file, workbook::write);
        }
        assertThat(Cli.run("diff", file, "asm1").ok()).startsWith("No difference");
    }

    @Test
    void aProcessTableSaysWhatItLeavesOut() {
        Path file = folder.resolve("asm1.tsv");
        assertThat(Cli.run("convert", "asm1", file).err()).contains("the composition", "the values of parameters");
        assertThat(MatrixFile.read(file).processes())
                .hasSameSizeAs(Library.model("asm1").processes())
                .allMatch(process -> process.rate().isPresent());
    }

    @Test
    void libreOfficeKeepsEveryModelAndRecalculatesTheBalances() throws IOException {
        Outside.require(Files.isExecutable(SOFFICE), "LibreOffice");
        List<String> command = new ArrayList<>(List.of(
                SOFFICE.toString(),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                folder.resolve("saved").toString()));
        Map<String, double[]> ours = new HashMap<>();
        models().forEach(name -> command.add(uncalculated(name, name, workbook -> ours.put(name, balances(workbook)))
                .toString()));
        command.add(uncalculated("asm1", "edited", SpreadsheetsTest::edit).toString());
        assertThat(Outside.run(command).exit()).isZero();
        for (String name : models().toList()) {
            Model saved = MatrixFile.read(folder.resolve("saved/" + name + ".xlsx"));
            assertSame(saved, Library.model(name));
            assertThat(Diff.of(saved, Library.model(name)).differences()).isEmpty();
            assertThat(balances("saved/" + name)).as(name).containsExactly(ours.get(name), within(1e-12));
        }
        // Growth now takes 1/Y_H = 2 g COD of substrate to make 1 of biomass, with no oxygen. The next process still
        // closes.
        assertThat(balances("saved/edited")).startsWith(new double[] {-1, 0, 0, 0, 0, 0}, within(1e-12));
        Model edited = MatrixFile.read(folder.resolve("saved/edited.xlsx"));
        assertThat(edited.processes().get(0).name()).isEqualTo("=1+1");
        assertThat(edited.formulas()).containsEntry("Y_H", Expr.number(0.5));
    }

    /** Gives ASM1 another yield, and takes the oxygen out of its first process. */
    private static void edit(XSSFWorkbook workbook) {
        workbook.getSheet("Parameters").getRow(1).getCell(1).setCellValue(0.5);
        XSSFSheet matrix = workbook.getSheet("Matrix");
        matrix.getRow(1).getCell(1).setCellValue("=1+1");
        matrix.getRow(0).forEach(cell -> {
            if (cell.getStringCellValue().equals("S_O")) {
                matrix.getRow(1).getCell(cell.getColumnIndex()).setBlank();
            }
        });
    }

    /** A copy without the results of its formulas, which LibreOffice must therefore work out. */
    private Path uncalculated(String model, String name, Consumer<XSSFWorkbook> change) {
        Path file = folder.resolve(name + ".xlsx");
        UserFiles.write(file, out -> {
            try (XSSFWorkbook workbook = open(export(model, "xlsx"))) {
                change.accept(workbook);
                workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
                    if (cell.getCellType() == CellType.FORMULA) {
                        ((XSSFCell) cell).getCTCell().unsetV();
                        ((XSSFCell) cell).getCTCell().unsetT();
                    }
                })));
                workbook.write(out);
            }
        });
        return file;
    }

    private static XSSFWorkbook open(Path file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    private double[] balances(String name) throws IOException {
        try (XSSFWorkbook workbook = open(folder.resolve(name + ".xlsx"))) {
            return balances(workbook);
        }
    }

    /** Row by row, and without those that are open. */
    private static double[] balances(XSSFWorkbook workbook) {
        DoubleStream.Builder residuals = DoubleStream.builder();
        workbook.getSheet("Balances")
                .forEach(row -> row.forEach(cell -> {
                    if (cell.getCellType() == CellType.FORMULA
                            && cell.getCachedFormulaResultType() == CellType.NUMERIC) {
                        residuals.add(cell.getNumericCellValue());
                    }
                }));
        return residuals.build().toArray();
    }

    /** The sizes are those of the files' own description. */
    @ParameterizedTest
    @CsvSource({
        "qsdsan/_asm1.tsv, 8, 14, 8", "qsdsan/_asm2d.tsv, 21, 18, 21", "qsdsan/_masm2d.tsv, 19, 18, 0",
                "qsdsan/_adm1.tsv, 19, 24, 0",
        "qsdsan/_pm2.tsv, 27, 13, 0", "qsdsan/_mmp.tsv, 7, 14, 0", "qsdsan/_bkm.csv, 3, 6, 3",
                "qsdsan/_bkm_with_conserved.csv, 3, 6, 3",
        "qsdsan/_adm1.xlsx, 19, 24, 19", "qsdsan/_masm2d.xlsx, 21, 20, 21", "poopylab/template_asm1.csv, 8, 13, 8",
                "poopylab/ASM_2d.csv, 21, 19, 0",
        "rodeo/streeterPhelpsLike, 2, 2, 2", "rodeo/twoZonesStirredTank, 10, 4, 10", "rodeo/SEIR.xlsx, 3, 4, 3",
                "rodeo/SEIR_equations.txt, 3, 4, 3",
        "rodeo/chemostat.xlsx, 3, 3, 3"
    })
    void aPublishedMatrixConvertsWithNoOption(String name, int processes, int components, int rates) {
        Path source = Outside.shared("third-party-models").resolve(name);
        Path file = folder.resolve("model.xml");
        Cli run = Cli.run("convert", source, file);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("Found the matrix", "It lacks");
        assertThat(run.err()).doesNotContain("cannot be read", "Found the matrix");
        Model model = Library.model(file.toString());
        assertThat(model.components()).hasSize(components);
        assertThat(model.processes())
                .hasSize(processes)
                .filteredOn(process -> process.rate().isPresent())
                .hasSize(rates);
        // A table with a composition has its own unknowns solved.
        Model read = Completion.of(MatrixFile.read(source)).run().model();
        assertThat(model.processes())
                .extracting(SpreadsheetsTest::unknowns)
                .isEqualTo(read.processes().stream()
                        .map(SpreadsheetsTest::unknowns)
                        .toList());
        assertThat(model.formulas().keySet()).isEqualTo(read.formulas().keySet());
    }

    private static Set<String> unknowns(Process process) {
        return process.stoichiometry().keySet().stream()
                .filter(id -> process.coefficient(id).equals(Process.UNKNOWN))
                .collect(Collectors.toSet());
    }

    @Test
    void aFactorPerDegreeReachesTheRates() {
        Model model = MatrixFile.read(Outside.shared("third-party-models/poopylab/template_asm1.csv"))
                .with("T", 10);
        Expr decay = model.processes()
                .get(3)
                .rate()
                .orElseThrow()
                .substitute(model.formulas())
                .substitute(model.formulas());
        assertThat(decay.evaluate(Map.of("X_BH", 1.0))).isCloseTo(0.62 / Math.pow(1.12, 10), within(1e-14));
    }

    @Test
    void aCatalogueGivesContentsFromChemicalFormulas() {
        Map<String, Map<String, Expr>> catalogue =
                MatrixFile.composition(Outside.shared("third-party-models/qsdsan/_components.tsv"))
                        .components()
                        .stream()
                        .collect(Collectors.toMap(Component::id, Component::contents));
        assertThat(catalogue.get("S_NO3").get("COD").value()).isCloseTo(-64.0 / 14, within(1e-14));
        assertThat(catalogue.get("S_Ac").get("charge").value()).isCloseTo(-1.0 / 64, within(1e-14));
        assertThat(catalogue.get("S_PO4").get("charge").value()).isCloseTo(-1.5 / 31, within(1e-14));
        assertThat(catalogue.get("S_O2")).containsEntry("COD", Expr.number(-1));
        assertThat(catalogue.get("S_F")).containsEntry("COD", Expr.ONE).containsEntry("N", Expr.number(0.03));
    }

    @Test
    void aCellThatCannotBeReadIsAnErrorWithItsAddress() {
        Path file = Cli.write(folder, "m.csv", ",S_S,X_H\ngrowth,-1/(Y,1\ndecay,1,-1\nCOD,1,1\n");
        Cli check = Cli.run("check", file);
        assertThat(check.exit()).isEqualTo(1);
        assertThat(check.out() + check.err()).contains("m.csv, B2");
        assertThat(Cli.run("convert", file, folder.resolve("m.xml")).exit()).isZero();
        assertThat(Cli.run("check", folder.resolve("m.xml")).exit()).isEqualTo(1);
    }
}
