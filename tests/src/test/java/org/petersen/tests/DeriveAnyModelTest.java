package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.internal.Ordered;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Phase;
import org.petersen.model.Property;
import org.petersen.sbml.Sbml;

/** Interfaces between small models whose right answers can be worked out by hand. */
class DeriveAnyModelTest {
    @TempDir
    Path folder;

    private Path model(String id, String demand, String nitrogen, Component... components) {
        Path file = folder.resolve("models").resolve(id + ".xml");
        Sbml.write(
                Model.builder(About.of(id))
                        .properties(
                                List.of(new Property("COD", "", demand, true), new Property("N", "", nitrogen, true)))
                        .components(List.of(components))
                        .build(),
                file);
        return file;
    }

    private static Component component(String id, String unit, double demand, double nitrogen) {
        return Component.of(
                Label.of(id, unit),
                Phase.SOLUBLE,
                Ordered.with(Map.of("COD", Expr.number(demand)), "N", Expr.number(nitrogen)));
    }

    private Cli derive(String table, Object... more) {
        return derive(Cli.write(folder, "table.csv", table), more);
    }

    private Cli derive(Path table, Object... more) {
        Path sewer = model(
                "sewer",
                "mg COD",
                "mg N",
                component("fat", "mg COD/L", 1, 0),
                component("meat", "mg COD/L", 1, 0.1),
                component("urea", "mg N/L", 0, 1));
        Path pond = model(
                "pond",
                "kg COD",
                "kmol N",
                component("food", "kg COD/m3", 1, 0.005),
                component("oil", "kg COD/m3", 1, 0),
                component("ammonia", "kmol N/m3", 0, 1));
        return Cli.run(Stream.concat(
                        Stream.of("derive", table, "--from", sewer, "--to", pond, "--out", link()), Stream.of(more))
                .toArray());
    }

    private Path link() {
        return folder.resolve("out/link.xml");
    }

    /** For 100 of fat, 200 of meat and 14 of urea. */
    private void assertGives(double food, double oil, double ammonia) {
        Cli run = Cli.run("translate", link(), Cli.write(folder, "s.csv", "fat,meat,urea\n100,200,14\n"), "--json");
        assertThat(run.number("/samples/0/food")).isCloseTo(food, within(1e-12));
        assertThat(run.number("/samples/0/oil")).isCloseTo(oil, within(1e-12));
        assertThat(run.number("/samples/0/ammonia")).isCloseTo(ammonia, within(1e-12));
        assertThat(Cli.run("check", link()).ok()).contains("ok: ");
    }

    @Test
    void theModelsOwnPropertiesAreBalancedInAMatrixWithDecimalCommas() {
        derive("""
                Conversion;fat;sewer.meat;urea;food;pond oil;ammonia
                1;-1;;;0,0005;?;?
                2;;-1;;?;;?
                3;;;-1;;;?
                """).ok();
        assertGives(0.25, 0.05, (20 + 14 - 0.07 * 250) / 14000);
    }

    @Test
    void conversionsThatShareTheirComponentsAreSolvedTogether() {
        derive("""
                conversion,component,coefficient
                rich,fat,-1
                ,meat,-3
                ,food ammonia,?
                lean,fat,-2
                ,meat,-1
                ,oil ammonia,?
                urea,urea,-1
                ,ammonia,?
                """).ok();
        // rich + 2 lean = 100 and 3 rich + lean = 200.
        assertGives(4 * 0.060, 3 * 0.020, (20 + 14 - 0.07 * 240) / 14000);
    }

    @Test
    void oneWorkbookCanHoldBothTables() throws IOException {
        Path book = folder.resolve("tables.xlsx");
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(book)) {
            for (String table : List.of(
                    "conversion,component,coefficient;1,fat,-1;,oil,?;2,meat,-1;,oil ammonia,?;3,urea,-1;,ammonia,?",
                    "component,COD,N;meat,1,0.14")) {
                Sheet sheet = workbook.createSheet();
                for (String line : table.split(";", -1)) {
                    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    Stream.of(line.split(","))
                            .forEach(text -> row.createCell(row.getPhysicalNumberOfCells())
                                    .setCellValue(text));
                }
            }
            workbook.write(out);
        }
        derive(book, "--composition", book).ok();
        assertGives(0, 0.3, (28 + 14) / 14000.0);
    }

    @Test
    void aModelsSolidsAreBalancedLikeAnyOtherProperty() {
        String table = Library.model("asm3").transported().stream()
                .map(component -> "%1$s,from,%1$s,-1\n,to,%1$s,?\n".formatted(component.id()))
                .collect(Collectors.joining("", "conversion,model,component,coefficient\n", ""));
        Cli run = Cli.run(
                "derive",
                Cli.write(folder, "same.csv", table),
                "--from",
                "asm3",
                "--to",
                "asm3",
                "--out",
                link(),
                "--json");
        run.ok();
        assertThat(run.json().findValues("coefficient")).hasSize(26).allMatch(value -> Math.abs(value.asDouble()) == 1);
        assertThat(Cli.run("check", link()).ok()).contains("Checked COD, N, TSS and charge");
    }

    @Test
    void tooFewConversionsAreRefused() {
        derive("conversion,fat,meat,urea,food,ammonia\n1,-1,-2,,?,?\n2,,,-1,,?\n")
                .isRefusedWith("2 conversions cannot use up 3 components", "fat, meat only in fixed proportions");
    }

    @Test
    void aStrippedComponentIsADeclaredLossAndAWrongDirectionAWarning() {
        Cli run = derive("conversion,fat,meat,urea,food,oil,ammonia\n1,-1,,,0.002,?,?\n2,,-1,,?,,?\nstripped,,,x\n");
        assertThat(run.err()).contains("'1' runs against the direction", "oil (pond)", "for the typical sample");
        assertThat(Cli.run("check", link()).ok()).contains("declared loss 'stripped urea': 1 g N");
    }

    @Test
    void roundedCoefficientsAreAcceptedAndWhatTheyMissIsDeclared() {
        Cli run = derive("conversion,fat,meat,urea,oil,ammonia\n1,-1,,,?,\n2,,-1,,?,?\n3,,,-1,,7.14286e-5\n");
        assertThat(run.err()).contains("'3' balances N only to the digits given");
        assertThat(Cli.run("check", link()).ok()).contains("declared loss 'rounding of the tables'");
    }

    @Test
    void aCompositionInOtherUnitsIsConvertedAndOneThatContradictsItsUnitRefused() {
        String table = "conversion,fat,meat,urea,oil,ammonia\n1,-1,,,?,\n2,,-1,,?,?\n3,,,-1,,?\n";
        String header = "model,component,unit,COD,N\n";
        derive(
                        table,
                        "--composition",
                        Cli.write(folder, "c.csv", header + "sewer,meat,kg COD,1000,140\npond,ammonia,g N,0,1\n"))
                .ok();
        assertGives(0, 0.3, (28 + 14) / 14000.0);
        derive(table, "--composition", Cli.write(folder, "c.csv", header + "pond,oil,,1,0\n"))
                .isRefusedWith("c.csv, line 2, oil", "1 kg COD holds 0.001 kg COD");
    }
}
