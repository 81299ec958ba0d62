package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.exchange.internal.columns.Table;

/** The continuity-based interfaces against the Copp ones, in the directions that Zaher et al. (2007) report. */
class SludgeLinesTest {
    private static Cli copp;
    private static Cli continuity;

    @TempDir
    Path folder;

    @BeforeAll
    static void findSteadyStates() {
        continuity = Cli.run("steady", "bsm1-sludge-cbim", "--json");
        copp = Cli.run("steady", "bsm1-sludge-copp", "--json");
    }

    private static double get(Cli plant, String stream, String quantity) {
        return plant.number("/streams/" + stream + "/" + quantity);
    }

    @Test
    void bothPlantsWork() {
        for (Cli plant : List.of(copp, continuity)) {
            assertThat(get(plant, "effluent", "S_NH")).isLessThan(4);
            assertThat(get(plant, "digester", "pH")).isBetween(6.7, 7.7);
            assertThat(get(plant, "digester", "VFA")).isLessThan(0.5);
            assertThat(get(plant, "digester", "p_ch4") / get(plant, "digester", "P_gas"))
                    .isBetween(0.55, 0.7);
        }
    }

    @Test
    void onlyTheOwnCompositionOfTheContinuityInterfacesIsWarnedOf() {
        assertThat(copp.err()).isEmpty();
        assertThat(continuity.err().lines()).hasSize(2).allMatch(line -> line.contains("another composition"));
    }

    /** The paper finds that all of these vary more. Propionate does not. */
    @Test
    void aminoAcidsAndMostAcidsVaryMoreInDryWeather() {
        Path weather = Outside.shared("bsm-data/bsm1/influent_dry.csv");
        List<Table> runs = Stream.of("bsm1-sludge-copp", "bsm1-sludge-cbim")
                .map(plant -> {
                    Cli.run("simulate", plant, "--influent", weather, "--out", folder, "--select", "digester")
                            .ok();
                    return Table.read(folder.resolve("selected.csv"));
                })
                .toList();
        for (String id : List.of("S_aa", "S_va", "S_bu", "S_ac")) {
            assertThat(spread(runs.get(1), id)).as(id).isGreaterThan(spread(runs.get(0), id));
        }
        assertThat(spread(runs.get(1), "S_pro") / spread(runs.get(0), "S_pro")).isBetween(0.9, 1.0);
    }

    /** The standard deviation in the digester over the second half of a run. */
    private static double spread(Table run, String id) {
        double[] all = run.numbers(run.columns().stream()
                .filter(column -> column.name().equals("digester." + id))
                .findFirst()
                .orElseThrow());
        double[] late = Arrays.copyOfRange(all, all.length / 2, all.length);
        double mean = Arrays.stream(late).average().orElseThrow();
        return Math.sqrt(Arrays.stream(late).map(x -> (x - mean) * (x - mean)).sum() / late.length);
    }

    @Test
    void anInterfaceBetweenOtherModelsIsRefusedAtItsUnit() {
        Path plant = Cli.write(folder, "misfit.json", """
                {"format": 1, "extends": "bsm1-sludge-copp", "units": {"asm_to_adm": {"interface": "asm1-asm3"}}}""");
        Cli.run("check", plant).isRefusedWith("misfit.json", "unit 'asm_to_adm'", "leads from 'asm1' to 'asm3'");
    }

    /** The range of the ratio of the two. The last two rows are where the paper finds otherwise. */
    @ParameterizedTest
    @CsvSource({
        "asm_to_adm, S_IC, 10, 100",
        "asm_to_adm, S_IN, 1.01, 1.5",
        "asm_to_adm, S_I X_c, 0.8, 0.99",
        "asm_to_adm, X_I, 0.99, 1.01",
        "digester, S_IC S_IN S_ac X_su, 1.01, 10",
        "digester, S_su X_c, 0.1, 0.99",
        "digester, Q_gas p_ch4 p_co2, 0.9, 1.1",
        "adm_to_asm, S_ALK S_S X_S, 1.01, 10",
        "adm_to_asm, S_NH, 1.01, 1.2",
        "adm_to_asm, S_ND, 0.5, 0.99",
        "adm_to_asm, X_I, 0.97, 0.99",
        "effluent, S_NH S_NO COD TSS, 0.97, 1.03",
        "digester, pH, 1.05, 1.15",
        "adm_to_asm, X_ND, 1.01, 2"
    })
    void theyDifferAsTheManualSays(String stream, String quantities, double least, double most) {
        for (String id : quantities.split(" ", -1)) {
            assertThat(get(continuity, stream, id) / get(copp, stream, id))
                    .as(id)
                    .isBetween(least, most);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"S_aa", "S_su", "S_fa", "X_su"})
    void onlyContinuityFeedsTheDigesterWith(String id) {
        assertThat(get(copp, "asm_to_adm", id)).isZero();
        assertThat(get(continuity, "asm_to_adm", id)).isPositive();
    }

    @Test
    void aPlantThatDigestsPrimarySludgeReportsTheDirectionCheck() {
        Path plant = Cli.write(folder, "primary.json", """
                {"format": 1, "models": {"asm1": {"source": "asm1"}, "adm1": {"source": "adm1"}},
                 "units": {"influent": {"type": "influent", "model": "asm1", "flow": 100,
                                        "concentrations": {"X_S": 20000, "X_ND": 800, "S_NH": 25, "S_ALK": 7}},
                           "link": {"type": "interface", "in": "influent", "interface": "asm1-adm1-cbim", "model": "adm1"},
                           "basin": {"type": "tank", "in": "link", "volume": 1, "headspace": 1},
                           "effluent": {"type": "outlet", "in": "basin"}}}""");
        assertThat(Cli.run("steady", plant).err()).contains("The direction check fails: S_IN is negative");
    }
}
