package org.petersen.tests.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.exchange.InfluentFile;
import org.petersen.exchange.NoiseFile;
import org.petersen.internal.UserFiles;
import org.petersen.library.Library;
import org.petersen.plant.Influent;
import org.petersen.plant.Noise;
import org.petersen.plant.Plant;
import org.petersen.system.TimeSeries;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

@Isolated("It changes the default locale and time zone")
class InfluentFormsTest {
    private static final Plant BSM1 = Library.plant("bsm1");
    private static final String SHORT =
            "0\t60\t30\t200\t50\t31\t29\t6\t11\t18000\n1\t70\t30\t200\t50\t31\t29\t6\t11\t19000\n";

    @TempDir
    Path folder;

    private Influent read(String text, Plant plant) {
        return InfluentFile.read(Cli.write(folder, "in.txt", text)).into(plant);
    }

    @Test
    void theOriginalFilesGiveTheResultsOfTheirCleanTwins() throws IOException {
        Path data = Outside.shared("bsm-data");
        Plant bsm2 = Library.plant("bsm2").with("protocol.evaluateFrom", 5).with("protocol.duration", 10);
        Map<Path, Result> twins = new HashMap<>();
        try (Stream<Path> files = Files.list(data.resolve("original-formats"))) {
            List<Path> originals = files.sorted().toList();
            assertThat(originals).hasSizeGreaterThanOrEqualTo(5);
            for (Path original : originals) {
                boolean whole = original.getFileName().toString().contains("bsm2");
                Plant plant = whole ? bsm2 : BSM1;
                Result twin = twins.computeIfAbsent(
                        data.resolve(whole ? "bsm2/influent_constant.csv" : "bsm1/influent_dry.csv"),
                        clean -> run(plant, clean));
                Result result = run(plant, original);
                for (String key : List.of("EQI", "OCI")) {

                    assertThat(result.criterion(key))
                            .as("%s of %s", key, original)
                            .isCloseTo(twin.criterion(key), withinPercentage(0.01));
                }
            }
        }
    }

    private static Result run(Plant plant, Path file) {
        return Benchmark.of(plant).influent(InfluentFile.read(file).into(plant)).run();
    }

