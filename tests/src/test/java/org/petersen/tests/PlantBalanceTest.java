package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.MassBalance;
import org.petersen.bsm.Result;
import org.petersen.library.Library;
import org.petersen.plant.Plant;
import org.petersen.solve.Tolerances;

class PlantBalanceTest {
    @TempDir
    Path folder;

    static Stream<String> plants() {
        return Library.names().stream().filter(name -> Library.open(name) instanceof Plant);
    }

    private static MassBalance of(Result result, String property) {
        return result.balances().stream()
                .filter(balance -> balance.property().equals(property))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("plants")
    void everyLibraryPlantClosesInEveryUnit(String name) {
        Result result = Benchmark.of(Library.plant(name)).steady();
        assertThat(result.balances()).extracting(MassBalance::property).contains("COD", "N");
        for (MassBalance balance : result.balances()) {
            double allowed =
                    1e-6 * Math.max(balance.plant().in(), balance.plant().out());
            assertThat(balance.plant().residual()).as(balance.property()).isCloseTo(0, within(allowed));
            balance.units()
                    .forEach((unit, account) ->
                            assertThat(account.residual()).as(unit).isCloseTo(0, within(allowed)));
        }
    }

    @Test
    void whatNeverEntersLeavesNoLeak() {
        Path plant = Cli.write(folder, "clean.json", """
                {"format": 1, "models": {"asm1": {"source": "asm1"}}, "units": {
                  "influent": {"type": "influent", "model": "asm1", "flow": 100, "concentrations": {"S_NH": 1}},
                  "basin": {"type": "tank", "in": "influent", "volume": 10},
                  "effluent": {"type": "outlet", "in": "basin"}}}""");

        assertThat(Cli.run("check", plant).ok()).doesNotContain("enter the plant");
    }

    @Test
    void theTermsAreThoseOfTheBenchmark() {
        Result result = Benchmark.of(Library.plant("bsm2")).steady();
        MassBalance cod = of(result, "COD");
        assertThat(cod.plant().in()).isCloseTo(20648.3612 * 592.52814 / 1000, withinPercentage(1e-4));
        assertThat(cod.plant().declared().get("carbon dose")).isEqualTo(800);
        // A kg of methane is 4 kg of COD, and a kg of hydrogen 8.
        assertThat(cod.units().get("digester").declared().values())
                .singleElement()
                .satisfies(
                        gas -> assertThat(gas).isCloseTo(-4 * 1065.352311 - 8 * 0.003554103, withinPercentage(1e-4)));
    }

    @Test
    void aUnitThatCountsNitrogenDifferentlyFailsTheCheck() {
        Cli run = Cli.run("check", "bsm1", "--set", "tank3.i_XB=0.12", "--json");
        assertThat(run.exit()).isEqualTo(1);
        JsonNode finding = run.json().at("/findings/0");
        assertThat(finding.get("message").asText()).contains("unit 'tank3' loses", "kg N/d");
        assertThat(run.json().at("/balances/bsm1/N/units/tank3/residual").asDouble())
                .isEqualTo(finding.get("residual").asDouble());
    }

    @Test
    void anInterfaceWithItsOwnCompositionIsShownAsSuch() {
        Plant plant = Library.plant("bsm2").with("asm_to_adm.n_xi", 0.05);
        Result result = Benchmark.of(plant).steady();
        MassBalance.Account account = of(result, "N").units().get("asm_to_adm");
        // It takes 0.01 too little for the inerts that it makes, and for those that it is given, which cancel.
        double made = 1000 * result.value("asm_to_adm", "X_I")
                - result.value("digester_feed", "X_I")
                - result.value("digester_feed", "X_P");
        assertThat(account.declared().get("an interface's own composition"))
                .isCloseTo(0.01 * made * result.value("digester_feed", "Q") / 1000, withinPercentage(1e-4));
        assertThat(account.residual()).isCloseTo(0, within(1e-6));
    }

    @Test
    void aRunClosesWithStorageAndTheSettlersOwnTerm() {
        Path file = Cli.write(folder, "step.json", """
                {"format": 1, "extends": "bsm1", "protocol": {"runIn": 0, "duration": 2, "evaluateFrom": 0, "interval": "1/1440"},
                 "units": {"influent": {"concentrations": {"X_S": "202.32 + 400*time"}}}}""");
        Result result = Benchmark.of(Library.plant(file.toString()))
                .tolerances(new Tolerances(1e-7, 1e-9))
                .run();
        MassBalance nitrogen = of(result, "N");
        assertThat(nitrogen.plant().stored()).isGreaterThan(100);
        assertThat(nitrogen.units().get("settler").declared().values())
                .singleElement()
                .satisfies(gain -> assertThat(Math.abs(gain)).isGreaterThan(0.1));
        for (MassBalance balance : result.balances()) {
            assertThat(balance.plant().residual())
                    .isCloseTo(0, within(1e-6 * balance.plant().in()));
        }
    }
}
