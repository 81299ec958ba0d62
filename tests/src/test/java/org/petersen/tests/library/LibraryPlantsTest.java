package org.petersen.tests.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.petersen.library.Library;
import org.petersen.tests.Cli;

/** These plants have no published results. The bounds are what an engineer expects of a plant of each kind. */
class LibraryPlantsTest {
    private record Steady(Cli run) {
        static Steady of(String plant) {
            Cli run = Cli.run("steady", plant, "--json");
            run.ok();
            assertThat(run.err()).doesNotContain("warning");
            return new Steady(run);
        }

        double get(String stream, String quantity) {
            return run.number("/streams/" + stream + "/" + quantity);
        }

        void assertTreats(String ammonium) {
            assertThat(get("effluent", "COD")).isLessThan(0.2 * get("influent", "COD"));
            assertThat(get("effluent", ammonium)).isLessThan(0.15 * get("influent", "TKN"));
            assertThat(get("effluent", "N_tot")).isLessThan(0.4 * get("influent", "N_tot"));
            assertThat(get("effluent", "TSS")).isBetween(5.0, 20.0);
        }

        void assertHasTheInfluentOfBsm1(String conversion) {
            Map<String, Double> raw = new HashMap<>();
            Library.plant("bsm1").units().values().stream()
                    .filter(unit -> unit.id().equals("influent"))
                    .forEach(unit -> unit.values().forEach((id, value) -> raw.put(id, value.value())));
            LibraryInterfacesTest.translate(conversion, raw, Map.of())
                    .concentrations()
                    .forEach((id, value) ->
                            assertThat(get("influent", id)).as(id).isCloseTo(value, within(1e-5 * value)));
        }
    }

    @Test
    void bsm1WorksOnAsm3() {
        Steady plant = Steady.of("bsm1-asm3");
        plant.assertTreats("S_NH4");
        plant.assertHasTheInfluentOfBsm1("asm1-asm3");
    }

    @Test
    void phosphateIsReleasedWithoutOxygenAndTakenUpWithIt() {
        Steady plant = Steady.of("a2o-asm2d");
        plant.assertTreats("S_NH4");
        plant.assertHasTheInfluentOfBsm1("asm1-asm2d");
        assertThat(plant.get("anaerobic2", "S_PO4")).isGreaterThan(2 * plant.get("influent", "P_tot"));
        assertThat(plant.get("effluent", "S_PO4")).isLessThan(0.5);
        assertThat(plant.get("effluent", "P_tot")).isLessThan(0.15 * plant.get("influent", "P_tot"));
    }

    @Test
    void theSludgeLineDigests() {
        Steady plant = Steady.of("bsm1-sludge-copp");
        plant.assertTreats("S_NH");
        assertThat(plant.get("digester", "pH")).isBetween(6.8, 7.6);
        assertThat(plant.get("digester", "VFA")).isLessThan(0.5);
        assertThat(plant.get("digester", "p_ch4") / plant.get("digester", "P_gas"))
                .isBetween(0.55, 0.7);
        assertThat(plant.get("adm_to_asm", "COD") / plant.get("thickener.underflow", "COD"))
                .isBetween(0.5, 0.75);
    }

    @Test
    void theRiverRecoversBelowTheOutfall() {
        Steady plant = Steady.of("bsm1-river");
        plant.assertTreats("S_NH");
        assertThat(plant.get("reach1", "S_O2"))
                .isLessThan(plant.get("upstream", "S_O2"))
                .isLessThan(plant.get("downstream", "S_O2"));
        assertThat(plant.get("reach1", "S_NH4"))
                .isGreaterThan(plant.get("upstream", "S_NH4"))
                .isGreaterThan(plant.get("downstream", "S_NH4"));
        assertThat(plant.get("downstream", "pH")).isBetween(7.0, 8.5);
    }
}
