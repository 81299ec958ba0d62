package org.petersen.tests.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.InputException;
import org.petersen.exchange.ConversionsFile;
import org.petersen.exchange.InfluentFile;
import org.petersen.exchange.MatrixFile;
import org.petersen.exchange.NoiseFile;
import org.petersen.library.Library;
import org.petersen.plant.Plant;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.system.TimeSeries;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** A damaged file is read or refused, and never ends in another exception. -Dfuzz.scale=N makes N times as many. */
class ReaderFuzzTest {
    private static final int SCALE = Integer.getInteger("fuzz.scale", 1);
    private static final long SEED = Long.getLong("fuzz.seed", 1);

    private static final List<String> CELLS = List.of(
            "",
            " ",
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "#",
            "%",
            "(",
            ")",
            "[",
            "-",
            "1e308",
            "-1e308",
            "1e-320",
            "NaN",
            "0",
            "-1",
            "1,5",
            "1.234",
            "t",
            "T",
            "time",
            "date",
            "Q (l/s)",
            "t_h",
            "K",
            "m3/h",
            "2024-01-01",
            "12:00",
            "31/12/99 23:59",
            "1 Jan 0",
            "99999999999",
            "?",
            "=A1",
            "1/0",
            "x^",
            "\u00b0C",
            "\0");
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "0",
            "-1",
            "1e308",
            "1e999",
            "0.5",
            "201",
            "\"\"",
            "\" \"",
            "[]",
            "{}",
            "[[1]]",
            "[null]",
            "{\"\": 1}",
            "{\"a\": {\"b\": null}}",
            "\"1/0\"",
            "\"0/0\"",
            "\"time\"",
            "\"tank1.kla\"",
            "\"a.b.c\"",
            "\".\"",
            "\"asm3\"",
            "\"adm1\"",
            "\"bsm1\"",
            "\"asm1-adm1\"",
            "\"in.json\"",
            "\"\\u0000\"",
            "\"sensor\"",
            "\"schedule\"",
            "\"pump\"",
            "\"lag\"",
            "\"interface\"",
            "\"extends\"",
            "\"in\"",
            "\"model\"",
            "\"layers\"",
            "\"initial\"");

    @TempDir
    Path folder;

    private void fuzz(String name, List<byte[]> seeds, List<String> words, int cases, Consumer<Path> reader)
            throws IOException {
        Random random = new Random(SEED);
        Map<String, String> crashes = new TreeMap<>();
        int read = 0;
        for (int i = 0; i < cases * SCALE; i++) {
            byte[] content = Mutations.of(Mutations.pick(random, seeds), words, random);
            Path file = Files.write(folder.resolve(name), content);
            try {
                reader.accept(file);
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage()).isNotBlank();
            } catch (RuntimeException | StackOverflowError e) {
                String where = Arrays.stream(e.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.petersen"))
                        .limit(3)
                        .toList()
                        .toString();
                crashes.putIfAbsent(where, "case " + i + ": " + e);
            }
        }
        assertThat(crashes).isEmpty();
        assertThat(read).as("files that got past the parser").isBetween(cases * SCALE / 100, cases * SCALE - 1);
    }

    private static List<byte[]> bytes(String... texts) {
        return Stream.of(texts)
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    private static void readInfluent(Path file, Plant plant) {
        TimeSeries series = InfluentFile.read(file).into(plant).series();
        assertThat(Stream.concat(
                                Stream.of(series.times()),
                                series.names().stream().map(series::column))
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(Double::isFinite))
                .isTrue();
    }

    @Test
    void tables() throws IOException {
        Plant plant = Library.plant("bsm2");
        String names = "SI,SS,XI,XS,XBH,SNH,SND,XND,";
        String row = "30,69.5,51,202,28,31,7,10,18446";
        List<byte[]> seeds = bytes(
                "Dry\nt," + names + "Q\nh,,,,,,mg/l,,,l/s\n0," + row + "\n1," + row + "\n2," + row + "\n",
                ("Date,Time," + names + "Q [m3/h]\n01/02/2024,23:00," + row + "\n02/02/2024,0:00," + row + "\n")
                        .replace(',', ';')
                        .replace('.', ','),
                ("time," + names + "Q\n2024-01-01 10:00," + row + "\n2024-01-01 11:00," + row + "\n").replace(',', ' '),
                ("# Dry\n0," + row + "\n0.5," + row + "\n1," + row + "\n").replace(',', '\t'),
                "\"date\"," + names + "\"Q\",T\n45000," + row + ",15\n45000.5," + row + ",16\n");
        fuzz("in.csv", seeds, CELLS, 800, file -> readInfluent(file, plant));
        fuzz("noise.csv", bytes("time,n1,n2\n0,1,-1\n0.1,0.5,2\n", "0 1\n0.1 2\n"), CELLS, 300, NoiseFile::read);
    }

    @Test
    void matFiles() throws IOException {
        Matrix matrix = Mat5.newMatrix(2, 10);
        matrix.setDouble(1, 0, 1);
        Path file = folder.resolve("seed.mat");
        try (Sink sink = Sinks.newStreamingFile(file.toFile())) {
            Mat5.newWriter(sink)
                    .setDeflateLevel(0)
                    .writeMat(Mat5.newMatFile()
                            .addArray("s", Mat5.newStruct().set("x", matrix))
                            .addArray("c", Mat5.newCell(1, 1).set(0, Mat5.newString("time"))));
        }
        Plant plant = Library.plant("bsm1");
        fuzz("in.mat", List.of(Files.readAllBytes(file)), CELLS, 300, damaged -> readInfluent(damaged, plant));
    }

    @Test
    void matricesAndConversions() throws IOException {
        Path table = Cli.write(
                folder, "m.csv", "process,S,X,O,rate\ngrowth,-1/Y,1,?,mu*S*X\ndecay,,-1,-1,b*X\nCOD,1,1,-1\n");
        Path json = folder.resolve("m.json");
        Path full = folder.resolve("full.csv");
        MatrixFile.write(MatrixFile.read(table), json);
        MatrixFile.write(MatrixFile.read(table), full);
        fuzz("matrix.csv", List.of(Files.readAllBytes(table), Files.readAllBytes(full)), CELLS, 150, MatrixFile::read);
        fuzz("model.json", List.of(Files.readAllBytes(json)), VALUES, 150, Library::open);
        Path examples = Outside.ROOT.resolve("examples/derive");
        fuzz(
                "conversions.csv",
                List.of(Files.readAllBytes(examples.resolve("asm1-adm1.csv"))),
                CELLS,
                15,
                file -> ConversionsFile.derive(
                        file,
                        Library.model("asm1"),
                        Library.model("adm1"),
                        Optional.of(examples.resolve("elements.csv"))));
    }

    @Test
    void plantFiles() throws IOException {
        List<byte[]> seeds =
                new ArrayList<>(bytes(Cli.libraryText("bsm1-closed-loop.json"), Cli.libraryText("bsm1-lt.json")));
        for (String example : List.of("single-tank", "bsm1-lt-faults", "bsm1-delay", "bsm1-ammonium-control")) {
            seeds.add(Files.readAllBytes(Outside.ROOT.resolve("examples/" + example + ".json")));
        }
        fuzz("in.json", seeds, VALUES, 300, file -> {
            if (Library.open(file) instanceof Plant plant) {
                PlantEquations.of(plant);
            }
        });
    }
}
