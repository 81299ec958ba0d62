package org.petersen.tests.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.internal.Ordered.get;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.petersen.check.Checks;
import org.petersen.check.Severity;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Translator;
import org.petersen.model.Translator.Sample;

class LibraryInterfacesTest {
    static Stream<String> designed() {
        return Stream.of("lab-asm1", "lab-asm2d", "lab-asm3", "asm1-asm2d", "asm1-asm3", "asm3-asm1", "asm1-rwqm1");
    }

    static Stream<String> all() {
        return Stream.concat(designed(), Stream.of("asm1-adm1-copp", "adm1-asm1-copp"));
    }

    static Sample translate(String name, Map<String, Double> sample, Map<String, Double> parameters) {
        Interface link = Library.conversion(name);
        return new Translator(link, Library.origin(link), Library.destination(link)).translate(sample, parameters);
    }

    private static Map<String, Double> typical(String name) {
        Interface link = Library.conversion(name);
        Definitions values = new Definitions(link.formulas());
        Map<String, Double> sample = new HashMap<>();
        link.inputs()
                .forEach((id, input) ->
                        sample.put(id, values.value(Expr.symbol(input)).orElseThrow()));
        return sample;
    }

    private static void assertMatches(Sample actual, Map<String, Double> expected) {
        assertThat(actual.concentrations().keySet()).containsAll(expected.keySet());
        actual.concentrations().forEach((id, value) -> {
            double wanted = expected.getOrDefault(id, 0.0);
            assertThat(value).as(id).isCloseTo(wanted, within(1e-6 * wanted + 1e-12));
        });
    }

    private static Map<String, Double> components(Map<String, String> row) {
        Map<String, Double> values = new HashMap<>();
        row.keySet().stream()
                .filter(id -> id.matches("[SX]_\\w+"))
                .forEach(id -> values.put(id, Double.valueOf(get(row, id))));
        return values;
    }

    @Test
    void coppMatchesItsExamplesIntoTheDigester() {
        Markdown specification = Markdown.read("interfaces-copp");
        List<Map<String, String>> inputs = specification.table("in");
        List<Map<String, String>> outputs = specification.table("out, ADM1 units");
        assertThat(inputs).hasSize(4).hasSameSizeAs(outputs);
        Interface link = Library.conversion("asm1-adm1-copp");
        for (int i = 0; i < inputs.size(); i++) {
            Map<String, Double> sample = components(inputs.get(i));
            Map<String, Double> expected = components(outputs.get(i));
            double carbon = get(sample, "S_ALK") / 1000;
            expected.putAll(Map.of("S_IC", carbon, "S_cat", carbon, "S_an", get(expected, "S_IN")));
            Sample result = translate("asm1-adm1-copp", sample, Map.of());
            assertMatches(result, expected);

            Map<String, Double> ports = new HashMap<>();
            sample.forEach((id, value) -> ports.put(get(link.inputs(), id), value));
            double left = Double.parseDouble(get(outputs.get(i), "nitrate left, g N/m³"));
            assertThat(ModelSpecificationTest.at(link.formulas(), ports)
                            .value(Expr.symbol("nitrate_left"))
                            .orElseThrow())
                    .isCloseTo(left, within(1e-6 * left));
            assertThat(result.warnings())
                    .hasSize(left > 0 ? 1 : 0)
                    .allMatch(warning -> warning.contains("too little degradable COD"));
        }
    }

    @Test
    void coppMatchesItsExampleOutOfTheDigester() {
        Markdown specification = Markdown.read("interfaces-copp");
        Map<String, Double> sample = Markdown.values(specification.find("(?s)Example E, (.*?)Result:"));
        assertThat(sample).hasSize(24);
        Sample result = translate("adm1-asm1-copp", sample, Map.of());
        assertMatches(result, Markdown.values(specification.find("Result: (.*)")));
        assertThat(result.warnings()).isEmpty();

        Sample lacking = translate("adm1-asm1-copp", sample, Map.of("n_I", 0.028));
        assertThat(get(lacking.concentrations(), "X_ND")).isNegative();
        assertThat(lacking.warnings()).singleElement().asString().contains("X_ND is negative");
    }

