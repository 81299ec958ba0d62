package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.library.Library;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.Variable;

class SteadyStateTest {
    private static final Map<String, String> STREAMS = Map.of(
            "settler_underflow", "settler.underflow",
            "primary_overflow", "primary.overflow",
            "primary_underflow", "primary.underflow",
            "thickener_overflow", "thickener.overflow",
            "thickener_underflow", "thickener.underflow",
            "dewatering_overflow", "dewatering.overflow",
            "dewatering_underflow", "dewatering.underflow",
            "asm2adm_in", "digester_feed",
            "asm2adm_out", "asm_to_adm",
            "adm2asm_out", "adm_to_asm");

    @ParameterizedTest
    @CsvSource({"bsm1, BSM1_OL", "bsm1-closed-loop, BSM1_CL", "bsm2, BSM2_OL"})
    void matchesTheReferenceInEveryStream(String plant, String name) {
        List<Map<String, String>> rows = Reference.rows("steady-state-" + plant.substring(0, 4) + ".csv", "case", name);
        Cli run = Cli.run("steady", plant, "--json");
        assertThat(run.err()).isEmpty();
        JsonNode json = run.json();
        SoftAssertions softly = new SoftAssertions();
        for (Map<String, String> row : rows) {
            String stream = row.get("stream");
            String variable = row.get("variable");
            String pointer = switch (stream) {
                case "settings" -> "";
                case "criteria" -> "/criteria/" + variable;
                case "settler" -> "/states/settler.layer" + variable.replace("TSS", "") + ".TSS";
                default ->
                    "/streams/" + STREAMS.getOrDefault(stream, stream.replace("reactor", "tank")) + "/" + variable;
            };
            if (!pointer.isEmpty()) {
                double expected = Reference.value(row);
                softly.assertThat(json.at(pointer).asDouble(Double.NaN))
                        .as(pointer)
                        .isCloseTo(expected, within(Math.max(1e-10, 1e-6 * Math.abs(expected))));
            }
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bsm1", "bsm2"})
    void withAMovedSettingIsWhereALongRunEnds(String name) {
        CompiledSystem system =
                CompiledSystem.of(PlantEquations.of(Library.plant(name)).system());
        List<String> states = system.system().variables(Variable.Kind.STATE).stream()
                .map(Variable::id)
                .toList();
        for (String setting :
                List.of("tank3.kla", "tank4.kla", "tank5.kla", "recycle.flow", "return.flow", "wastage.flow")) {
            double standard = system.system().variables().get(setting).formula().value();
            for (double factor : new double[] {0.5, 1.5}) {
                Map<String, Double> moved = Map.of(setting, factor * standard);
                Simulation steady = system.start(0, Tolerances.PLANT, moved);
                steady.settle();
                Simulation run = system.start(0, Tolerances.PLANT, moved);
                run.advanceTo(800);
                IntStream.rangeClosed(1, 200 * 96).forEach(sample -> run.advanceTo(800 + sample / 96.0));
                for (String state : states) {
                    assertThat(steady.value(state))
                            .as("%s at %s", state, moved)
                            .isCloseTo(run.value(state), within(1e-9 + 1e-4 * Math.abs(run.value(state))));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"bsm1, 0.44718", "bsm2, 0.90299"})
    void theSludgeBlanketIsThePublishedOne(String name, double height) {
        Simulation simulation = CompiledSystem.of(
                        PlantEquations.of(Library.plant(name)).system())
                .start(0, Tolerances.PLANT);
        simulation.settle();
        assertThat(simulation.value("settler.blanket")).isCloseTo(height, within(1e-5));
    }

    @Test
    void aRateConstantOfZeroSwitchesItsProcessOffAtAnyTemperature() {
        Result result = Benchmark.of(
                        Library.plant("bsm1").with("temperature", 9).with("asm1.mu_A", 0))
                .steady();
        assertThat(result.value("effluent", "S_NO")).isCloseTo(0, within(1e-9));
    }

    @Test
    void aRiverBeyondTheEffluentCostsNothing() {
        Result result = Benchmark.of(Library.plant("bsm1-river")).steady();
        assertThat(result.criterion("OCI")).isCloseTo(16277.98, within(0.01));
    }

    @Test
    void theDigesterAndBothInterfacesFollowTheOperatingTemperature() {
        Result byModel =
                Benchmark.of(Library.plant("bsm2").with("adm1.T_op", 311.15)).steady();
        Result byTank = Benchmark.of(Library.plant("bsm2").with("digester.temperature", 38))
                .steady();
        assertThat(byModel.value("digester", "T")).isCloseTo(38, within(1e-9));
        assertThat(byModel.value("asm_to_adm", "S_IC"))
                .isCloseTo(byTank.value("asm_to_adm", "S_IC"), withinPercentage(1e-5));
        double heated = (38 - byModel.value("digester_feed", "T")) * byModel.value("digester_feed", "Q");
        assertThat(byModel.criterion("HE")).isCloseTo(heated * 4186 / 3600, withinPercentage(1e-6));
    }
}
