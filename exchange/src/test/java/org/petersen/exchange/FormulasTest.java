package org.petersen.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.math.Expr;
import org.petersen.model.Model;
import org.petersen.model.Process;

class FormulasTest {
    private static final String VALUES = "\n\nparameter|value\nY_H|0.625\na|6\nb|3\nc|2\npH|7\nK_O,H|0.2\nη_g|0.8";

    @TempDir
    Path folder;

    private static Expr coefficient(Model model) {
        return model.processes().get(0).coefficient("S_A");
    }

    private static double value(Model model) {
        return coefficient(model).substitute(model.formulas()).evaluate(Map.of());
    }

    private static String table(String formula) {
        return "|S_A|S_B|X_C\np|" + formula + "|-1|1" + VALUES;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            (1-Y_H)/(20/7*Y_H) # 0.21
            (a/b)^c # 4
            10^-pH # 1e-7
            -2^2 # -4
            2^3^2 # 512
            2**3**2 # 512
            (-2)^2 # 4
            a-(b-c) # 5
            −(1 – Y_H) × 2 · c ÷ 3 # -0.5
            c² + 10⁻¹ # 4.1
            2,86*c # 5.72
            max(0,5; Y_H) + exp(0,0) # 1.625
            MIN(a,b) # 3
            eta_g*K_O,H/K_{O,H} # 0.8
            [a - b]/(2 Y_H) # 2.4
            Y_H (a - c) # 2.5
            ½*a + 50% # 3.5
            e^(b - 3) # 1
            """)
    void aTypedFormulaKeepsItsValueThroughEveryFormat(String formula, double expected) {
        Model model = MatrixFile.read(Sheets.text(folder, "m.tsv", table(formula)));
        assertThat(value(model)).isCloseTo(expected, withinPercentage(1e-12));
        for (String format : List.of("xlsx", "csv", "tsv", "json")) {
            Path file = folder.resolve("copy." + format);
            MatrixFile.write(model, file);
            assertThat(coefficient(MatrixFile.read(file))).as(format).isEqualTo(coefficient(model));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/2.86 Y_H",
                "1,000",
                "1.234,5",
                "see the note",
                "1 2",
                "a +",
                "(a]",
                "#REF!",
                "1½",
                "(0.49)",
                "2 x a"
            })
    void whatHasNoOneReadingIsUnreadable(String formula) {
        assertThat(coefficient(MatrixFile.read(Sheets.text(folder, "m.tsv", table(formula)))))
                .isEqualTo(Expr.call("unreadable", List.of(Expr.symbol(formula))));
    }

    @Test
    void aCommaInALogarithmMayBeADecimalSign() {
        String table = table("log(0,5)")
                .replace("0.625", "0,625")
                .replace("0.2", "0,2")
                .replace("0.8", "0,8");
        assertThat(coefficient(MatrixFile.read(Sheets.text(folder, "m.tsv", table))))
                .hasToString("unreadable(log(0,5))");
    }

    @ParameterizedTest
    @CsvSource({"a\u2062b, 18", "2ⁿ, 8"})
    void theSignsOfACopiedEquationKeepTheirMeaning(String formula, double value) {
        assertThat(value(MatrixFile.read(Sheets.text(folder, "m.tsv", table(formula) + "\nn|3"))))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            =-2^2 # (-2)^2
            =2^3^2 # (2^3)^2
            =10^-B9 # 10^(-pH)
            =-(1-$B$5)/yield # -(1 - Y_H)/Y_H
            =-C2*'Other sheet'!B1 # -(-1)*k_x
            =SUM(B6:B8)*5% # (a + b + c)*(5/100)
            =POWER(B6,2)+LOG(B7) # a^2 + log10(b)
            =half*A # half*a
            =B2+1 # unreadable(=B2+1)
            =[1]Far!A1 # unreadable(=[1]Far!A1)
            =MyMacro(B5) # unreadable(=MyMacro(B5))
            """)
    void aLiveFormulaFollowsExcel(String formula, String expected) {
        Path file = Sheets.workbook(
                folder,
                workbook -> Map.of("yield", "M!$B$5", "half", "0.5").forEach((name, target) -> {
                    var defined = workbook.createName();
                    defined.setNameName(name);
                    defined.setRefersToFormula(target);
                }),
                "M",
                table(formula),
                "Other sheet",
                "k_x|4");
        Model model = MatrixFile.read(file);
        assertThat(coefficient(model)).hasToString(expected);
        assertThat(model.parameters()).allMatch(parameter -> parameter.value().isPresent());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\nnow|5|100", "S_A|5\nX_C|100"})
    void aLiveRateNamesTheComponentsInWhoseCellsItLooks(String state) {
        String rate = state.contains("now") ? "=B4*B7*C7" : "=B4*B6*B7";
        Path file = Sheets.workbook(folder, any -> {}, "M", "|S_A|X_C|Rate\np|-1|1|" + rate + "\n\nk|2\n\n" + state);
        assertThat(Sheets.rows(MatrixFile.read(file))).containsExactly("{S_A=-1, X_C=1} k*S_A*X_C");
    }

    @Test
    void readsSubscriptsAndTellsOfADate() {
        Model model = MatrixFile.read(Sheets.workbook(
                folder,
                workbook -> {
                    Font low = workbook.createFont();
                    low.setTypeOffset(Font.SS_SUB);
                    XSSFRichTextString heading = new XSSFRichTextString("SNH");
                    heading.applyFont(1, 3, low);
                    workbook.getSheetAt(0).getRow(0).getCell(2).setCellValue(heading);
                    var date = workbook.createCellStyle();
                    date.setDataFormat((short) 16);
                    workbook.getSheetAt(0).getRow(1).getCell(1).setCellStyle(date);
                },
                "M",
                table("45671")));
        assertThat(Sheets.rows(model)).containsExactly("{S_A=unreadable(the date 2025-01-14), S_NH=-1, X_C=1}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv", "json"})
    void textStaysTextAndGapsStayGaps(String format) throws IOException {
        String text = "=HYPERLINK(\"x\"); -1, 'µ'";
        Model read = MatrixFile.read(
                Sheets.text(folder, "m.tsv", "|S_A|S_B|X_C|conserved_for\np|?|-1/Y|=(1 +|COD\nq|-1|1||"));
        List<Process> processes = read.processes().stream()
                .map(p -> new Process(p.id(), text, p.compartment(), p.stoichiometry(), p.rate(), p.exchange()))
                .toList();
        Path file = folder.resolve("copy." + format);
        MatrixFile.write(read.toBuilder().processes(processes).build(), file);
        Model copy = MatrixFile.read(file);
        assertThat(copy.processes()).isEqualTo(processes);
        assertThat(copy.parameters()).isEqualTo(read.parameters());
        assertThat(copy.conservedFor()).isEqualTo(read.conservedFor());
        if (format.equals("csv")) {
            assertThat(Files.readString(file)).doesNotContainPattern("[,\n]\"?(=|-\\d/)");
        }
    }
}
