package org.petersen.exchange;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.petersen.exchange.internal.text.CsvLine;
import org.petersen.internal.Numbers;
import org.petersen.internal.UserFiles;
import org.petersen.system.TimeSeries;

/** Writes comma-separated values, with numbers at full precision. */
public final class Csv {
    private Csv() {}

    /** Writes a series, with {@code time} as its first column. A file whose name ends in {@code .gz} is gzipped. */
    public static void write(TimeSeries series, Path file) {
        boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        UserFiles.write(file, plain -> {
            try (OutputStream out = packed ? new GZIPOutputStream(plain, 1 << 16) : plain) {
                for (Iterator<String> lines = lines(series).iterator(); lines.hasNext(); ) {
                    out.write(lines.next().getBytes(StandardCharsets.UTF_8));
                }
            }
        });
    }

    /** Writes the same text to a writer, which is neither flushed nor closed. */
    public static void write(TimeSeries series, PrintWriter out) {
        lines(series).forEach(out::print);
    }

    private static Stream<String> lines(TimeSeries series) {
        List<String> names = series.names();
        Stream<String> rows = IntStream.range(0, series.rows()).mapToObj(row -> {
            StringBuilder line = new StringBuilder(Numbers.exact(series.time(row)));
            names.forEach(name -> line.append(',').append(Numbers.exact(series.value(name, row))));
            return line.append('\n').toString();
        });
        return Stream.concat(
                Stream.of(CsvLine.of(
                        Stream.concat(Stream.of("time"), names.stream()).toList())),
                rows);
    }
}
