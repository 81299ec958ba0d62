package org.petersen.tests.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.tests.sweep.Sweeps.TANK;
import static org.petersen.tests.sweep.Sweeps.assertRefused;
import static org.petersen.tests.sweep.Sweeps.column;
import static org.petersen.tests.sweep.Sweeps.rows;
import static org.petersen.tests.sweep.Sweeps.sweep;
import static org.petersen.tests.sweep.Sweeps.words;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.bsm.internal.sweep.Ranges;
import org.petersen.bsm.internal.sweep.Shard;
import org.petersen.library.Library;
import org.petersen.plant.Plant;
import org.petersen.tests.Cli;

/** Rows that are drawn from ranges, and their summary. */
class SamplingTest {
    private static final int ROWS = 50;
    private static final List<String> COMPOSITES = Stream.of("sI", "xI", "ch", "pr", "li")
            .map(part -> "adm1.f_" + part + "_xc")
            .toList();

    @TempDir
    Path folder;

    @Test
    void eachPartOfEachRangeIsDrawnOnce() {
        List<Map<String, String>> rows = rows(draw(
                        "--vary",
                        "tank.kla=100:200",
                        "--vary",
                        "asm1.K_S=1:100:log",
                        "--vary",
                        "wastage.flow=20%",
                        "--vary",
                        "asm1.mu_A",
                        "--vary",
                        "settler.layers=8:12:whole")
                .ok());
        assertStrata(column(rows, "tank.kla"), 100, 200);
        assertStrata(Arrays.stream(column(rows, "asm1.K_S")).map(Math::log10).toArray(), 0, 2);
        assertStrata(column(rows, "wastage.flow"), 28, 42);
        assertStrata(column(rows, "asm1.mu_A"), 0.1, 1.5);
        assertThat(Arrays.stream(column(rows, "settler.layers")).sorted().toArray())
                .isEqualTo(IntStream.range(0, ROWS)
                        .mapToDouble(i -> 8 + Math.floorDiv(i, 10))
                        .toArray());
        assertThat(new PearsonsCorrelation().correlation(column(rows, "tank.kla"), column(rows, "wastage.flow")))
                .isCloseTo(0, within(0.4));
    }

    @Test
    void theSeedAloneDecidesTheValuesOfASetting() {
        double[] alone = column(rows(draw("--vary", "tank.kla=100:200").ok()), "tank.kla");
        Path ranges = Cli.write(
                folder,
                "ranges.csv",
                "Parameter;Min;Max;Percent;Unit\nasm1.b_H;;;2,5 %;\ntank.kla;100;200;;1/d\nwastage.flow;1;2;;m3/h\n");
        String table = draw(ranges).ok();
        assertThat(column(rows(table), "tank.kla")).isEqualTo(alone);
        assertStrata(column(rows(table), "asm1.b_H"), 0.2925, 0.3075);
        assertStrata(column(rows(table), "wastage.flow"), 24, 48);
        assertRefused(
                draw(Cli.write(folder, "share.csv", "setting,percent\ntank.kla,0.25\n")), "percentage or a fraction");
        assertThat(column(rows(draw(ranges, "--seed", 2).ok()), "tank.kla")).isNotEqualTo(alone);
        assertThat(sweep(TANK, Cli.write(folder, "runs.csv", table), "--steady", "--dry-run")
                        .ok())
                .isEqualTo(table);
    }

    @Test
    void aPercentageStaysPlausibleAndStatedEndsAreDoubted() {
        Cli run = draw("--vary", "asm1.*=30%", "--vary", "asm1.mu_A=1:2");
        List<Map<String, String>> rows = rows(run.ok());
        assertStrata(column(rows, "asm1.Y_H"), 0.67 * 0.7, 0.8);
        assertStrata(column(rows, "asm1.mu_A"), 1, 2);
        assertThat(run.err()).contains("asm1.Y_H is cut", "asm1.mu_A is above its highest plausible value");
        assertRefused(draw("--set", "asm1.mu_A=1.6", "--vary", "asm1.mu_A=10%"), "1.6, which is outside");
        Library.model("asm1").parameters().stream()
                .filter(parameter -> parameter.fixed())
                .forEach(parameter -> assertThat(rows.get(0)).doesNotContainKey("asm1." + parameter.id()));
    }

