package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.bsm.Benchmark;
import org.petersen.exchange.internal.plant.PlantWriter;
import org.petersen.library.Library;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;
import org.petersen.plant.Plant;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.BlockLaw;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.plant.internal.UnitProcess;

class PlantFileTest {
    @TempDir
    Path folder;

    private static String schemaText() throws IOException {
        try (InputStream in = PlantFileTest.class.getResourceAsStream("/org/petersen/exchange/plant-1.schema.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static boolean fitsSchema(String plant) throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schemaText());
        return schema.validate(plant, InputFormat.JSON).isEmpty();
    }

    private static String extension(String changes) {
        return "{\"format\": 1, \"extends\": \"bsm1\",\n" + changes + "}";
    }

    @Test
    void theSchemaTakesGoodFilesAndNoOthers() throws IOException {
        assertThat(fitsSchema(Cli.libraryText("bsm1.json"))).isTrue();
        assertThat(fitsSchema(Cli.libraryText("bsm2.json"))).isTrue();
        assertThat(fitsSchema(extension("\"units\": {\"tank5\": {\"kla\": \"2*time\"}, \"tank4\": null}")))
                .isTrue();
        assertThat(fitsSchema(Cli.libraryText("bsm1.json").replace("\"kla\": 84", "\"area\": 84")))
                .isFalse();
        assertThat(fitsSchema(Cli.libraryText("bsm1.json").replace(", \"volume\": 1000", "")))
                .isFalse();
    }

    @Test
    void theSchemaAndTheManualKnowEverySetting() throws IOException {
        JsonNode definitions = new ObjectMapper().readTree(schemaText()).get("$defs");
        String manual = Files.readString(Outside.ROOT.resolve("docs/plants.md"));
        for (UnitType type : UnitType.values()) {
            List<String> keys = new ArrayList<>();
            definitions.properties().stream()
                    .filter(entry -> !entry.getKey().equals("unit"))
                    .map(entry -> entry.getValue().path("properties"))
                    .filter(properties -> properties.at("/type/enum").toString().contains('"' + type.toString() + '"'))
                    .forEach(properties -> properties.fieldNames().forEachRemaining(keys::add));
            keys.removeAll(List.of("parameters", "concentrations", "interface"));
            assertThat(keys).as(type.toString()).first().isEqualTo("type");
            assertThat(keys.subList(1, keys.size()))
                    .isEqualTo(UnitProcess.of(type).settingKeys());
            assertThat(manual)
                    .contains("`" + type + "`")
                    .contains(keys.stream().map(key -> "`" + key + "`").toList());
        }
    }

    @Test
    void theSchemaAndTheManualKnowEveryBlock() throws IOException {
        JsonNode definitions = new ObjectMapper().readTree(schemaText()).get("$defs");
        String manual = Files.readString(Outside.ROOT.resolve("docs/control.md"));
        for (BlockType type : BlockType.values()) {
            Block bare = type == BlockType.SENSOR ? Block.sensor("b", "A") : Block.of("b", type);
            List<String> keys = BlockLaw.of(type).settingKeys(bare).stream()
                    .map(key -> key.replaceFirst("\\..*", "").replace("1", "s"))
                    .distinct()
                    .toList();
            assertThat(definitions.get(type.toString()).get("properties").fieldNames())
                    .toIterable()
                    .filteredOn(key -> !key.equals("type") && !key.equals("class"))
                    .containsExactlyElementsOf(keys);
            assertThat(manual)
                    .contains("`" + type + "`")
                    .contains(keys.stream().map(key -> "`" + key + "`").toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bsm2-cl2", "examples/bsm1-lt-faults.json", "examples/bsm1-ammonium-control.json"})
    void aPlantWithControlIsWrittenWhole(String name) throws IOException {
        Plant plant = Library.plant(
                        name.contains("/") ? Outside.ROOT.resolve(name).toString() : name)
                .with("protocol.seed", 5);
        String text = PlantWriter.write(plant, item -> item.about().id().replace('_', '-'));
        assertThat(fitsSchema(text)).isTrue();
        Plant read = Library.plant(Cli.write(folder, "copy.json", text).toString());
        assertThat(PlantEquations.of(read).system().variables())
                .isEqualTo(PlantEquations.of(plant).system().variables());
        assertThat(PlantEquations.of(read).system().derivatives())
                .isEqualTo(PlantEquations.of(plant).system().derivatives());
        assertThat(read.generator()).isEqualTo(plant.generator());
        assertThat(read.protocol()).isEqualTo(plant.protocol());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "type": "pie"                                                          | no block type 'pie'
            "type": "sensor", "class": "E", "input": 1, "max": 1                   | no class 'E'
            "type": "sensor", "class": "A", "input": 1                             | 'max' is missing
            "type": "sensor", "class": "A", "input": "tank5.SO2", "max": 1         | 'tank5.SO2', which is not defined
            "type": "sensor", "class": "A", "input": 1, "min": 2, "max": 1         | 'max' less 'min' is negative
            "type": "pi", "input": 1, "setpoint": 1, "gain": 1, "integraltime": 1  | Did you mean 'integralTime'
            "type": "pi", "input": 1, "setpoint": 1, "gain": 1, "integralTime": 0  | must be above 0
            "type": "on-off", "input": 1, "onAt": 2, "offAt": 2                    | switch without end
            "type": "schedule", "times": [0, 1], "values": [1]                     | 2 times, but 1 values
            "type": "schedule", "times": [0, 2, 1], "values": [1, 2, 3]            | time 3 is 1
            "type": "schedule", "times": [0, 6], "values": [1, 2], "period": 1     | not within its period
            "type": "actuator", "input": 1, "max": 1, "fault": 8                   | from 1 to 7
            "type": "actuator", "input": 1, "max": 1, "faults": {"fixed": {"share": 0.1}} | needs a 'share' and a 'duration'
            "type": "filter", "input": 1, "timeConstant": 1, "order": 1.5          | whole number
            """)
    void aFaultyBlockIsNamed(String block, String cause) {
        Path file = Cli.write(folder, "faulty.json", extension("\"controls\": {\"odd\": {" + block + "}}"));
        Cli.run("steady", file).isRefusedWith("faulty.json", "odd", cause);
    }

    @Test
    void theExamplesFitTheSchemaAndHaveASteadyState() throws IOException {
        try (Stream<Path> files = Files.list(Outside.ROOT.resolve("examples"))) {
            List<Path> plants =
                    files.filter(file -> file.toString().endsWith(".json")).toList();
            assertThat(plants).isNotEmpty();
            for (Path plant : plants) {
                assertThat(fitsSchema(Files.readString(plant)))
                        .as(plant.toString())
                        .isTrue();
                assertThat(Benchmark.of(Library.plant(plant.toString()))
                                .steady()
                                .warnings())
                        .isEmpty();
            }
        }
    }

    @Test
    void anExtensionChangesAddsAndRemoves() {
        Cli.write(folder, "base/first.json", extension("""
                "models": {"asm1": {"parameters": {"mu_A": 0.6}}}, "variables": {"air": 100},
                "units": {"tank4": null, "tank5": {"in": "tank3", "kla": "air/2"}}"""));
        Path second = Cli.write(
                folder,
                "second.json",
                "{\"format\": 1, \"extends\": \"base/first.json\", \"variables\": {\"air\": 300}}");
        Plant plant = Library.plant(second.toString());
        assertThat(plant.about().id()).isEqualTo("second");
        assertThat(plant.units()).doesNotContainKey("tank4");
        assertThat(plant.models().get("asm1").formulas().get("mu_A").value()).isEqualTo(0.6);
        assertThat(Benchmark.of(plant).steady().criterion("AE"))
                .isCloseTo(8 * 1333 * (240 + 150) / 1800.0, within(1e-9));
    }

    @Test
    void aLagLeavesTheSteadyStateAsItIs() {
        Path plant =
                Cli.write(folder, "lag.json", extension("\"units\": {\"activated_sludge_feed\": {\"type\": \"lag\"}}"));
        assertThat(Cli.run("steady", plant, "--json").number("/criteria/EQI")).isCloseTo(5254.28, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "units": {"tank1": {"volum": 1}}             | line 2, units.tank1.volum | Did you mean 'volume'?
            "unit": {}                                   | line 2, unit | Did you mean 'units'?
            "units": {"tank1": {"type": "reactor"}}      | units.tank1.type | Choose from
            "units": {"tank1": {"kla": "2 +"}}           | units.tank1.kla | cannot be read
            "units": {"tank1": {"kla": true}}            | units.tank1.kla | must be a number
            "units": {"tank1": {"kla": 1, "kla": 2}}     | units.tank1.kla | twice
            "units": {"tank1": {"kla": "tank1.SO"}}      | 'tank1.kla' uses 'tank1.SO' | Did you mean 'tank1.S_O'?
            "units": {"tank1": {"kla": "tank1.kla + 1"}} | tank1.kla | circle
            "units": {"tank1": {"kla": "0 - tank1.S_I"}} | unit 'tank1' | 'kla' is not at least 0
            "units": {"tank1": {"volume": "1000 + time"}} | tank1.volume | changes with time
            "units": {"tank1": {"volume": null}}         | unit 'tank1' | 'volume' is missing
            "units": {"tank1": {"headspace": 10}}        | unit 'tank1' | no gas compartment
            "units": {"tank1": {"parameters": {"mu": 1}}} | unit 'tank1' | no value for 'mu'
            "units": {"sludge": null}                    | unit 'wastage' | loose end
            "units": {"tank2": {"in": "tank0"}}          | unit 'tank2' | 'tank0' is no stream
            "units": {"effluent": {"in": "settler"}}     | unit 'effluent' | settler.overflow, settler.underflow
            "units": {"x": {"type": "outlet", "in": "tank1"}} | 'tank2' and 'x' | splitter
            "units": {"x": {"type": "mixer", "in": "x"}} | unit 'x' | no influent reaches it
            "units": {"recycle": {"fraction": 0.5}}      | unit 'recycle' | either a 'flow' or a 'fraction'
            "units": {"settler": {"feedLayer": 11}}      | unit 'settler' | 'feedLayer' must be one of them
            "models": {"asm1": {"source": "gone.xml"}}   | line 2, models.asm1.source | no such file
            "models": {"asm1": {"source": "bad.json"}}   | models.asm1.source | is a plant
            "models": {"b": {"source": "adm1"}}, "units": {"tank2": {"model": "b"}} | carries | Put an interface in between
            "evaluation": {"sludge": "waste"}            | the evaluation names 'waste' | no stream
            "evaluation": {"sludge": ["sludge", "sludge"]} | line 2, evaluation | counted twice
            "evaluation": {"untreated": "wastage"}       | 'wastage' as untreated | does not flow straight into 'effluent'
            "protocol": {"interval": 0}                  | line 2, protocol.interval | above 0
            "units": {"tank1": {"kla": 1}                | line 2 | not valid JSON
            """)
    void aFaultIsNamedWithItsPlace(String changes, String place, String cause) {
        Cli.run("steady", Cli.write(folder, "bad.json", extension(changes))).isRefusedWith("bad.json", place, cause);
    }

    @Test
    void aLaterFormatAndACircleOfExtensionsAreRefused() {
        Cli.run("steady", Cli.write(folder, "a.json", "{\"format\": 2}"))
                .isRefusedWith("a.json, line 1, format", "later version");
        Cli.run("steady", Cli.write(folder, "b.json", "{\"format\": 1, \"extends\": \"b.json\"}"))
                .isRefusedWith("circle");
    }
}
