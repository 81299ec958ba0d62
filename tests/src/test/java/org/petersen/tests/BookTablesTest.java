package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.library.Library;

/** The unit tests of Gernaey et al. (2014), Tables B.15 to B.37, each unit alone in a plant file. */
class BookTablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            B.15 | B.14 | asm1 | unit.overflow  | "type": "primary-clarifier", "volume": 900
            B.16 | B.14 | asm1 | unit.underflow | "type": "primary-clarifier", "volume": 900
            B.17 | B.14 | asm1 | unit.overflow  | "type": "primary-clarifier", "volume": 900
            B.18 | B.14 | asm1 | unit.underflow | "type": "primary-clarifier", "volume": 900
            B.20 | B.19 | asm1 | unit.overflow  | "type": "thickener"
            B.21 | B.19 | asm1 | unit.underflow | "type": "thickener"
            B.22 | B.19 | asm1 | unit.overflow  | "type": "thickener"
            B.23 | B.19 | asm1 | unit.underflow | "type": "thickener"
            B.25 | B.24 | asm1 | unit | "type": "interface", "interface": "asm1-adm1", "model": "adm1"
            B.26 | B.24 | asm1 | unit | "type": "interface", "interface": "asm1-adm1", "model": "adm1"
            B.28 | B.27 | adm1 | unit | "type": "tank", "volume": 3400, "headspace": 300, "temperature": 35
            B.29 | B.27 | adm1 | unit | "type": "tank", "volume": 3400, "headspace": 300, "temperature": 40
            B.31 | B.30 | adm1 | unit | "type": "interface", "interface": "adm1-asm1", "model": "asm1"
            B.32 | B.30 | adm1 | unit | "type": "interface", "interface": "adm1-asm1", "model": "asm1", "parameters": {"pH": 8}
            B.34 | B.33 | asm1 | unit.overflow  | "type": "dewatering"
            B.35 | B.33 | asm1 | unit.underflow | "type": "dewatering"
            B.36 | B.33 | asm1 | unit.overflow  | "type": "dewatering"
            B.37 | B.33 | asm1 | unit.underflow | "type": "dewatering"
            """)
    void aUnitGivesThePrintedDigits(String table, String feedTable, String model, String stream, String unit) {
        List<Map<String, String>> expected = Reference.rows("book-tables.csv", "table", table);
        Map<String, String> feed = feed(feedTable, expected);
        String plant = """
                {"format": 1, "models": {"asm1": {"source": "asm1"}, "adm1": {"source": "adm1"}}, "units": {
                  "feed": {"type": "influent", "model": "%s", "flow": %s, "temperature": %s, "concentrations": {%s}},
                  "unit": {"in": "feed", %s},
                  "out": {"type": "outlet", "in": [%s]}}}
                """.formatted(
                        model,
                        feed.remove("Q"),
                        feed.remove("T"),
                        feed.keySet().stream()
                                .filter(id -> !id.equals("TSS"))
                                .map(id -> '"' + id + "\": " + feed.get(id))
                                .collect(Collectors.joining(", ")),
                        unit,
                        stream.equals("unit") ? "\"unit\"" : "\"unit.overflow\", \"unit.underflow\"");
        Result result = Benchmark.of(
                        Library.plant(Cli.write(folder, "unit.json", plant).toString()))
                .steady();
        assertPrintedDigits(expected, id -> result.value(stream, id));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "B.25, B.24, asm1-adm1, 7",
        "B.26, B.24, asm1-adm1, 7",
        "B.31, B.30, adm1-asm1, 7",
        "B.32, B.30, adm1-asm1, 8"
    })
    void translateGivesThePrintedDigits(String table, String feedTable, String conversion, String pH) {
        List<Map<String, String>> expected = Reference.rows("book-tables.csv", "table", table).stream()
                .filter(row -> !row.get("variable").equals("TSS"))
                .toList();
        Map<String, String> feed = feed(feedTable, expected);
        feed.put("pH", pH);
        Path samples = Cli.write(
                folder, "samples.csv", String.join(",", feed.keySet()) + "\n" + String.join(",", feed.values()));
        List<List<String>> lines = Cli.run("translate", conversion, samples)
                .ok()
                .lines()
                .map(line -> List.of(line.split(",")))
                .toList();
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0)).startsWith("Q").doesNotContain("TSS", "pH");
        assertPrintedDigits(
                expected, id -> Double.parseDouble(lines.get(1).get(lines.get(0).indexOf(id))));
    }

    private static Map<String, String> feed(String table, List<Map<String, String>> outputs) {
        Map<String, String> feed = new LinkedHashMap<>();
        Reference.rows("book-tables.csv", "table", table).stream()
                .filter(row -> row.get("case").equals(outputs.get(0).get("case")))
                .forEach(row -> feed.put(row.get("variable"), row.get("value")));
        return feed;
    }

    /** Within one unit of the last printed digit. The tables pad four significant digits with zeros. */
    private static void assertPrintedDigits(List<Map<String, String>> rows, ToDoubleFunction<String> actual) {
        SoftAssertions softly = new SoftAssertions();
        for (Map<String, String> row : rows) {
            BigDecimal printed = new BigDecimal(row.get("matlab"));
            boolean padded =
                    printed.precision() > 4 && printed.stripTrailingZeros().precision() <= 4;
            double unit = printed.signum() == 0
                    ? 1e-12
                    : (padded ? printed.round(new MathContext(4)) : printed)
                            .ulp()
                            .doubleValue();
            softly.assertThat(actual.applyAsDouble(row.get("variable")))
                    .as(row.get("variable"))
                    .isCloseTo(printed.doubleValue(), within(unit));
        }
        softly.assertAll();
    }
}