    @Test
    void eachLayoutPutsItsColumnsInTheirPlaces() {
        String components = "0 1 2 3 4 5 6 7 8 9 10 11 12 13 ";
        Map<String, String> layouts = Map.of(
                "0 2 5 4 3 10 1 11 12 18000",
                "the short BSM1 layout",
                components + "18000",
                "the BSM1 layout without TSS",
                components + "14 18000",
                "the BSM1 layout:",
                components + "14 18000 17 0 0 0 0 0",
                "the BSM2 layout");
        layouts.forEach((row, name) -> {
            Influent influent = read("Made by the sampler\n" + row, Library.plant("bsm2"));
            TimeSeries series = influent.series();
            assertThat(Stream.of("S_I", "S_S", "X_I", "X_S", "X_BH", "S_NH", "S_ND", "X_ND", "flow")
                            .map(id -> series.value("influent." + id, 0)))
                    .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 10.0, 11.0, 12.0, 18000.0);
            assertThat(series.value("influent.S_ALK", 0)).isEqualTo(name.contains("short") ? 7 : 13);
            assertThat(series.value("influent.temperature", 0)).isEqualTo(name.contains("BSM2") ? 17 : 14.8580800598);
            assertThat(influent.notes()).singleElement().asString().contains(name);
        });
        assertThatThrownBy(() -> read("0,1,2,3,4,5,,7,8,9,10,11,12,13,14,18000", BSM1))
                .hasMessageContaining("column 'XBA': the value is missing");
        assertThat(read("t SI SS XI XS XBH SNH SND XND Q\n" + SHORT, BSM1)
                        .series()
                        .value("influent.S_I", 0))
                .as("under a header with other separators")
                .isEqualTo(60);
        assertThatThrownBy(() -> read("0 1 2\n1 2 3", BSM1)).hasMessageContaining("its 3 columns have no header");
        assertThatThrownBy(() -> read(SHORT + "2 70 30 200 50 31 29 6 19000".replace(' ', '\t'), BSM1))
                .hasMessageContaining("line 3: the row is short");
    }

    @Test
    void aLayoutOfAsm1IsNotTakenForAnotherModel() {
        Path plant = Cli.write(folder, "p.json", """
                {"format": 1, "models": {"m": {"source": "asm3"}}, "units": {
                  "influent": {"type": "influent", "model": "m", "flow": 1}, "out": {"type": "outlet", "in": "influent"}}}
                """);
        assertThatThrownBy(() -> read(SHORT, (Plant) Library.open(plant))).hasMessageContaining("asm3 has no SND");
    }

    @Test
    void whatWasAssumedIsOnStandardErrorAndInTheRecord() throws IOException {
        Path out = folder.resolve("out");
        Cli run = simulate(Cli.write(folder, "in.txt", SHORT), "--out", out);
        run.ok();
        String[] said = {"taken as the short BSM1 layout: time, SS, XBH", "no column for S_ALK. It is 7 mol HCO3/m3"};
        assertThat(run.err()).containsOnlyOnce(said[0]).containsOnlyOnce(said[1]);
        assertThat(run.out()).doesNotContain(said);
        try (Stream<Path> files = Files.list(out)) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(json|html)")))
                    .hasSize(2)
                    .allSatisfy(record -> assertThat(Files.readString(record)).contains(said));
        }
    }

    private static Cli simulate(Path influent, Object... more) {
        Stream<Object> common = Stream.of(
                "simulate",
                "bsm1",
                "--influent",
                influent,
                "--set",
                "protocol.runIn=0",
                "--set",
                "protocol.evaluateFrom=0",
                "--set",
                "protocol.duration=1");
        return Cli.run(Stream.concat(common, Stream.of(more)).toArray());
    }

    @Test
    void unitsAreConvertedAndOddValuesAreQuestioned() {
        String header = "t;SI;SS;XI;XS;XBH;SNH;SND;XND;Q;T\n";
        Plant bsm2 = Library.plant("bsm2");
        Influent stated = read(header + "h;g/l;;;;;mg N/l;;;l/s;K\n12;0,03;1;1;1;1;25;1;1;250;288,15", bsm2);
        assertThat(stated.series().time(0)).isEqualTo(0.5);
        assertThat(Stream.of("S_I", "S_NH", "flow", "temperature")
                        .map(id -> stated.series().value("influent." + id, 0)))
                .containsExactly(30.0, 25.0, 21600.0, 15.0);
        assertThat(stated.notes()).hasSize(4).anyMatch(note -> note.contains("'Q' was converted from l/s to m3/d"));
        assertThat(read(header + "0;1;1;1;1;1;1;1;1;800;15", bsm2).warnings())
                .anyMatch(warning -> warning.contains("mean flow is 800 m3/d"));
        assertThatThrownBy(() -> read(header + "0;1;1;1;1;1;1;1;1;20000;288", bsm2))
                .hasMessageContaining("line 2, column 'T': water is not at 288 degC");
    }

    @Test
    void valuesThatSuggestAFailedSensorOrAnotherColumnAreQuestioned() {
        String rows =
                "t SI SS XI XS XBH SNH SND XND Zulauf\n0 30 70 50 200 30 30 7 10 2e4\n1 30 70 50 200 30 %s 7 10 2e4\n2 30 70 50 200 30 30 7 10 2e4";
        assertThat(read(rows.formatted("60"), BSM1).warnings()).allMatch(warning -> warning.contains("no column for"));
        assertThat(read(rows.formatted("999"), BSM1).warnings())
                .anyMatch(warning -> warning.contains("'SNH' is mostly near 30, but 999 in line 3"));
        assertThatThrownBy(() -> read(rows.formatted("-9999"), BSM1))
                .hasMessageContaining("line 3, column 'SNH': -9999 marks a missing value");
        assertThat(read(rows.formatted("30").replace(" 200 ", " 0.2 "), BSM1).warnings())
                .anyMatch(warning -> warning.contains("XS 0.2 against 202. If they are in other units"));
        assertThat(read("0 30 70 50 200 30 30 7 10 2e4", BSM1).warnings())
                .anyMatch(warning -> warning.contains("XS 50 against 202") && warning.contains("another order"));
        Cli failed = simulate(Cli.write(folder, "in.txt", rows.formatted("30").replace("2e4", "20")));
        assertThat(failed.err()).containsSubsequence("warning: ", "its mean flow is 20 m3/d", "error: ");
    }

    @Test
    void noiseNeedsNoHeaderAndKeepsTheNumbersOfItsChannels() {
        for (String text : List.of("0 1 2\n0.5 3 4", "n2,n1,time (h)\n2,1,0\n4,3,12", ",t,n1,n2\n0,0,1,2\n1,0.5,3,4")) {
            Noise read = NoiseFile.read(Cli.write(folder, "n.txt", text));
            assertThat(read.notes()).hasSize(text.contains("(h)") ? 1 : 0);
            TimeSeries noise = read.series();
            assertThat(noise.times()).containsExactly(0, 0.5);
            assertThat(noise.column("n1")).containsExactly(1, 3);
            assertThat(noise.column("n2")).containsExactly(2, 4);
        }
    }

    @Test
    void aRowOfTotalsAmongSamplesIsPointedOut() {
        String row = ",30,1,2000,100,5000,300,900,0.5,10,2,0.7,7,4\n";
        Path samples = Cli.write(
                folder, "s.csv", "site,SI,SS,XI,XS,XBH,XBA,XP,SO,SNO,SNH,SND,XND,SALK\nnorth" + row + "Total" + row);
        assertThat(Cli.run("translate", "asm1-adm1", samples).err())
                .contains("line 3: this looks like a row of totals");
    }

    @Test
    void conversionsMayHaveRemarksAndTheirColumnsInAnyOrder() {
        Path elements = Outside.ROOT.resolve("examples/derive/elements.csv");
        List<String> rows = List.of(
                "conversion,model,component,coefficient",
                "id,mine,,",
                "parameter,f,2,",
                "a,asm1,S_NH,-f",
                ",adm1,S_IN,?",
                "stripped,asm1,S_I S_S X_I X_S X_BH X_BA X_P S_O S_NO S_ND X_ND S_ALK,");
        Stream<UnaryOperator<String>> forms = Stream.of(row -> row, row -> row + ",Remarks", row -> {
            List<String> cells = Arrays.asList(row.split(",", -1));
            Collections.reverse(cells);
            return String.join(",", cells);
        });
        assertThat(forms.map(form -> {
                            Path file = Cli.write(
                                    folder,
                                    "c.csv",
                                    String.join("\n", rows.stream().map(form).toList()));
                            Cli.run(
                                            "derive",
                                            file,
                                            "--from",
                                            "asm1",
                                            "--to",
                                            "adm1",
                                            "--composition",
                                            elements,
                                            "--out",
                                            folder.resolve("c.xml"))
                                    .ok();
                            return new String(UserFiles.read(folder.resolve("c.xml")), StandardCharsets.UTF_8);
                        })
                        .distinct())
                .singleElement()
                .asString()
                .contains("id=\"mine\"");
    }

    /** The dates span the start of summer time in Berlin, and Turkish has decimal commas and another small letter for I. */
    @Test
    void outputIsTheSameInEveryLocaleAndTimeZone() throws IOException {
        Path influent = Cli.write(folder, "in.csv", """
                TIME,SI,SS,XI,XS,XBH,SNH,SND,XND,Q (L/MIN)
                31-MAR-2024 00:00,30,69.5,51.2,202.3,28.2,31.5,6.9,10.6,12500.5
                31-MAR-2024 12:00,30,60.5,51.2,202.3,28.2,31.5,6.9,10.6,14000.5
                01-APRIL-2024 00:00,30,69.5,51.2,202.3,28.2,31.5,6.9,10.6,12500.5
                """);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Map<String, String> plain = outputs(influent, "en-US", "UTC");
            assertThat(outputs(influent, "tr-TR", "Europe/Berlin")).isEqualTo(plain);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    private Map<String, String> outputs(Path influent, String locale, String zone) throws IOException {
        Locale.setDefault(Locale.forLanguageTag(locale));
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        Map<String, String> outputs = new TreeMap<>();
        Cli run = simulate(influent);
        outputs.put("simulate", run.ok().replaceAll("[\\d.]+ s\\b", "") + run.err());
        Path samples =
                Cli.write(folder, "s.csv", "SI,SS,XI,XS,XBH,XBA,XP,SO,SNO,SNH,SND,XND,SALK\n" + "1.5,".repeat(13));
        outputs.put("translate", Cli.run("translate", "asm1-adm1", samples).ok());
        for (String form : List.of("csv", "json", "xlsx", "xml", "py")) {
            Path file = folder.resolve("model." + form);
            Cli.run("convert", "asm1", file).ok();
            outputs.put(form, Arrays.toString(Files.readAllBytes(file)));
            outputs.put(
                    "check " + form,
                    form.equals("py") ? "" : Cli.run("check", file).ok());
        }
        return outputs;
    }
}
