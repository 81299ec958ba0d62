package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.check.Checks;
import org.petersen.compare.Diff;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.model.Role;
import org.petersen.plant.Plant;
import org.petersen.sbml.CombineArchive;
import org.petersen.sbml.Sbml;

/** Files as users stored them with version 1 of each format. They are never written anew: every release must open these. */
class StoredFormatsTest {
    private static final Path STORED = Outside.ROOT.resolve("tests/src/test/resources/org/petersen/tests/stored/1");

    /** Written from what was understood, and not from the kept original, the file has all its annotations again. */
    @ParameterizedTest
    @ValueSource(strings = {"model.xml", "interface.xml"})
    void annotatedSbml(String name) throws IOException {
        Item item = Library.open(STORED.resolve(name));

        assertThat(item.about().warnings()).isEmpty();
        assertThat(Cli.run("check", STORED.resolve(name)).ok()).doesNotContain("warning");
        assertThat(annotations(Sbml.toXml(withoutOriginal(item))))
                .hasSizeGreaterThan(50)
                .containsAll(annotations(Files.readString(STORED.resolve(name))));
    }

    /** ASM1 with a yield of 0.6. */
    @ParameterizedTest
    @ValueSource(strings = {"model.xml", "model.csv", "model.json"})
    void model(String name) {
        Model model = (Model) Library.open(STORED.resolve(name));
        Model sbml = (Model) Library.open(STORED.resolve("model.xml"));

        assertThat(model.processes()).hasSize(9);
        assertThat(model.processes().get(0).coefficient("S_O").evaluate(Map.of("Y_H", 0.5)))
                .isEqualTo(-1);
        assertThat(model.formulas().get("Y_H").value()).isEqualTo(0.6);
        assertThat(Diff.of(model, sbml).differences()).isEmpty();
        assertThat(model.about().citations()).hasSize(2);
        assertThat(model.about().reservations()).hasSize(3);
        assertThat(model.quantities().stream().map(quantity -> quantity.label()))
                .containsExactlyInAnyOrderElementsOf(sbml.quantities().stream()
                        .map(quantity -> quantity.label())
                        .toList());
    }

    /** ADM1 with faster uptake of acetate. */
    @Test
    void workbook() {
        Model model = (Model) Library.open(STORED.resolve("workbook.xlsx"));

        assertThat(model.about().warnings()).isEmpty();
        assertThat(model.formulas().get("k_m_ac").value()).isEqualTo(9);
        assertThat(model.fractions()).contains(List.of("f_h2_su", "f_bu_su", "f_pro_su", "f_ac_su"));
        assertThat(model.compartments()).hasSize(2);
        assertThat(model.find(Role.TEMPERATURE)).isPresent();
        assertThat(Checks.run(model).ok()).isTrue();
        assertThat(Diff.of(model.with("k_m_ac", 8), Library.model("adm1")).differences())
                .isEmpty();
    }

    @Test
    void plantFile() {
        Plant plant = (Plant) Library.open(STORED.resolve("plant.json"));
        Result steady = Benchmark.of(plant)
                .record(List.of("asm1.Y_H", "asm1.mu_A", "tank4.b_A"))
                .steady();

        assertThat(plant.about().reservations()).containsExactly("The tunings are arbitrary.");
        assertThat(plant.controls()).hasSize(7);
        assertThat(plant.generator()).contains(Map.of("population", 90000.0));
        assertThat(plant.protocol().seed()).isEqualTo(4);
        assertThat(plant.evaluation().orElseThrow().sludgeWeight()).isEqualTo(4);
        assertThat(plant.units().get("tank4").initial()).containsEntry("X_BA", Expr.number(150));
        assertThat(steady.series().names().stream().map(id -> steady.series().value(id, 0)))
                .containsExactly(0.6, 0.55, 0.04);
        assertThat(steady.value("tank4", "S_O")).isCloseTo(1.5, within(1e-6));
        assertThat(steady.value("tank5", "S_O")).isCloseTo(1, within(1e-6));
        assertThat(steady.value("wastage", "Q")).isEqualTo(320);
    }

    @Test
    void archive() {
        CombineArchive archive = CombineArchive.read(STORED.resolve("archive.omex"));
        CombineArchive.Results results = archive.run();
        Plant plant = (Plant) Library.open(STORED.resolve("archive.omex"));

        assertThat(results.omitted()).isEmpty();
        assertThat(results.outputs().get("results").rows()).isEqualTo(5);
        assertThat(results.deviation("results").orElseThrow()).isLessThan(1e-5);
        assertThat(plant.units()).hasSize(7);
        assertThat(plant.units().get("tank").settings()).containsEntry("kla", Expr.number(100));
    }

    private static Item withoutOriginal(Item item) {
        if (item instanceof Model model) {
            return model.toBuilder().about(model.about().withoutOriginal()).build();
        }
        Interface kept = (Interface) item;
        return new Interface(
                kept.about().withoutOriginal(),
                kept.origin(),
                kept.destination(),
                kept.parameters(),
                kept.assignments(),
                kept.inputs(),
                kept.outputs(),
                kept.conserves(),
                kept.warnings());
    }

    /** Each of our elements with its text, as sorted words, since line breaks and the order of attributes mean nothing. */
    private static List<List<String>> annotations(String xml) {
        return Pattern.compile("<p:[^<]*")
                .matcher(xml)
                .results()
                .map(match -> Stream.of(match.group().split("\\s+|/?>"))
                        .filter(word -> !word.isEmpty())
                        .sorted()
                        .toList())
                .toList();
    }
}
