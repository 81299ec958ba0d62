package org.petersen.tests.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.bsm.internal.Published;
import org.petersen.exchange.InfluentFile;
import org.petersen.exchange.NoiseFile;
import org.petersen.library.Library;
import org.petersen.plant.Influent;
import org.petersen.plant.Noise;
import org.petersen.plant.Plant;
import org.petersen.system.TimeSeries;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;
import org.petersen.tests.Reference;

/** When the ring test's figures may stand beside a run. */
class ComparabilityTest {
    private static final Map<String, Plant> PLANTS = new HashMap<>();
    private static final Map<String, Influent> INFLUENTS = new HashMap<>();

    private static Plant plant(String name) {
        return PLANTS.computeIfAbsent(name, Library::plant);
    }

    private static Influent official(String name) {
        boolean year = name.equals("year");
        String file = year ? "bsm2/influent_609d_regenerated.csv.gz" : "bsm1/influent_" + name + ".csv";
        return INFLUENTS.computeIfAbsent(
                name,
                key -> InfluentFile.read(Outside.shared("bsm-data/" + file)).into(plant(year ? "bsm2" : "bsm1")));
    }

    private static Published of(Plant plant, Influent influent, Influent runIn, Noise noise) {
        return Published.run(
                plant,
                Optional.of(influent),
                Optional.ofNullable(runIn),
                Optional.ofNullable(noise),
                ComparabilityTest::plant);
    }

    @Test
    void everyCaseIsRecognisedAndQuotedRightly() {
        Noise noise = NoiseFile.read(Outside.shared("bsm-data/noise/sensor_noise.csv.gz"));
        for (String weather : List.of("dry", "rain", "storm", "year")) {
            boolean year = weather.equals("year");
            String name = year ? "bsm2" : "bsm1";
            String label = year ? "BSM2_%s%s" : "BSM1_%s_" + weather + "%s";
            Influent runIn = year ? null : official("dry");
            Plant closed = plant(name + "-closed-loop");
            assertQuotes(of(plant(name), official(weather), runIn, null), label.formatted("OL", ""));
            assertQuotes(of(closed.ideal(), official(weather), runIn, null), label.formatted("CL", "_ideal"));
            assertQuotes(of(closed, official(weather), runIn, noise), label.formatted("CL", ""));
        }
        Plant drawn = plant("bsm2-closed-loop");
        assertQuotes(of(drawn, official("year"), null, null), "BSM2_CL");
        assertThat(of(drawn.with("protocol.seed", 2), official("year"), null, null)
                        .figures())
                .isEmpty();
        assertQuotes(Published.steady(plant("bsm2"), ComparabilityTest::plant), "BSM2_SS");
        Noise mirrored = Noise.of(
                noise.source(), changed(noise.series(), noise.series().names().get(1), (values, k) -> -values[k]));
        assertThat(of(plant("bsm1-closed-loop"), official("dry"), null, mirrored)
                        .reasons())
                .containsExactly("its sensor noise is not the official table");
    }

    private static void assertQuotes(Published published, String name) {
        assertThat(published.reasons()).as(name).isEmpty();
        assertThat(published.figures()).containsKeys("IQI", "EQI", "OCI", "AE", "PE", "SP", "ME");
        List<Map<String, String>> rows = Reference.rows("ringtest-dynamic.csv", "case", name);
        published.figures().forEach((key, value) -> {
            String[] parts = (key + ".value").split("\\.", -1);
            Map<String, String> row = rows.stream()
                    .filter(r -> r.get("variable").equals(parts[0]))
                    .findFirst()
                    .orElseThrow();
            assertThat(value)
                    .as("%s of %s", key, name)
                    .isCloseTo(Double.parseDouble(row.get(parts[1])), within(0.0051));
        });
    }

    @Test
    void contentCountsAndNamesDoNot(@TempDir Path folder) {
        Path renamed = Cli.write(folder, "mine.json", "{\"format\": 1, \"extends\": \"bsm1\", \"id\": \"mine\"}");
        Influent older = InfluentFile.read(Outside.shared("bsm-data/original-formats/Inf_dry_2006.txt"))
                .into(plant("bsm1"));
        assertThat(of(Library.plant(renamed.toString()), older, null, null).title())
                .isEqualTo("BSM1, open loop, dry weather");
    }

    @ParameterizedTest
    @CsvSource({
        "bsm1, tank5.kla, 85, in tank5.kla",
        "bsm1, asm1.mu_A, 0.51, in asm1.mu_A",
        "bsm1, influent.S_NH, 30, in influent.S_NH",
        "bsm1, protocol.evaluateFrom, 6, protocol",
        "bsm1-closed-loop, oxygen.gain, 26, in oxygen.gain",
        "bsm1-closed-loop, oxygen.gain, 25, noise",
        "bsm1-river, tank5.kla, 84, plant is none"
    })
    void aChangedPlantIsNotCompared(String name, String id, double value, String reason) {
        Published published = of(plant(name).with(id, value), official("dry"), null, null);
        assertThat(published.figures()).isEmpty();
        assertThat(published.reasons().get(0)).contains(reason);
    }

    @Test
    void norIsAnotherRunIn() {
        assertThat(of(plant("bsm1"), official("rain"), null, null).reasons())
                .containsExactly("the run-in was not on the official dry influent");
        assertThat(of(plant("bsm2"), official("year"), official("year"), null).reasons())
                .containsExactly("the benchmark has no separate run-in");
    }

    @Test
    void norAnInfluentWithTheSameMeans() {
        TimeSeries dry = official("dry").series();
        for (TimeSeries other : List.of(
                changed(dry, "influent.S_NH", (values, k) -> values[(k + 1) % values.length]),
                changed(dry, "influent.flow", (values, k) -> values[k] * 1.001),
                changed(dry, "influent.S_NO", (values, k) -> 0.1))) {
            assertThat(of(plant("bsm1"), Influent.of(official("dry").source(), other), official("dry"), null)
                            .reasons())
                    .containsExactly("its influent is none of the official ones");
        }
    }

    private static TimeSeries changed(TimeSeries series, String name, BiFunction<double[], Integer, Double> value) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        series.names().forEach(column -> columns.put(column, series.column(column)));
        double[] old = columns.get(name);
        columns.put(
                name,
                IntStream.range(0, old.length)
                        .mapToDouble(k -> value.apply(old, k))
                        .toArray());
        return new TimeSeries(series.times(), columns);
    }
}
