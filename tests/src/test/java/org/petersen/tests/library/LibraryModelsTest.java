package org.petersen.tests.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.model.Role;
import org.petersen.plant.Plant;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** What the library's models add to their specifications, and how they behave where those are silent. */
class LibraryModelsTest {
    @TempDir
    Path folder;

    static Stream<String> models() {
        return ModelSpecificationTest.models();
    }

    private static Definitions state(Model model, double others, Map<String, Double> given) {
        Map<String, Double> state = new HashMap<>();
        model.components().forEach(component -> state.put(component.id(), others));
        state.putAll(given);
        return ModelSpecificationTest.at(model.formulas(), state);
    }

    private static double rate(Process process, Definitions state) {
        return state.value(process.rate().orElseThrow()).orElse(Double.NaN);
    }

    @ParameterizedTest
    @MethodSource("models")
    void ratesHaveAValueWhenComponentsRunOut(String name) {
        Model model = Library.model(name);
        for (Component component : model.components()) {
            Definitions without = state(model, 1, Map.of(component.id(), 0.0));
            Definitions alone = state(model, 0, Map.of(component.id(), 1.0));
            for (Process process : model.processes()) {
                String what = process.id() + ", " + component.id();
                assertThat(rate(process, without)).as(what).isFinite();
                assertThat(rate(process, alone)).as(what).isFinite();
            }
        }
    }

    @Test
    void heterotrophsOfAsm2dDoNotGrowWithoutSubstrate() {
        Model model = Library.model("asm2d");
        Definitions starved = state(model, 1, Map.of("S_F", 0.0, "S_A", 0.0));
        assertThat(model.processes())
                .filteredOn(process -> process.id().startsWith("growth_H"))
                .hasSize(4)
                .allSatisfy(process -> assertThat(rate(process, starved)).isZero());
    }

    /** The composites must count what the composition does, but for the electron acceptors and nitrogen gas. */
    @ParameterizedTest
    @MethodSource("models")
    void compositesFollowTheComposition(String name) {
        Model model = Library.model(name);
        Map<String, String> composites = Map.of("COD", "COD", "N", "N_tot", "P", "P_tot", "TSS", "TSS");
        for (Component component : model.transported()) {
            Definitions alone = state(model, 0, Map.of(component.id(), 1.0));
            model.properties().stream()
                    .filter(p -> composites.containsKey(p.id()))
                    .forEach(property -> {
                        double content =
                                alone.value(component.content(property.id())).orElseThrow();
                        // The state that totals the solids has the content -1.
                        double counted = property.id().equals("TSS") ? Math.abs(content) : Math.max(content, 0);
                        assertThat(alone.value(Expr.symbol(composites.getOrDefault(property.id(), "")))
                                        .orElseThrow())
                                .as("%s in %s", property.id(), component.id())
                                .isCloseTo(component.has(Role.DINITROGEN) ? 0 : counted, within(1e-12));
                    });
        }
    }

    /** The tables after Benson and Krause (1984) give 11.29, 9.09 and 7.56 g/m3. */
    @Test
    void theRiverSaturatesAsFreshWaterDoes() {
        Map.of(10.0, 11.29, 20.0, 9.09, 30.0, 7.56)
                .forEach((temperature, expected) -> assertThat(
                                state(Library.model("rwqm1"), 0, Map.of("T", temperature))
                                        .value(Expr.symbol("SO_sat"))
                                        .orElseThrow())
                        .isCloseTo(expected, within(0.005)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void nitrifiesInAnAeratedTank(String name) {
        String plant = """
                {"format": 1, "models": {"m": {"source": "%s"}}, "variables": {"temperature": 20}, "units": {
                  "in": {"type": "influent", "model": "m", "flow": 100, "concentrations": {"X_S": 50, "S_NH4": 10, %s}},
                  "tank": {"type": "tank", "in": "in", "volume": 1000, "kla": 100},
                  "out": {"type": "outlet", "in": "tank"}}}
                """.formatted(name, name.equals("rwqm1") ? "\"S_HCO3\": 60, \"S_HPO4\": 1" : nutrients(name));
        Path file = Cli.write(folder, "tank.json", plant);
        // In the light, algae would take the nitrogen.
        Cli run = name.equals("rwqm1")
                ? Cli.run("steady", file, "--json", "--set", "m.I_light=0")
                : Cli.run("steady", file, "--json");
        assertThat(run.number("/streams/out/S_NH4")).isBetween(0.0, 1.0);
        assertThat(run.number("/streams/out/N_tot") - run.number("/streams/out/TKN"))
                .isGreaterThan(5);
    }

    private static String nutrients(String name) {
        return name.equals("asm3") ? "\"S_ALK\": 5, \"X_SS\": 37.5" : "\"S_ALK\": 5, \"X_TSS\": 37.5, \"S_PO4\": 1";
    }

    @Test
    void libSbmlFindsNothingInAnyFile() {
        String script = """
                import libsbml, sys
                for file in sys.argv[1:]:
                    document = libsbml.readSBMLFromFile(file)
                    document.checkConsistency()
                    print(file, [document.getError(i).getErrorId() for i in range(document.getNumErrors())])
                """;
        List<String> files = Library.names().stream()
                .filter(name -> !(Library.open(name) instanceof Plant))
                .map(name -> Cli.write(folder, name + ".xml", Cli.libraryText(name + ".xml"))
                        .toString())
                .toList();
        String[] arguments =
                Stream.concat(Stream.of("-c", script), files.stream()).toArray(String[]::new);
        // 80702 is the advice to give a parameter a value, which the six constants of toxicity lack on purpose.
        assertThat(Outside.python("libsbml", arguments).lines())
                .containsExactlyElementsOf(files.stream()
                        .map(file -> file + " " + Collections.nCopies(file.endsWith("asm1-tox.xml") ? 6 : 0, 80702))
                        .toList());
    }

    @Test
    void theListShowsTheFirstReservation() {
        assertThat(Cli.run("list").ok())
                .containsPattern("asm2d-tud +model .*\\R +Provisional: .* 20 degC only\\. \\(\\+\\d+\\)\\R");
    }
}