    @ParameterizedTest
    @MethodSource("all")
    void balancesCloseForOtherAssumptionsToo(String name) {
        Interface link = Library.conversion(name);
        Model origin = Library.origin(link);
        Model destination = Library.destination(link);
        assertThat(Checks.run(link, origin, destination).findings())
                .allMatch(finding -> finding.severity() == Severity.NOTE);
        Random random = new Random(2003);
        Interface other = link;
        for (Parameter parameter : link.constants()) {
            double min = parameter.min().orElseThrow();
            other = other.with(parameter.id(), min + (parameter.max().orElseThrow() - min) * random.nextDouble());
        }
        assertThat(Checks.run(other, origin, destination).findings())
                .noneMatch(finding -> finding.severity() == Severity.ERROR);
    }

    /** An interface closes under its own contents whatever they are, so they must be held to those of the models. */
    @ParameterizedTest
    @MethodSource("designed")
    void theModelsFindTheSameNitrogenOnBothSides(String name) {
        Interface link = Library.conversion(name);
        Map<String, Double> sample = typical(name);
        sample.replaceAll((id, value) -> id.equals("S_N2") ? 0 : value + 1);
        Sample result = translate(name, sample, Map.of());
        assertThat(result.warnings()).isEmpty();
        assertThat(total(Library.destination(link), "N", result.concentrations()))
                .isCloseTo(total(Library.origin(link), "N", sample), within(1e-9));
        // The state that totals the solids makes this property sum to 0.
        if (!link.destination().equals("asm1")) {
            assertThat(total(Library.destination(link), "TSS", result.concentrations()))
                    .isCloseTo(0, within(1e-9));
        }
    }

    private static double total(Model model, String property, Map<String, Double> sample) {
        Definitions values = new Definitions(model.formulas());
        return model.transported().stream()
                .mapToDouble(c -> values.value(c.content(property)).orElseThrow() * get(sample, c.id()))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "lab-asm1, COD_filtered, 500, filtered COD is above",
        "lab-asm1, N_Kjeldahl, 33, below the measured ammonium",
        "lab-asm3, N_ammonium, 60, Ammonium is above",
        "lab-asm2d, P_total, 1, less phosphorus",
        "asm1-asm2d, S_S, 1500, too little alkalinity",
        "asm1-asm3, X_S, 5000, less Kjeldahl nitrogen",
        "asm3-asm1, X_H, 3000, becomes X_S",
        "asm1-rwqm1, S_I, 500, less Kjeldahl nitrogen"
    })
    void aShortageGivesAWarningAndNoNegativeOutput(String name, String component, double value, String warning) {
        Map<String, Double> sample = typical(name);
        sample.put(component, value);
        Sample result = translate(name, sample, Map.of());
        assertThat(result.warnings()).anyMatch(text -> text.contains(warning));
        assertThat(result.concentrations().values()).allMatch(output -> output >= 0);
    }

    @Test
    void effluentEntersTheRiverInEquilibrium() {
        Model river = Library.model("rwqm1").with("T", 8);
        Map<String, Double> water = translate(
                        "asm1-rwqm1", typical("asm1-rwqm1"), Map.of("pH_effluent", 7.6, "T_effluent", 8.0))
                .concentrations();
        Definitions values = ModelSpecificationTest.at(river.formulas(), water);
        assertThat(values.value(Expr.symbol("pH")).orElseThrow()).isCloseTo(7.6, within(1e-12));
        assertThat(river.processes())
                .filteredOn(process -> process.id().matches("eq_(?!Ca).*"))
                .hasSize(5)
                .allSatisfy(process -> assertThat(
                                values.value(process.rate().orElseThrow()).orElseThrow())
                        .isCloseTo(0, within(1e-6)));
    }
}
