package org.petersen.tests.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.petersen.InputException;
import org.petersen.model.Component;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.sbml.Sbml;
import org.petersen.sbml.SbmlLevel;
import org.petersen.sbml.SbmlSystem;
import org.petersen.solve.Runs;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;
import org.petersen.tests.Outside;

/** Other people's SBML files, and our own as batch reactors. */
class PublishedModelsTest {
    private static final Path LIBRARY = Outside.ROOT.resolve("model-library/src/main/resources/org/petersen/library");
    private static final String FOLDER = "third-party-models/sbml";

    private static Runs.TimeCourse run(SbmlSystem sbml, List<String> names, double duration) {
        return Runs.timeCourse(sbml.system(), sbml.select(names), 0, duration, 20, Tolerances.PRECISE);
    }

    @Test
    void eachIsSimulatedAlikeAfterBeingWrittenAndReadAgain() throws IOException {
        List<String> refusals = new ArrayList<>();
        try (Stream<Path> files = Files.list(Outside.shared(FOLDER))) {
            for (Path file : files.sorted().toList()) {
                SbmlSystem sbml;
                try {
                    sbml = SbmlSystem.read(file);
                } catch (InputException e) {
                    refusals.add(e.getMessage());
                    continue;
                }
                assertSurvivesWriting(file, sbml);
            }
        }
        assertThat(refusals)
                .satisfiesExactly(
                        first -> assertThat(first).contains("BIOMD0000000024", "delay function"),
                        second -> assertThat(second).contains("BIOMD0000000562", "package 'qual'"));
    }

    private static void assertSurvivesWriting(Path file, SbmlSystem sbml) {
        List<String> names = sbml.defaultColumns();
        assertThat(names).as("%s", file).isNotEmpty();
        // One model is defined up to t = 10 only, and the event of another comes at 20.
        double duration = sbml.system().events().isEmpty() ? 10 : 30;
        TimeSeries before = run(sbml, names, duration).series();
        Item item = Sbml.read(file);
        for (SbmlLevel level : SbmlLevel.values()) {
            SbmlSystem again = SbmlSystem.read(Sbml.toXml(item, level).getBytes(StandardCharsets.UTF_8), "again.xml");
            TimeSeries after = run(again, names, duration).series();
            for (String name : names) {
                double peak =
                        Arrays.stream(before.column(name)).map(Math::abs).max().orElseThrow();
                assertThat(peak).as("%s: %s", file, name).isFinite();
                assertThat(after.column(name))
                        .as("%s at %s: %s", file, level, name)
                        .containsExactly(before.column(name), within(1e-9 * peak));
            }
        }
    }

    @Test
    void theyAgreeWithLibSbmlAndSciPy() throws URISyntaxException {
        Map<Path, Double> durations = new TreeMap<>();
        Map.of(
                        "BIOMD0000000012.xml", 200.0,
                        "BIOMD0000000020.xml", 10.0,
                        "BIOMD0000000040.xml", 20.0,
                        "BIOMD0000000063.xml", 0.5,
                        "BIOMD0000000245.xml", 10.0,
                        "BIOMD0000000507.xml", 5.0,
                        "BIOMD0000000759.xml", 10.0,
                        "model_Armistead_CellDeathDis2024.xml", 1.0)
                .forEach(
                        (name, duration) -> durations.put(Outside.shared(FOLDER).resolve(name), duration));
        assertAgreeWithPython(durations);
    }

    @Test
    void libraryModelsRunAsBatchReactors() throws URISyntaxException {
        Map<Path, Double> durations = new TreeMap<>();
        for (String name : List.of("asm1.xml", "adm1.xml")) {
            Path file = LIBRARY.resolve(name);
            List<String> tracked = ((Model) Sbml.read(file))
                    .components().stream()
                            .filter(Component::tracked)
                            .map(component -> "[" + component.id() + "]")
                            .toList();
            assertThat(SbmlSystem.read(file).defaultColumns()).isEqualTo(tracked);
            durations.put(file, 0.02);
        }
        assertAgreeWithPython(durations);
    }

    /** All in one call, since Python takes longer to start than to integrate. */
    private static void assertAgreeWithPython(Map<Path, Double> durations) throws URISyntaxException {
        List<String> arguments = new ArrayList<>();
        arguments.add(
                Path.of(PublishedModelsTest.class.getResource("integrate.py").toURI())
                        .toString());
        durations.forEach((file, duration) -> arguments.addAll(List.of(file.toString(), "" + duration)));
        List<String> results = List.of(Outside.python("libsbml, scipy", arguments.toArray(String[]::new))
                .strip()
                .split("\n\n", -1));
        assertThat(results).hasSize(durations.size());
        Iterator<String> result = results.iterator();
        durations.forEach((file, duration) -> assertEndsAt(file, duration, result.next()));
    }

    private static void assertEndsAt(Path file, double duration, String lines) {
        Map<String, Double> expected = new LinkedHashMap<>();
        lines.lines().map(line -> line.split(" ", 2)).forEach(pair -> expected.put(pair[0], Double.valueOf(pair[1])));
        TimeSeries series = run(SbmlSystem.read(file), List.copyOf(expected.keySet()), duration)
                .series();
        assertThat(expected).isNotEmpty();
        expected.forEach((name, value) -> assertThat(series.value(name, series.rows() - 1))
                .as("%s: %s", file, name)
                .isCloseTo(value, within(1e-6 * Math.abs(value) + 1e-11)));
    }
}
