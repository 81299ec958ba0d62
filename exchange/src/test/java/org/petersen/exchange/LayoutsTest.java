package org.petersen.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Part;
import org.petersen.model.Phase;
import org.petersen.model.Process;

/** One small model, laid out as people do. */
class LayoutsTest {
    private static final List<String> GROWTH_AND_DECAY =
            List.of("{S_O=-(1 - Y_H)/Y_H, S_S=-1/Y_H, X_H=1} mu_H*S_S/(K_S + S_S)*X_H", "{S_O=-1, X_H=-1} b_H*X_H");

    @TempDir
    Path folder;

    private static final List<String> LAYOUTS = List.of("""
                Table 3: A model of growth, after Herbert
                Checked by AB, March

                |Component i →|1|2|3|Process rate ρj
                j|Process ↓|X_H|S_S|S_O|[M L-3 T-1]
                1|Aerobic growth|1|−1/Y_H|−(1 − Y_H)/Y_H|μ_H·S_S/(K_S + S_S)·X_H
                2|Decay|−1|–|−1|b_H × X_H
                |Observed conversion rates|r_i = Σ ν_ij ρ_j
                ||Biomass [g COD/m3]|Substrate [g COD/m3]|Oxygen [g O2/m3]

                Symbol|Description|Unit|20 °C|10 °C
                Y_H|yield|-|0.67|0.67
                """, """
                Component|Unit|Growth|Decay|COD
                X_H|g COD/m3|1|-1|1
                S_S|g COD/m3|-1/Y_H||1
                S_O|g O2/m3|-(1-Y_H)/Y_H|-1|-1
                Rate||mu_H*S_S/(K_S+S_S)*X_H|b_H*X_H

                Y_H|0,67
                """, """
                |growth|decay
                X_H|1|-1
                S_S|-1/Y_H|
                S_O|-(1-Y_H)/Y_H|-1
                |mu_H*S_S/(K_S+S_S)*X_H|b_H*X_H

                Y_H = 0.67
                """, """
                Process|Rate|X_H (g COD/m3)|S_S [g COD/m3]||S_O (g O2/m3)|Comment
                Heterotrophs
                1. Growth|mu_H*S_S/(K_S+S_S)*X_H|1|-1/Y_H||-(1-Y_H)/Y_H|see the paper

                Losses of biomass
                2. Decay|b_H*X_H|-1|0||-1

                Y_H|b_H|K_S
                0.67|0.62|20
                """, """
                Nr|Prozess|X_H|S_S|S_O|Prozessrate|||Parameter|Wert
                1|Wachstum|1|-1/Y_H|-(1-Y_H)/Y_H|mu_H*S_S/(K_S+S_S)*X_H|||Y_H|0,67
                2|Zerfall|-1||-1|b_H*X_H|||b_H|0,62
                ||||||||K_S|20
                """, """
                Parameter|Value|Unit
                Y_H|0.67|-
                b_H|0.62|1/d

                Stoichiometry
                Process|X_H|S_S|S_O
                growth|1|-1/Y_H|-(1-Y_H)/Y_H
                decay|-1||-1
                Composition
                COD|1|1|-1

                Process|Rate
                growth|mu_H*S_S/(K_S+S_S)*X_H
                decay|b_H*X_H
                """, """
                |X_H|S_S|S_O
                growth|1|-1/Y_H|-(1-Y_H)/Y_H
                decay|-1||-1

                Kinetics
                growth|mu_H*S_S/(K_S+S_S)*X_H
                decay|b_H*X_H

                Yield of heterotrophs|Y_H|0.67|g COD/g COD
                """, """
                |j|Symbol|Name|X_H|S_S|S_O|Rate|Unit
                |1|r1|Growth of heterotrophs|1|-1/Y_H|-(1-Y_H)/Y_H|mu_H*S_S/(K_S+S_S)*X_H|g.m-3.d-1
                |2|r2|Decay of heterotrophs|-1||-1|b_H*X_H|g.m-3.d-1

                |||Elemental composition
                |||COD|1|1|-1

                |Symbol|Name|Default|Unit
                |Y_H|Yield|0.67|-
                """, """
                ||Biomass|Substrate|Oxygen
                No.|Process|XH|SS|SO|Rate|COD|N
                ||gCOD/m3|gCOD/m3|gO2/m3
                1|Growth|1|-1/Y_H|-(1-Y_H)/Y_H|mu_H*S_S/(K_S+S_S)*X_H|0|0
                2|Decay|-1||-1|b_H*X_H|0|0
                Y_H|0.67
                """, """
                |x_h|s_s|s_o|
                growth|1|-1/Y_H|-(1-Y_H)/Y_H|mu_H*S_S/(K_S+S_S)*X_H
                decay|-1||-1|b_H*X_H

                Symbol|Unit|Our plant
                Y_H|-|0.67
                """);

