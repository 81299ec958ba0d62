package org.petersen.tests.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.petersen.internal.Ordered.get;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;

/** Holds the library's models to the tables of their specifications. */
class ModelSpecificationTest {
    static Stream<String> models() {
        return Stream.of("asm2d", "asm2d-tud", "asm3", "asm3-biop", "rwqm1");
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyCoefficientHasItsValue(String name) {
        Model model = Library.model(name);
        Definitions values = at(model.formulas(), Map.of());
        List<Markdown> rows = specification(name).section("Processes").subsections();
        assertThat(model.processes().stream()
                        .filter(p -> p.exchange().isEmpty())
                        .map(Process::id))
                .containsExactlyElementsOf(
                        rows.stream().map(ModelSpecificationTest::id).toList());
        for (Markdown row : rows) {
            Map<String, Double> expected = new HashMap<>();
            row.table("Component")
                    .forEach(cell -> expected.put(get(cell, "Component"), Double.valueOf(get(cell, "Value"))));
            for (Component component : model.components()) {
                assertSame(
                        component.id() + " in " + id(row),
                        value(values, component.yieldIn(process(model, id(row)))),
                        expected.getOrDefault(component.id(), 0.0));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyRateHasItsValueAtTheTestState(String name) {
        Model model = Library.model(name);
        Markdown specification = specification(name);
        List<Map<String, String>> rows = specification.section("Check values").table("No.");
        assertThat(rows).hasSize(model.processes().size() - 1).allMatch(row -> row.containsKey("Rate at 20 °C"));
        for (double temperature : new double[] {20, 15}) {
            Map<String, Double> state = testState(specification);
            state.put("T", temperature);
            Definitions values = at(model.formulas(), state);
            for (Map<String, String> row : rows) {
                // A model that is specified for 20 degC alone has the same rates at any temperature.
                String expected = row.getOrDefault("Rate at " + (int) temperature + " °C", get(row, "Rate at 20 °C"));
                Expr rate = process(model, get(row, "Process")).rate().orElseThrow();
                assertSame(row + " at " + temperature, value(values, rate), Double.parseDouble(expected));
            }
        }
    }

    /** Check values cannot tell apart two constants with the same default. With no two alike, the formulas can. */
    @ParameterizedTest
    @MethodSource("models")
    void everyFormulaAgreesAtOtherParameterValues(String name) {
        Model model = Library.model(name);
        Markdown specification = specification(name);
        Map<String, Double> point = testState(specification);
        Random random = new Random(1999);
        parameters(specification).forEach((id, value) -> {
            assertSame(id, value(at(model.formulas(), Map.of()), Expr.symbol(id)), value);
            point.put(id, (value == 0 ? 0.1 : value) * (0.95 + 0.1 * random.nextDouble()));
        });
        point.put("T", 20.0);
        Map<String, Expr> derived = new HashMap<>();
        specification
                .section("Derived quantities")
                .table("Id")
                .forEach(row -> derived.put(get(row, "Id"), formula(get(row, "Formula"))));
        Definitions ours = at(model.formulas(), point);
        Definitions theirs = at(derived, point);

        for (Markdown row : specification.section("Processes").subsections()) {
            Process process = process(model, id(row));
            double rate = value(theirs, formula(row.find("Rate: `(.*)`")));
            assertSame(id(row), value(ours, process.rate().orElseThrow()), rate);
            Map<String, Expr> earlier = new HashMap<>();
            for (Map<String, String> cell : row.table("Component")) {
                String component = get(cell, "Component");
                double expected =
                        value(theirs, formula(get(cell, "Coefficient")).substitute(earlier));
                earlier.put("v_" + component, Expr.number(expected));
                assertSame(component + " in " + id(row), value(ours, process.coefficient(component)), expected);
            }
        }
        assertContents(model, specification, ours, theirs);
    }

    private static void assertContents(Model model, Markdown specification, Definitions ours, Definitions theirs) {
        List<Map<String, String>> rows = specification.section("Components").table("Id");
        assertThat(model.components()).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            Component component = model.components().get(i);
            assertThat(component.id()).isEqualTo(get(rows.get(i), "Id"));
            Map<String, String> contents = new LinkedHashMap<>(rows.get(i));
            contents.keySet().removeAll(List.of("Id", "Meaning", "Unit"));
            contents.forEach((property, cell) -> assertSame(
                    property + " in " + component.id(),
                    value(ours, component.content(property.replace("Charge", "charge"))),
                    cell.isEmpty() ? 0 : value(theirs, formula(cell))));
        }
    }

    private static Markdown specification(String name) {
        return Markdown.read("library/" + name);
    }

    private static Map<String, Double> testState(Markdown specification) {
        return Markdown.values(specification.find("State: (.*)"));
    }

    private static Map<String, Double> parameters(Markdown specification) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Map<String, String> row : specification.section("Parameters").table("Id")) {
            values.put(get(row, "Id"), Double.valueOf(get(row, "Value")));
        }
        for (Map<String, String> row : specification.section("Mass fractions").table("Component")) {
            for (String element : List.of("C", "H", "O", "N", "P")) {
                values.put("a_" + element + "_" + get(row, "Suffix"), Double.valueOf(get(row, element)));
            }
        }
        return values;
    }

    private static Expr formula(String text) {
        return Expr.parse(text.replaceAll("Sat\\(([^,]*), (\\w+)\\)", "(($1)/($2 + ($1)))")
                .replaceAll("Inh\\(([^,]*), (\\w+)\\)", "($2/($2 + ($1)))")
                .replaceAll("v\\[(\\w+)]", "v_$1"));
    }

    private static String id(Markdown process) {
        return process.find("\\(`(\\w+)`\\)");
    }

    private static Process process(Model model, String id) {
        return model.processes().stream()
                .filter(process -> process.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static Definitions at(Map<String, Expr> formulas, Map<String, Double> values) {
        Map<String, Expr> all = new HashMap<>(formulas);
        values.forEach((id, value) -> all.put(id, Expr.number(value)));
        return new Definitions(all);
    }

    private static double value(Definitions values, Expr formula) {
        return values.value(formula).orElse(Double.NaN);
    }

    private static void assertSame(String what, double actual, double expected) {
        assertThat(actual).as(what).isCloseTo(expected, within(expected == 0 ? 1e-15 : 1e-9 * Math.abs(expected)));
    }
}
