package org.petersen.tests.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.InputException;
import org.petersen.exchange.InfluentFile;
import org.petersen.internal.Limits;
import org.petersen.library.Library;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;

/** Tables and JSON past each limit, in one JVM with a heap of 512 MB. */
class ReaderLimitsTest {
    @TempDir
    Path folder;

    private final Map<Path, String> refusals = new LinkedHashMap<>();

    /** Prints a line for each file. Those named in.* are read as influents. */
    public static void main(String[] files) {
        for (String name : files) {
            Path file = Path.of(name);
            try {
                Object read =
                        file.getFileName().toString().startsWith("in.") ? InfluentFile.read(file) : Library.open(file);
                System.out.println(file + " was read as " + read.getClass());
            } catch (InputException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void eachLimitIsRefusedInWords() throws IOException {
        tables();
        workbooks();
        matFiles();
        json();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                ReaderLimitsTest.class.getName()));
        refusals.keySet().forEach(file -> command.add(file.toString()));
        Outside.Output output = Outside.run(command);
        List<String> lines = output.text().lines().toList();
        assertThat(lines).as(output.text()).hasSize(refusals.size());
        List<String> expected = List.copyOf(refusals.values());
        IntStream.range(0, lines.size()).forEach(i -> assertThat(lines.get(i)).contains(expected.get(i)));
    }

    private Path file(String name, String refusal) {
        refusals.put(folder.resolve(name), refusal);
        return folder.resolve(name);
    }

    /** Gzip members may follow each other, so one that is packed once can stand many times. */
    private void gzip(String name, String head, String block, int times, String refusal) throws IOException {
        try (OutputStream out = Files.newOutputStream(file(name, refusal))) {
            out.write(packed(head));
            byte[] member = packed(block);
            for (int i = 0; i < times; i++) {
                out.write(member);
            }
        }
    }

    private static byte[] packed(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private void tables() throws IOException {
        String megabyte = "1,2\n".repeat(1 << 18);
        gzip("in.bomb.gz", "t,Q\n", megabyte, 1000, "larger than " + Limits.FILE_MEGABYTES + " MB");
        gzip("in.large.gz", "t,Q\n", megabyte, 129, "larger than " + Limits.TABLE_MEGABYTES + " MB");
        gzip(
                "in.cells.gz",
                "t" + ",Q".repeat(15) + "\n",
                ("1" + ",2".repeat(15) + "\n").repeat(1 << 15),
                127,
                Limits.TABLE_CELLS + " cells");
        gzip("in.texts.gz", "t,Q\n" + "1,2\n".repeat(99), "a,b\n".repeat(1 << 18), 9, "cells of text");
        gzip("in.title.gz", "", "title\n".repeat(2000), 1, "no row of numbers in its first");
        gzip("in.line.gz", "t,Q\n", "1,".repeat(1 << 19), 100, Limits.ROW_CHARACTERS + " characters");
        gzip("in.quote.gz", "t,Q\n1,\"", megabyte, 100, Limits.ROW_CHARACTERS + " characters");
        gzip("in.wide.gz", "", "1,".repeat(20_000) + "\n", 3, Limits.TABLE_COLUMNS + " cells");
        gzip("large.csv.gz", "", megabyte, 17, "larger than " + Limits.MATRIX_MEGABYTES + " MB");
        gzip("cells.csv.gz", "", megabyte, 2, Limits.MATRIX_CELLS + " cells");
    }

    private void zip(String name, String part, String block, int times, String refusal) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file(name, refusal)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(part));
            byte[] bytes = block.getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i < times; i++) {
                zip.write(bytes);
            }
        }
    }

    private void workbooks() throws IOException {
        String cells = "<c/>".repeat(1 << 18);
        zip("in.large.xlsx", "xl/worksheets/sheet1.xml", cells, 129, "more than " + Limits.TABLE_MEGABYTES + " MB");
        zip("in.styles.xlsx", "xl/styles.xml", cells, 5, "tags and attributes");
        zip("in.cell.xlsx", "xl/worksheets/sheet1.xml", "x".repeat(1 << 20), 2, "characters in one cell");
        zip("cells.xlsx", "xl/worksheets/sheet1.xml", cells, 5, "tags and attributes");
    }

    private void matFiles() throws IOException {
        Array nested = Mat5.newScalar(1);
        for (int i = 0; i <= Limits.MAT_DEPTH; i++) {
            nested = Mat5.newCell(1, 1).set(0, nested);
        }
        Mat5.writeToFile(
                Mat5.newMatFile().addArray("x", nested),
                file("in.deep.mat", "inside each other").toFile());
        // Arrays that claim more than they hold: of doubles (class 6), and of cells (class 1).
        Files.write(file("in.claim.mat", "larger than " + Limits.TABLE_MEGABYTES + " MB"), claim(6));
        Files.write(file("in.cells.mat", Limits.MAT_ARRAYS + " arrays"), claim(1));
    }

    private static byte[] claim(int type) {
        ByteBuffer file = ByteBuffer.allocate(184).order(ByteOrder.LITTLE_ENDIAN);
        file.put("MATLAB 5.0 MAT-file".getBytes(StandardCharsets.US_ASCII)).position(124);
        file.putShort((short) 0x100).put((byte) 'I').put((byte) 'M');
        IntStream.of(14, 48, 6, 8, type, 0, 5, 8, 10_000_000, 20, 0x10001, 'x', 9, 1_600_000_000)
                .forEach(file::putInt);
        return file.array();
    }

    private void json() throws IOException {
        String plant = "{\"format\": 1, ";
        gzip("large.json.gz", plant, " ".repeat(1 << 20), 17, "larger than " + Limits.JSON_MEGABYTES + " MB");
        Files.writeString(file("deep.json", "brackets inside each other"), plant + "\"units\": " + "[".repeat(100_000));
        Files.writeString(file("key.json", "longer than"), plant + "\"" + "k".repeat(100_000) + "\": 1}");
        String many = plant + "\"citations\": [" + "0,".repeat(300_000) + "0]";
        Files.writeString(
                file("many.json", Limits.JSON_VALUES + " values"), many + ", \"units\": [" + "0,".repeat(300_000));
        Cli.write(folder, "base.json", many + "}");
        Files.writeString(file("sum.json", "with what it extends"), many + ", \"extends\": \"base.json\"}");
        Cli.write(folder, "b.json", plant + "\"extends\": \"a.json\"}");
        Files.writeString(file("a.json", "in a circle: "), plant + "\"extends\": \"b.json\"}");
        for (int i = 0; i <= Limits.EXTENSION_DEPTH; i++) {
            Cli.write(folder, "p" + i + ".json", plant + "\"extends\": \"p" + (i + 1) + ".json\"}");
        }
        file("p0.json", "more than " + Limits.EXTENSION_DEPTH + " deep");
        String times = IntStream.rangeClosed(0, Limits.SCHEDULE_TIMES)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(",", "[", "]"));
        Files.writeString(
                file("schedule.json", Limits.SCHEDULE_TIMES + " times"),
                plant + "\"models\": {}, \"units\": {}, \"controls\": {\"s\": {\"type\": \"schedule\", \"times\": "
                        + times + ", \"values\": " + times + "}}}");
    }
}