    static List<String> layouts() {
        return LAYOUTS;
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void findsTheModelByItsContent(String layout) {
        for (Path file :
                List.of(Sheets.text(folder, "m.tsv", layout), Sheets.workbook(folder, any -> {}, "Sheet1", layout))) {
            Model model = MatrixFile.read(file);
            assertThat(Sheets.rows(model).toString().replace("_", ""))
                    .as(Sheets.warnings(model))
                    .isEqualToIgnoringCase(GROWTH_AND_DECAY.toString().replace("_", ""));
            assertThat(model.components())
                    .extracting(Component::phase)
                    .containsExactly(Phase.PARTICULATE, Phase.SOLUBLE, Phase.SOLUBLE);
            assertThat(model.formulas()).as(Sheets.warnings(model)).containsEntry("Y_H", Expr.number(0.67));
            assertThat(Sheets.warnings(model)).doesNotContain("passed over", "cannot be read");
            if (layout.contains("COD|1|1") || layout.contains("Decay|COD")) {
                assertThat(model.components())
                        .extracting(component -> component.content("COD").value())
                        .containsExactly(1.0, 1.0, -1.0);
            }
            if (layout.contains("O2/m3")) {
                assertThat(model.components().get(2).unit()).endsWith("O2/m3");
            }
        }
    }

    @Test
    void notAvailableIsNoQuotient() {
        String matrix = "process|S_S|X_H|rate\ngrowth|-1|1|mu*X_H\ndecay|n/a|-1|N/A\n\nparameter|value\nmu|N/A\n";
        Model model = MatrixFile.read(Sheets.text(folder, "m.tsv", matrix));
        assertThat(Sheets.rows(model)).contains("{S_S=unreadable(n/a), X_H=-1} unreadable(N/A)");
        assertThat(model.parameters())
                .singleElement()
                .satisfies(mu -> assertThat(mu.value()).isEmpty());
        assertThat(Sheets.rows(MatrixFile.read(Sheets.text(folder, "m.tsv", matrix + "n|1\na|2\n"))))
                .contains("{S_S=n/a, X_H=-1} unreadable(N/A)");
    }

    @Test
    void keepsGapsAndKnowsEveryAddress() {
        Path file = Sheets.text(folder, "m.tsv", """
                A title

                |S_S|S_O|X_H|conserved_for|
                growth|-1/Y|?|1|COD,N|mu*X_H
                decay|(1 - f|v_2_O|-1||
                lysis|1||-1|COD|b*X_H
                """);
        Model model = MatrixFile.read(file);
        assertThat(Sheets.rows(model))
                .containsExactly(
                        "{S_O=?, S_S=-1/Y, X_H=1} mu*X_H",
                        "{S_O=?, S_S=unreadable((1 - f), X_H=-1}",
                        "{S_S=1, X_H=-1} b*X_H");
        assertThat(model.processes().get(0).coefficient("S_O")).isEqualTo(Process.UNKNOWN);
        assertThat(model.parameters())
                .allMatch(parameter -> parameter.value().isEmpty())
                .extracting(Parameter::id)
                .containsExactly("Y", "mu", "b");
        assertThat(model.conservedFor())
                .containsEntry("growth", List.of("COD", "N"))
                .containsEntry("decay", List.of());
        assertThat(model.place(Part.coefficient("lysis", "S_O"))).contains(file + ", C6");
        assertThat(model.place(Part.rate("growth"))).contains(file + ", F4");
        assertThat(Sheets.warnings(model))
                .contains("B5: '(1 - f' cannot be read: ')' is missing", "v_2_O", "rates for decay");
    }

    @Test
    void takesTheMostCompleteMatrixUnlessOneIsChosen() {
        String draft = "|S_S|X_H\ngrowth|-2|1\ndecay|1|-1\n";
        Path file = Sheets.workbook(
                folder,
                any -> {},
                "Old",
                draft + "\n\n|S_A|X_A\nuptake|-3|1\n",
                "New",
                "|S_S|X_H|\ngrowth|-4|1|k*S_S\ndecay|1|-1|b*X_H");
        assertThat(Sheets.rows(MatrixFile.read(file))).first().isEqualTo("{S_S=-4, X_H=1} k*S_S");
        assertThat(Sheets.warnings(MatrixFile.read(file))).contains("sheet Old, A1:C3", "sheet Old, A6:C7", "--sheet");
        assertThat(Sheets.rows(MatrixFile.read(file, MatrixFile.Selection.ANY.onSheet("old"))))
                .first()
                .isEqualTo("{S_S=-2, X_H=1}");
        assertThat(Sheets.rows(MatrixFile.read(file, MatrixFile.Selection.ANY.inRange("Old!A6:C7"))))
                .containsExactly("{S_A=-3, X_A=1}");
        assertThatThrownBy(() -> MatrixFile.read(file, MatrixFile.Selection.ANY.onSheet("Nev")))
                .hasMessageContaining("Did you mean 'New'");
    }

    @Test
    void aTableOfNumbersNeedsATemplateAndIsNotMended() {
        Model template = MatrixFile.read(Sheets.text(folder, "t.tsv", "|S_A|S_B|X_C\np|-1|1|1"));
        Path file = Sheets.text(folder, "n.csv", "-1, 0.5, 0.5\n1, -1, 0\n0, 1, -1\n-1, 0.65 0\n");
        assertThatThrownBy(() -> MatrixFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no names");
        Model model = MatrixFile.read(file, MatrixFile.Selection.ANY.like(template));
        assertThat(Sheets.rows(model))
                .startsWith("{S_A=-1, S_B=0.5, X_C=0.5}")
                .endsWith("{S_A=-1, S_B=unreadable(0.65 0)}");
        assertThat(Sheets.warnings(model)).contains("A4: this row has 2 cells, not 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|P1|P2\nSubstrate|-2|f\nBiomass|1|",
                "Component|growth|release\nSubstrate|-2|f\nBiomass|1|",
                "Process|Substrate|Biomass|Sum COD\ngrowth|-2|1|-1\nrelease|f||0.1",
                "|Substrate|Biomass|rate\ngrowth|-2|1|k*Biomass\n\nrelease|f||k*Biomass"
            })
    void tellsComponentsFromProcessesAndSumsWithoutSymbols(String table) {
        assertThat(MatrixFile.read(Sheets.text(folder, "m.tsv", table)).processes())
                .extracting(process -> process.stoichiometry().toString())
                .containsExactly("{Substrate=-2, Biomass=1}", "{Substrate=f}");
    }

    @Test
    void namesWhatItDidNotRead() {
        Model model = MatrixFile.read(
                Sheets.text(folder, "m.tsv", "|S_S|X_H\ngrowth|-2|1\n" + "\n".repeat(6) + "decay|1|-1\n"));
        assertThat(Sheets.warnings(model)).contains("Not read: A9:C9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "'|S_S|S_S\np|-1|1' # C1: the component S_S already stands at B1",
                "'time|Q|S_S\n0|18446|69.5\n1|20000|60' # no Petersen matrix",
                "'' # there is nothing in it",
                "'PK\u0003\u0004 cut short' # damaged"
            })
    void refusesWithTheReason(String table, String reason) {
        assertThatThrownBy(() -> MatrixFile.read(Sheets.text(folder, "m.tsv", table)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void refusesAWorkbookThatUnpacksWithoutEnd() throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (var zip = new java.util.zip.ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new java.util.zip.ZipEntry("xl/workbook.xml"));
            zip.write(new byte[33 << 20]);
        }
        assertThatThrownBy(() -> MatrixFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("more than 32 MB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|S_O|S_NO|X_H\nCOD|-1|-64/14|1\nNitrogen||1|i_XB",
                "Composition\nComponent|Description|COD|i_N\nS_O|oxygen|-1|\nS_NO|nitrate|−64/14|1\nX_H|biomass|1|i_XB"
            })
    void readsACompositionEitherWayRound(String table) {
        assertThat(MatrixFile.composition(Sheets.text(folder, "c.tsv", table)).components())
                .map(c -> c.id() + " " + c.content("COD") + " " + c.content("N"))
                .containsExactly("S_O -1 0", "S_NO -64/14 1", "X_H 1 i_XB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Y_H|0,67\nμ_H|6\ni_N|0,06/14",
                "name|unit|value\nY_H|-|0.67\nmu_H|1/d|6\ni_N||0.06/14",
                "Y_H = 0.67\nmu_H = 6\ni_N = 0.06/14"
            })
    void readsParameters(String table) {
        assertThat(MatrixFile.parameters(Sheets.text(folder, "p.tsv", table)).formulas())
                .hasToString("{Y_H=0.67, mu_H=6, i_N=0.06/14}");
    }
}
