package org.petersen.tests.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.tests.Browser;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

class RunReportTest {
    private static final String SMALL =
            Outside.ROOT.resolve("examples/single-tank.json").toString();

    @TempDir
    Path folder;

    private Path report() {
        return folder.resolve("report.html");
    }

    /** The cells of the row that starts with this text. */
    private static List<String> row(Browser page, String section, String start) {
        List<String> cells = new ArrayList<>();
        page.evaluate(
                        "[...[...document.querySelectorAll('#%s tr')].find(row => row.textContent.startsWith('%s')).cells].map(cell => cell.textContent)"
                                .formatted(section, start))
                .forEach(cell -> cells.add(cell.asText()));
        return cells;
    }

    private static double number(String text) {
        return Double.parseDouble(text.replaceAll("\\h", "").replace('−', '-'));
    }

    @Test
    void theOfficialRunStandsBesideTheRingTest() throws Exception {
        Path dry = Outside.shared("bsm-data/bsm1/influent_dry.csv");
        Cli run = Cli.run("simulate", "bsm1", "--influent", dry, "--out", folder, "--json");
        run.ok();
        Browser page = Browser.openWithoutScripts(report()).isSound();
        // The ring test has ammonium above its limit for 62.5 % of the time, 7 times, and nitrogen 5 times.
        assertThat(page.texts(".verdict").get(0)).contains("2 of 5 limits exceeded", "ammonium 62.5", "total nitrogen");
        assertThat(page.texts("header .aside").get(0)).contains("influent influent_dry.csv");
        assertThat(row(page, "effluent", "BOD5")).contains("g O₂/m³");
        assertThat(row(page, "effluent", "Ammonium"))
                .startsWith("Ammonium", "g N/m³", "4", "4.76")
                .endsWith("62.5", "7");
        List<String> quality = row(page, "criteria", "Effluent quality");
        assertThat(number(quality.get(1))).isCloseTo(run.number("/criteria/EQI"), within(0.05));
        assertThat(quality.get(3)).isEqualTo("6690.1");
        assertThat(number(quality.get(4).replace(" %", "")))
                .isCloseTo(100 * (run.number("/criteria/EQI") / 6690.1049 - 1), within(1e-3));
        assertThat(page.texts("#comparison").get(0)).contains("BSM1, open loop, dry weather", "IWA Task Group");
        assertThat(page.texts("#criteria code")).contains("EQI").noneMatch(key -> key.startsWith("risk_"));
        List<String> rising = row(page, "risk", "Rising sludge");
        assertThat(number(rising.get(1))).isCloseTo(run.number("/criteria/risk_rising_mean"), within(0.005));
        assertThat(number(rising.get(3))).isCloseTo(run.number("/criteria/risk_rising_severe_percent"), within(0.05));
        assertThat(page.texts("#risk figcaption b"))
                .containsExactly("Bulking", "Foaming", "Rising sludge", "Any settling problem");
        assertThat(number(row(page, "balances", "In with").get(1)))
                .isCloseTo(run.number("/balances/COD/in"), within(0.5));
        assertThat(page.texts("#repeating-the-run").get(0))
                .contains(
                        "petersen simulate bsm1 --influent",
                        "Relative tolerance 0.0001",
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(dry))));
    }

    @Test
    void controllersHaveChartsAndCriteriaThatStayLegibleOnAPhone() {
        Cli run = Cli.run(
                "simulate",
                "bsm1-closed-loop",
                "--set",
                "protocol.runIn=0",
                "--set",
                "protocol.duration=2",
                "--set",
                "protocol.evaluateFrom=1",
                "--out",
                folder,
                "--json");
        run.ok();
        Browser page = Browser.open(report()).isSound().size(360, 740);
        assertThat(page.texts("header .findings li")).anyMatch(text -> text.contains("not comparable"));
        assertThat(page.texts("#comparison").get(0)).contains("not comparable");
        assertThat(page.texts("#assumptions li")).anyMatch(text -> text.contains("noise from the seeded generator"));
        assertThat(page.texts("#criteria th")).doesNotContain("Ring test");
        assertThat(page.texts("#control figcaption code"))
                .containsExactly("tank5.S_O", "oxygen", "tank2.S_NO", "nitrate");
        assertThat(number(
                        row(page, "control", "Integral of the absolute").get(2).split(" ", -1)[0]))
                .isCloseTo(run.number("/criteria/nitrate.IAE"), withinPercentage(0.5));
        assertThat(page.evaluate("""
                [...document.querySelectorAll('.plot text')].map(t => t.getBoundingClientRect())
                  .filter(r => r.height < 11 || r.left < 0 || r.right > 360).length""").asInt()).isZero();
        page.evaluate("document.querySelector('.flowsheet').focus()");
        assertThat(page.press("Tab").texts(".node:focus .name")).containsExactly("influent");
        assertThat(page.click(".node.controller").texts("tr:target").get(0)).contains("setpoint", "tank5.kla");
    }

    @Test
    void theCostsOfASteadyStateAddUpToItsIndex() {
        Cli run = Cli.run(
                "steady",
                "bsm2",
                "--set",
                "wastage.flow=100",
                "--set",
                "primary.correction=0.05",
                "--out",
                folder,
                "--json");
        run.ok();
        Browser page = Browser.open(report()).isSound();
        List<Double> costs =
                page.texts(".bars .number").stream().map(RunReportTest::number).toList();
        assertThat(page.texts(".bars th"))
                .anyMatch(term -> term.startsWith("Net heating"))
                .hasSize(8);
        assertThat(costs.stream().limit(7).mapToDouble(cost -> cost).sum())
                .isCloseTo(run.number("/criteria/OCI"), within(3.5));
        assertThat(page.texts("#comparison").get(0)).contains("differs from the library's bsm2 in", "wastage.flow");
        assertThat(folder.resolve("results.json")).hasContent(run.out());
    }

    @Test
    void aReportOf609DaysIsSmallAndKeepsAPeakOfOneSample() throws IOException {
        Path plant = Cli.write(folder, "long.json", """
                {"format": 1, "extends": "%s", "protocol": {"duration": 609},
                 "variables": {"noise": "sin(1000*time)", "spike": "noise + if(abs(time - 400.25) < 0.001, 70 - noise, 0)"}}
                """.formatted(SMALL.replace("\\", "/")));
        Cli.run("simulate", plant, "--out", folder, "--select", "spike,noise,tank,influent")
                .ok();
        assertThat(Files.size(report())).isLessThan(3_000_000);
        Browser page = Browser.open(report());
        assertThat(page.texts(".chart")).hasSizeGreaterThan(40);
        JsonNode peak = page.evaluate("""
                (() => {
                  const plot = document.querySelector('#selected-series .plot'), box = plot.querySelector('svg').viewBox.baseVal;
                  const [x, y] = plot.querySelector('.band').getAttribute('d').slice(1).split(' ')
                    .map(p => p.split(',').map(Number)).reduce((a, b) => b[1] < a[1] ? b : a);
                  const ticks = [...plot.querySelectorAll('text.y')].slice(0, -1).map(t => Number(t.textContent.replace('−', '-')));
                  return [609 * x / box.width, ticks.at(-1) - (ticks.at(-1) - ticks[0]) * y / box.height];
                })()""");
        assertThat(peak.get(0).asDouble()).isCloseTo(400.25, within(0.1));
        assertThat(peak.get(1).asDouble()).isCloseTo(70, within(0.1));
    }

    @Test
    void theSameRunGivesTheSameBytes() throws IOException {
        Cli.run("simulate", SMALL, "--set", "protocol.duration=1", "--out", folder)
                .ok();
        byte[] first = Files.readAllBytes(report());
        Cli.run("simulate", SMALL, "--set", "protocol.duration=1", "--out", folder)
                .ok();
        assertThat(report()).hasBinaryContent(first);
        assertThat(Browser.open(report()).texts(".verdict").get(0)).contains("Not judged");
    }

    @Test
    void textFromPlantFilesAndFileNamesStaysText() {
        String markup = "</title></style><script>window.ran = 1</script><img src=x onerror='window.ran = 1'>]]>&amp;";
        Path plant = Cli.write(folder, "<img src=x onerror='window.ran=1'>.json", """
                {"format": 1, "extends": "bsm1", "id": "javascript:window.ran=1", "name": "%1$s", "version": "%1$s",
                 "description": "%1$s \\u0001\\ud800", "citations": ["%1$s"], "reservations": ["%1$s"],
                 "protocol": {"runIn": 0, "duration": 0.5, "evaluateFrom": 0}}""".formatted(markup));
        Cli.run("simulate", plant, "--constant", "--out", folder).ok();
        Browser page = Browser.open(report()).isSound();
        assertThat(page.evaluate("[window.ran, document.querySelector('script, img, [onerror]')]"))
                .hasToString("[null,null]");
        assertThat(page.texts("h1")).containsExactly(markup);
        assertThat(page.texts("pre").get(0)).contains("<img src=x onerror='\\''window.ran=1'\\''>.json' --constant");
    }

    @Test
    void theReportTakesAStylesheetAndOverwritesNoInput() {
        Path style = Cli.write(folder, "firm.css", "h1 { color: rgb(1, 2, 3); }");
        Cli.run("steady", SMALL, "--out", folder, "--stylesheet", style).ok();
        assertThat(Browser.open(report())
                        .evaluate("getComputedStyle(document.querySelector('h1')).color")
                        .asText())
                .isEqualTo("rgb(1, 2, 3)");
        Cli.run("steady", SMALL, "--stylesheet", style).isRefusedWith("--stylesheet", "without --out");
        Cli.run("steady", "asm1", "--out", folder).isRefusedWith("--out", "a model");
        Path plant = Cli.write(folder, "results.json", Cli.libraryText("bsm1.json"));
        Cli.run("steady", plant, "--out", folder).isRefusedWith("results.json", "would be lost");
    }
}
