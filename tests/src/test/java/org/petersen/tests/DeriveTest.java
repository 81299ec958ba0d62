package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's continuity-based interfaces, against the published tables and worked examples. */
class DeriveTest {
    private static final Path EXAMPLES = Outside.ROOT.resolve("examples/derive");

    @TempDir
    Path folder;

    private Cli derive(Path conversions, String from, String to, Path composition, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "derive",
                                conversions,
                                "--from",
                                from,
                                "--to",
                                to,
                                "--composition",
                                composition,
                                "--out",
                                out()),
                        Stream.of(more))
                .toArray());
    }

    private Path out() {
        return folder.resolve("link.xml");
    }

    private static Path published(String name) {
        return Outside.shared("spec/tables/cbim-" + name + ".csv");
    }

    private static List<String[]> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    /** A row of the first Markdown table with that header, by column. */
    private static Map<String, Double> example(String spec, String header, String name) throws IOException {
        List<List<String>> table = Files.readAllLines(Outside.shared("spec/" + spec)).stream()
                .dropWhile(line -> !line.startsWith(header))
                .map(line ->
                        List.of(line.replace("*", "").replace('\u2212', '-').split("\\s*\\|\\s*")))
                .toList();
        List<String> row = table.stream()
                .filter(cells -> cells.get(1).startsWith(name))
                .findFirst()
                .orElseThrow();
        Map<String, Double> values = new LinkedHashMap<>();
        IntStream.range(2, row.size()).forEach(i -> values.put(table.get(0).get(i), Double.valueOf(row.get(i))));
        return values;
    }

    /** Pairs such as "X_I 25 600" between two phrases. */
    private static Map<String, Double> listed(String spec, String from, String to) throws IOException {
        String text = Files.readString(Outside.shared("spec/" + spec));
        int start = text.indexOf(from);
        Map<String, Double> values = new LinkedHashMap<>();
        Pattern.compile("([SX]_\\w+) (\\d[\\d ]*(?:\\.\\d+)?(?:e-\\d+)?)")
                .matcher(text.substring(start, text.indexOf(to, start)))
                .results()
                .forEach(pair ->
                        values.put(pair.group(1), Double.valueOf(pair.group(2).replace(" ", ""))));
        return values;
    }

    private Path file(Map<String, Double> sample) {
        String values = sample.values().stream().map(String::valueOf).collect(Collectors.joining(","));
        return Cli.write(folder, "sample.csv", String.join(",", sample.keySet()) + "\n" + values + "\n");
    }

    private Path sludge(String name) throws IOException {
        return file(example("interfaces-copp.md", "| in | S_I", name));
    }

    /** Phosphate is no component of either model, and shows as the declared loss of P. */
    private void assertGives(Object link, Path sample, Map<String, Double> expected, double gramsOfPhosphorus) {
        Cli run = Cli.run("translate", link, sample, "--json");
        assertThat(expected).hasSizeGreaterThan(8);
        expected.forEach((id, value) -> assertThat(
                        id.equals("S_IP")
                                ? Cli.run("check", link, "--samples", sample, "--json")
                                                .json()
                                                .get("interfaces")
                                                .elements()
                                                .next()
                                                .at("/properties/P/totals/1/lost")
                                                .asDouble()
                                        / gramsOfPhosphorus
                                : run.number("/samples/0/" + id))
                .as(link + " " + id)
                .isCloseTo(value, withinPercentage(1e-4)));
    }

    @ParameterizedTest
    @CsvSource({"asm1, adm1", "adm1, asm1"})
    void theLibraryHoldsAFreshDerivation(String from, String to) throws IOException {
        Cli run = derive(EXAMPLES.resolve(from + "-" + to + ".csv"), from, to, EXAMPLES.resolve("elements.csv"));
        run.ok();
        assertThat(run.err()).isEmpty();
        assertThat(Files.readString(out())).isEqualTo(Cli.libraryText(from + "-" + to + "-cbim.xml"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void sludgeBecomesThePublishedFeed(String name) throws IOException {
        derive(published("asm1-to-adm1"), "asm1", "adm1", published("composition"))
                .ok();
        for (Object link : List.of("asm1-adm1-cbim", out())) {
            assertGives(link, sludge(name), example("interfaces-cbim.md", "| | S_su", name), 31500);
        }
    }

    @Test
    void digestedSludgeBecomesThePublishedReturn() throws IOException {
        derive(published("adm1-to-asm1"), "adm1", "asm1", published("composition"))
                .ok();
        for (Object link : List.of("adm1-asm1-cbim", out())) {
            assertGives(
                    link,
                    file(listed("interfaces-copp.md", "Example E", "Result:")),
                    listed("interfaces-cbim.md", "Computed, for input E", "## 5"),
                    1);
        }
    }

    @Test
    void primarySludgeFailsTheDirectionCheckAndWasteSludgePasses() throws IOException {
        Path conversions = EXAMPLES.resolve("asm1-adm1.csv");
        Path elements = EXAMPLES.resolve("elements.csv");
        String fault = "The direction check fails: S_IN is negative";
        Cli primary = derive(conversions, "asm1", "adm1", elements, "--samples", sludge("A"));
        assertThat(primary.exit()).isEqualTo(1);
        assertThat(primary.err()).contains("sample.csv, line 2: " + fault);
        assertThat(Cli.run("translate", "asm1-adm1-cbim", sludge("A")).err()).contains(fault);
        assertThat(Cli.run("check", "asm1-adm1-cbim", "--samples", sludge("A")).ok())
                .contains("for the sample at line 2: " + fault);
        assertThat(derive(conversions, "asm1", "adm1", elements, "--samples", sludge("B"))
                        .ok())
                .contains("all samples pass");
        assertThat(Cli.run("translate", "asm1-adm1-cbim", sludge("B")).err()).isEmpty();
    }

    /** With ? for the source-sinks and one main product, and the compositions from formulas and fractions too. */
    @ParameterizedTest
    @CsvSource({"asm1, adm1", "adm1, asm1"})
    void continuityGivesEveryPublishedCoefficient(String from, String to) throws IOException {
        List<String[]> table = rows(published(from + "-to-" + to));
        StringBuilder blanked = new StringBuilder("conversion,model,component,coefficient\n");
        for (String[] row : table) {
            boolean unknown = row[2].matches("S_(IC|IN|IP|H|H2O|O)")
                    ? !row[3].equals("-1")
                    : row[3].length() > 7 && !row[0].matches("[56]");
            blanked.append(String.join(",", row[0], row[1], row[2], unknown ? "?" : row[3]) + "\n");
        }
        Path conversions = Cli.write(
                folder,
                "blanked.csv",
                // The oxygen of anoxic growth is a small difference of these two, so they need all their digits.
                blanked.toString()
                        .replaceAll("1\\.49253\\d+", "1/0.67")
                        .replaceAll("0\\.17221\\d+", "0.33/(2.86*0.67)"));
        Path formulas = Cli.write(
                folder,
                "formulas.csv",
                Files.readString(EXAMPLES.resolve("elements.csv"))
                        + "asm1,S_IP,g P,HPO4-2\nasm1,S_H,g H,H+\nasm1,S_H2O,g H,H2O\n"
                        + "adm1,S_IP,kmol,HPO4^2-\nadm1,S_H,kmol,H+\nadm1,S_H2O,kmol,H2O\n");
        for (Path composition : List.of(published("composition"), formulas)) {
            Cli run = derive(conversions, from, to, composition, "--json");
            for (int i = 0; i < table.size(); i++) {
                assertThat(run.number("/coefficients/" + i + "/coefficient"))
                        .as(String.join(",", table.get(i)))
                        .isCloseTo(Double.parseDouble(table.get(i)[3]), withinPercentage(1e-4));
            }
            assertThat(run.json().findValues("solved"))
                    .filteredOn(JsonNode::asBoolean)
                    .hasSizeGreaterThan(table.size() / 2);
            assertThat(Cli.run("check", out()).exit()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S_aa S_IC phosphate protons water | S_aa S_IC protons water      | 'amino acids': the P balance cannot close
            S_aa S_IC phosphate protons water | S_aa phosphate protons water | 'amino acids': the C balance cannot close
            S_aa S_IC phosphate protons water | S_aa S_IC phosphate water    | the charge balance cannot close
            S_aa S_IC phosphate protons water | S_aa S_IC phosphate protons  | the H balance cannot close
            X_c S_IN S_IC                     | X_c S_IC                     | 'composites': the N balance cannot close
            ,asm1,S_O,?                       | ,asm1,S_O,-0.4               | 'aerobic': the COD balance cannot close
            X_I,0.9/1000                      | X_I,?                        | 'inerts' is underdetermined: it has 7 unknowns and 6
            ,asm1,S_ND,?                      | ,asm1,S_ND S_N2,?            | the cells of S_ND (asm1), S_N2 (asm1) open. Fix 1
            ammonium,asm1,S_NH,-1             | ammonium,asm1,S_NH,?         | it has no fixed entry
            autotrophs,asm1,X_BA              | autotrophs,asm1,X_P          | no conversion uses up X_BA
            typical,asm1,S_I,30               | 'more,asm1,X_P,-1;,asm1,X_BA,?;typical,asm1,S_I,30' | rates are underdetermined
            S_ALK,-1                          | S_ALKA,-1                    | Did you mean 'S_ALK'?
            ,adm1,S_IN,?                      | ,adm2,S_IN,?                 | 'adm2' is neither of the two models
            ,adm1,S_I S_IC                    | ,,S_I S_IC                   | both sides have a component S_I
            -1/Y                              | -1/Z                         | define 'Z'
            0.3/1000                          | 0,0003                       | it has 5 cells
            S_cat,S_IC                        | S_ac,S_IC                    | S_ac cannot be a copy
            """)
    void aFaultyTableIsRefusedWithItsCause(String before, String after, String message) throws IOException {
        String text = Files.readString(EXAMPLES.resolve("asm1-adm1.csv"));
        assertThat(text).contains(before);
        Path conversions = Cli.write(folder, "faulty.csv", text.replace(before, after.replace(';', '\n')));
        derive(conversions, "asm1", "adm1", EXAMPLES.resolve("elements.csv")).isRefusedWith("faulty.csv", message);
        assertThat(out()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.65,0.07   | 0.56,0.07  | the mass fractions sum to 0.91
            C6H12O6     | glucose    | 'glucose' is not a formula
            S_NO,,NO3-  | S_NO,,SO4  | holds none of that
            asm1,S_O,,  | asm1,S_X,, | S_O (asm1) has no composition
            alpha_P     | alpha_Q    | not an element
            """)
    void aFaultyCompositionIsRefusedWithItsCause(String before, String after, String message) throws IOException {
        String text = Files.readString(EXAMPLES.resolve("elements.csv"));
        derive(
                        EXAMPLES.resolve("asm1-adm1.csv"),
                        "asm1",
                        "adm1",
                        Cli.write(folder, "c.csv", text.replace(before, after)))
                .isRefusedWith(message);
    }
}
