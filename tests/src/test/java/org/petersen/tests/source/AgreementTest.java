package org.petersen.tests.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.exchange.Csv;
import org.petersen.exchange.InfluentFile;
import org.petersen.exchange.SourceCode;
import org.petersen.library.Library;
import org.petersen.model.Interface;
import org.petersen.plant.Plant;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.sbml.SbmlSystem;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.TimeSeries;
import org.petersen.system.Variable;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** Exported programs, run by other people's solvers, against Petersen. */
class AgreementTest {
    private static final int STEPS = 2;
    private static final double DAYS = 0.04;
    /** With the headers of the benchmarks' files, and a row between two outputs. */
    private static final String STORM = """
            time,SI,SS,XI,XS,XBH,SNH,SND,XND,SALK,Q,T
            0,30,70,51,202,28,32,7,11,7,19000,15
            0.013,25,120,90,400,40,45,9,16,6,41000,13
            0.04,20,40,30,100,10,15,3,5,7.5,30000,12
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "C, asm1, KLa=240", "PYTHON, asm1, KLa=240", "OCTAVE, asm1, KLa=240",
        "C, adm1, k_dis=2", "PYTHON, adm1, k_dis=2", "OCTAVE, adm1, k_dis=2"
    })
    void aModelRunsAsABatchReactor(Target target, String model, String setting) {
        Printed expected = new Printed(Cli.run("simulate", model, "--duration", 0.5, "--steps", 2, "--set", setting));
        Printed found = new Printed(
                target.run(target.convert(model, folder), "--duration", 0.5, "--steps", 2, "--set", setting));
        assertThat(found.header).isEqualTo(expected.header);
        expected.header.forEach(name -> found.agrees(name, expected.column(name)));
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void anInterfaceTranslatesSamples(Target target) {
        Interface conversion = Library.conversion("asm1-adm1");
        Random random = new Random(1);
        StringBuilder table =
                new StringBuilder(String.join(",", conversion.inputs().keySet()) + ",pH\n");
        for (int row = 0; row < 20; row++) {
            conversion.inputs().forEach((id, input) -> table.append(Math.pow(10, 4 * random.nextDouble()) + ","));
            table.append(6 + 2 * random.nextDouble()).append('\n');
        }
        Path samples = Cli.write(folder, "samples.csv", table.toString());
        Printed expected = new Printed(Cli.run("translate", "asm1-adm1", samples));
        Printed found = new Printed(target.run(target.convert("asm1-adm1", folder), "--samples", samples));
        assertThat(found.header).hasSameSizeAs(conversion.outputs().keySet());
        found.header.forEach(name -> found.agrees(name, expected.column(name)));
    }

    @ParameterizedTest
    @CsvSource({"C, bsm1", "PYTHON, bsm1", "OCTAVE, bsm1", "C, bsm2"})
    void aPlantFollowsAStorm(Target target, String name) {
        compare(target, Library.plant(name), Map.of());
    }

    @Test
    void aScheduleJumpsInTheClosedLoop() {
        compare(Target.C, Library.plant(earlySeason().toString()), Map.of());
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void aSensorTakesSamples(Target target) {
        compare(target, chemostat("""
                "probe": {"type": "sensor", "class": "C0", "input": "tank.S_NH", "max": 50, "interval": 0.009},
                "air": {"type": "filter", "input": "20 + 30*probe", "timeConstant": 0.01}
                """, "\"air\""), Map.of());
    }

    /** The plant as it is written loses its nitrifiers, and with less wastage only just keeps them. */
    @ParameterizedTest
    @EnumSource(names = {"C", "PYTHON"})
    void aChangedSettingLeadsToItsOwnSteadyState(Target target) {
        compare(target, Library.plant(small().toString()).with("wastage.flow", 900), Map.of("wastage.flow", 190.0));
    }

    /** In a table, Q is the influent's flow. */
    @ParameterizedTest
    @EnumSource(Target.class)
    void anIdThatIsAlsoAHeaderSetsItsOwnVariable(Target target) {
        compare(target, chemostat("", "\"Q\""), Map.of("Q", 8.0, "tank.volume", 60_000.0));
        assertThat(target.failures(target.file(folder), List.of("--samples storm.csv")))
                .singleElement()
                .asString()
                .contains("does not find a plant's steady state");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bsm1-closed-loop", "early season"})
    void aClosedLoopRunsFromItsSbml(String name) {
        String item = name.contains(" ") ? earlySeason().toString() : name;
        Path influent = Cli.write(folder, "storm.csv", STORM);
        Path file = folder.resolve("plant.xml");
        Cli run = Cli.run("convert", item, file, "--influent", influent);
        run.ok();
        assertThat(run.err()).contains("oxygen_sensor.noise");
        Simulation exported = CompiledSystem.of(SbmlSystem.read(file).system()).start(0, Tolerances.PRECISE);
        exported.advanceTo(DAYS);
        Plant plant = Library.plant(item);
        Simulation own = settled(plant, influent, Map.of());
        own.advanceTo(DAYS);
        for (String id : PlantEquations.of(plant).system().derivatives().keySet()) {
            assertThat(exported.value(id.replace('.', '_')))
                    .as(id)
                    .isCloseTo(own.value(id), within(1e-5 * Math.abs(own.value(id)) + 1e-9));
        }
    }

    private Path earlySeason() {
        return Cli.write(folder, "season.json", """
                {"format": 1, "extends": "bsm2-closed-loop", "controls": {"season": {"times": [0, 0.01], "period": 0.017}}}
                """);
    }

    private static Path small() {
        return Outside.ROOT.resolve("examples/single-tank.json");
    }

    /** Without a settler, whose kinks take Octave long. */
    private Plant chemostat(String controls, String kla) {
        String text = """
                {"format": 1, "models": {"asm1": {"source": "asm1"}}, "variables": {"Q": 20}, "controls": {%s}, "units": {
                  "influent": {"type": "influent", "model": "asm1", "flow": 20000, "temperature": 18,
                    "concentrations": {"S_I": 25, "S_S": 80, "X_S": 180, "S_NH": 28, "S_ND": 5, "X_ND": 9, "S_ALK": 7}},
                  "tank": {"type": "tank", "in": "influent", "volume": 80000, "kla": %s},
                  "effluent": {"type": "outlet", "in": "tank"}}}
                """.formatted(controls, kla);
        return Library.plant(Cli.write(folder, "chemostat.json", text).toString());
    }

    private static Simulation settled(Plant plant, Path influent, Map<String, Double> settings) {
        Simulation own = CompiledSystem.of(PlantEquations.of(plant).system()).start(0, Tolerances.PRECISE, settings);
        own.settle();
        own.drive(InfluentFile.read(influent).into(plant).series());
        return own;
    }

    /** Every state, under the storm and under noise for each sensor. */
    private void compare(Target target, Plant plant, Map<String, Double> settings) {
        EquationSystem system = PlantEquations.of(plant).system();
        List<String> states = List.copyOf(system.derivatives().keySet());
        Path file = target.file(folder);
        SourceCode.of(plant, states).write(file);
        Path influent = Cli.write(folder, "storm.csv", STORM);
        Simulation own = settled(plant, influent, settings);
        String options = "--input storm.csv --rtol 1e-9 --steps " + STEPS + " --duration " + DAYS
                + settings.entrySet().stream()
                        .map(setting -> " --set " + setting)
                        .collect(Collectors.joining());
        TimeSeries noise = noise(system);
        if (!noise.names().isEmpty()) {
            own.drive(noise);
            Csv.write(noise, folder.resolve("noise.csv"));
            options += " --input noise.csv";
        }
        Printed found = new Printed(target.run(file, (Object[]) options.split(" ")));
        double[][] expected = new double[states.size()][STEPS + 1];
        for (int k = 0; k <= STEPS; k++) {
            own.advanceTo(DAYS * k / STEPS);
            for (int i = 0; i < states.size(); i++) {
                expected[i][k] = own.value(states.get(i));
            }
        }
        IntStream.range(0, states.size()).forEach(i -> found.agrees(states.get(i), expected[i]));
        assertThat(List.of(expected))
                .filteredOn(course -> Math.abs(course[STEPS] - course[0]) > 0.01 * Math.abs(course[0]))
                .hasSizeGreaterThan(states.size() / 5);
    }

    private static TimeSeries noise(EquationSystem system) {
        double[] times =
                IntStream.rangeClosed(0, 8).mapToDouble(k -> DAYS * k / 8).toArray();
        Random random = new Random(2);
        Map<String, double[]> columns = new LinkedHashMap<>();
        system.variables(Variable.Kind.INPUT).stream()
                .filter(input -> input.id().endsWith(".noise"))
                .forEach(input -> columns.put(
                        input.id(), random.doubles(times.length, -2, 2).toArray()));
        return new TimeSeries(times, columns);
    }
}