    @Test
    void fractionsSumToOne() {
        Plant plant = Library.plant("bsm2");
        List<Map<String, String>> some = drawn(plant, "adm1.f_xI_xc=0.1:0.4");
        assertStrata(column(some, "adm1.f_xI_xc"), 0.1, 0.4);
        for (Map<String, String> row : some) {
            assertThat(sum(row, COMPOSITES)).isCloseTo(1, within(1e-12));
            assertThat(sum(row, List.of("adm1.f_li_xc")) / sum(row, List.of("adm1.f_sI_xc")))
                    .isCloseTo(3, within(1e-12));
        }
        for (Map<String, String> row : drawn(plant, "adm1.*=20%")) {
            assertThat(sum(row, COMPOSITES)).isCloseTo(1, within(1e-12));
            assertThat(sum(row, List.of("adm1.f_li_xc"))).isBetween(0.24, 0.36);
        }
        assertThatThrownBy(() -> drawn(plant, "adm1.f_xI_xc=0.5:0.7", "adm1.f_li_xc=0.2:0.4"))
                .hasMessageContaining("sum to 0.7 to 1.1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tank.kla=200:100 | lower end first",
                "tank.kla=0:100:log | above 0",
                "tank.kla=100 | LOW:HIGH",
                "tank.kla=1,5:3 | is not a number",
                "tank.kla=1:3:normal | no scale",
                "tank.kla | no plausible range",
                "influent.S_NO=10% | is 0",
                "tank.kal=1:2 | Did you mean",
                "asm2.*=10% | no parameters"
            })
    void refusesARangeThatMakesNoSense(String range, String message) {
        assertRefused(draw("--vary", range), "--vary " + range, message);
    }

    @Test
    void theSummaryIsThatOfAnotherRegression() {
        List<String> words = words(
                "bsm1",
                "--steady",
                "--samples",
                12,
                "--out",
                folder.resolve("results.csv"),
                "--vary",
                "tank5.kla=60:160",
                "--vary",
                "asm1.K_NH=0.5:2:log");
        JsonNode json = sweep(words, "--json").json();
        double[] ammonium = numbers(json, "effluent.S_NH");
        double[] kla = numbers(json, "tank5.kla");
        double[] saturation =
                Arrays.stream(numbers(json, "asm1.K_NH")).map(Math::log).toArray();
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                ammonium,
                IntStream.range(0, 12)
                        .mapToObj(i -> new double[] {kla[i], saturation[i]})
                        .toArray(double[][]::new));
        double scale = Math.sqrt(StatUtils.variance(saturation) / StatUtils.variance(ammonium));
        double[] sorted = Arrays.stream(ammonium).sorted().toArray();
        JsonNode summary = json.at("/summary/effluent.S_NH");
        Map.of(
                        "/r2",
                        regression.calculateRSquared(),
                        "/effects/asm1.K_NH/coefficient",
                        scale * regression.estimateRegressionParameters()[2],
                        "/effects/asm1.K_NH/error",
                        scale * regression.estimateRegressionParametersStandardErrors()[2],
                        "/effects/tank5.kla/spearman",
                        new SpearmansCorrelation().correlation(kla, ammonium),
                        "/mean",
                        Arrays.stream(ammonium).sum() / 12,
                        "/median",
                        (sorted[5] + sorted[6]) / 2,
                        "/p95",
                        0.55 * sorted[10] + 0.45 * sorted[11])
                .forEach((place, expected) ->
                        assertThat(summary.at(place).asDouble()).as(place).isCloseTo(expected, within(1e-9)));
        // The energy of aeration is linear in kla, and the influent is the same in all rows.
        assertThat(sweep(words).ok())
                .containsPattern("\\nAE +1.00  tank5.kla \\+1.00\\n")
                .doesNotContain("IQI");
    }

    @Test
    void theExamplesAreRead() {
        Path examples = TANK.getParent();
        assertThat(rows(sweep("bsm1", examples.resolve("bsm1-runs.csv"), "--steady", "--dry-run")
                        .ok()))
                .hasSize(5);
        Ranges ranges = new Ranges(Library.plant("bsm2"), new ArrayList<>());
        ranges.read(examples.resolve("bsm2-ranges.csv"));
        assertThat(ranges.draw(ROWS, 1).factors()).hasSize(6);
    }

    private static Cli draw(Object... ranges) {
        return sweep(TANK, "--steady", "--samples", ROWS, "--dry-run", ranges);
    }

    private static List<Map<String, String>> drawn(Plant plant, String... stated) {
        Ranges ranges = new Ranges(plant, new ArrayList<>());
        Stream.of(stated).forEach(ranges::add);
        return rows(ranges.draw(ROWS, 1).table(Shard.WHOLE).collect(Collectors.joining()));
    }

    private static double sum(Map<String, String> row, List<String> ids) {
        return ids.stream().mapToDouble(id -> Double.parseDouble(row.get(id))).sum();
    }

    private static double[] numbers(JsonNode json, String name) {
        return json.get("rows").findValues(name).stream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    private static void assertStrata(double[] values, double low, double high) {
        assertThat(Arrays.stream(values)
                        .mapToInt(value -> (int) Math.floor((value - low) / (high - low) * ROWS))
                        .toArray())
                .containsExactlyInAnyOrder(IntStream.range(0, ROWS).toArray());
    }
}
