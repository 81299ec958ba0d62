package org.petersen.tests.influent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.bsm.influent.InfluentGenerator;
import org.petersen.exchange.internal.columns.Table;
import org.petersen.internal.Ordered;
import org.petersen.library.Library;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** The generator against the Task Group's influent and its result sheet. */
class PublishedInfluentTest {
    private static final List<String> NAMES =
            Stream.concat(Stream.of("Q", "T"), Samples.LOADED.stream()).toList();
    private static final double[] MEANS = {
        20668.6833, 14.8604, 27.2086, 58.1467, 92.4568, 363.7724, 50.6559, 23.8471, 5.6490, 16.1223
    };
    private static final double[] QUIET_MEANS = {
        18215.995, 14.8143, 29.9449, 66.4743, 104.6226, 412.7418, 57.4849, 26.5431, 5.8767, 17.9158
    };
    private static final Map<String, List<Double>> PERCENTILES = Map.of(
            "Q", List.of(9927.025, 35213.551),
            "TKN", List.of(23.0855, 86.2964),
            "COD", List.of(253.1192, 903.7956),
            "TSS", List.of(152.8309, 589.8918));

    private static InfluentGenerator official() {
        return InfluentGenerator.defaults().profiles(Outside.shared("spec/tables"));
    }

    @Test
    void theOfficialProfilesGiveTheOfficialInfluent() {
        Influent influent = official().generate();
        assertThat(influent.series().rows()).isEqualTo(58_465);
        assertThat(influent.warnings()).hasSize(1);
        assertRows(influent, "spec/tables/influent-check-rows.csv", 136);
        assertRows(influent, "bsm-data/bsm2/influent_official_samples_d0-50.csv", 3200);
        assertRows(influent, "bsm-data/bsm2/influent_609d_regenerated.csv.gz", 58_465);
        assertMeans(influent, MEANS, 0.002);
        assertPercentiles(influent, 0.005);
    }

    @Test
    void withoutNoiseAndRain() {
        assertMeans(official().with("noise", 0).with("rain", 0).generate(), QUIET_MEANS, 0.002);
    }

    @Test
    void ourOwnProfilesComeClose() {
        Influent influent = InfluentGenerator.defaults().generate();
        assertMeans(influent, MEANS, 3);
        assertPercentiles(influent, 15);
    }

    @Test
    void bsm2OnTheWrittenFileGivesTheRingTest(@TempDir Path folder) {
        Path file = folder.resolve("influent.csv");
        Cli written = Cli.run("influent", "--out", file, "--json", "--profiles", Outside.shared("spec/tables"));
        assertThat(written.number("/mean/S_NH")).isCloseTo(23.8471, withinPercentage(0.002));
        assertThat(written.number("/p95/TKN")).isCloseTo(86.2964, withinPercentage(0.005));
        assertThat(written.number("/p5/TSS")).isCloseTo(152.8309, withinPercentage(0.005));
        Cli run = Cli.run("simulate", "bsm2", "--json", "--influent", file);
        assertThat(run.number("/criteria/IQI")).isCloseTo(74_783.3, withinPercentage(0.05));
        assertThat(run.number("/criteria/EQI")).isCloseTo(5661.4, withinPercentage(0.05));
        assertThat(run.number("/criteria/OCI")).isCloseTo(9208.2, withinPercentage(0.05));
        assertThat(run.err()).doesNotContain(file.toString());
    }

    /** The book's Table 7.2 is of another realisation, so its particulates agree only roughly. */
    @Test
    void theLongTermInfluentIsSettled() {
        Plant plant = Library.plant("bsm1-lt");
        Influent influent = InfluentGenerator.of(plant).orElseThrow().into(plant);
        Samples year = Samples.of(influent).days(245, 609);
        assertThat(influent.warnings()).hasSize(1);
        assertThat(year.mean("Q")).isCloseTo(0.993 * 20_668.7, withinPercentage(0.3));
        assertThat(year.mean("S_NH")).isCloseTo(23.8471, withinPercentage(1));
        Map.of("X_I", 48.29, "X_S", 190.20, "X_BH", 26.48)
                .forEach((id, value) -> assertThat(year.mean(id)).as(id).isCloseTo(value, withinPercentage(2)));
    }

    private static void assertRows(Influent influent, String file, int rows) {
        Table table = Table.read(Outside.shared(file));
        Map<String, double[]> expected = new HashMap<>();
        table.columns().forEach(column -> expected.put(column.name().replace("_", ""), table.numbers(column)));
        double[] times = Ordered.get(expected, expected.containsKey("t") ? "t" : "time");
        assertThat(times).hasSize(rows);
        Samples all = new Samples(influent.series(), 0, influent.series().rows());
        for (String name :
                Stream.concat(NAMES.stream(), Stream.of("TSS", "S_ALK")).toList()) {
            double[] ours = all.get(name);
            double[] theirs = Ordered.get(expected, name.replace("_", ""));
            double worst = IntStream.range(0, rows)
                    .mapToDouble(row -> Math.abs(ours[(int) Math.round(96 * times[row])] / theirs[row] - 1))
                    .max()
                    .orElseThrow();
            assertThat(worst).as("%s in %s", name, file).isLessThan(1e-4);
        }
    }

    private static void assertMeans(Influent influent, double[] means, double percent) {
        Samples year = Samples.of(influent).days(245, 609);
        for (int i = 0; i < means.length; i++) {
            assertThat(year.mean(NAMES.get(i))).as(NAMES.get(i)).isCloseTo(means[i], withinPercentage(percent));
        }
    }

    private static void assertPercentiles(Influent influent, double percent) {
        Samples year = Samples.of(influent).days(245, 609);
        PERCENTILES.forEach((name, bounds) -> {
            assertThat(year.percentile(name, 5)).as(name).isCloseTo(bounds.get(0), withinPercentage(percent));
            assertThat(year.percentile(name, 95)).as(name).isCloseTo(bounds.get(1), withinPercentage(percent));
        });
    }
}
