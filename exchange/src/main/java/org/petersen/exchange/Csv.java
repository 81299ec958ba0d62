package org.petersen.exchange;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.petersen.internal.Numbers;
import org.petersen.internal.UserFiles;
import org.petersen.system.TimeSeries;

/** Writes comma-separated values, with numbers at full precision. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("[=+\\-@\t\r].+", Pattern.DOTALL);

    private Csv() {}

    /** Writes a series, with {@code time} as its first column. */
    public static void write(TimeSeries series, Path file) {
        UserFiles.write(file, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            write(series, writer);
            writer.flush();
        });
    }

    public static void write(TimeSeries series, Appendable out) throws IOException {
        List<String> names = series.names();
        out.append(row(Stream.concat(Stream.of("time"), names.stream()).toList()));
        for (int row = 0; row < series.rows(); row++) {
            out.append(Numbers.exact(series.time(row)));
            for (String name : names) {
                out.append(',').append(Numbers.exact(series.value(name, row)));
            }
            out.append('\n');
        }
    }

    /** One line. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
    public static String row(List<String> cells) {
        Object[] safe = cells.stream()
                .map(cell ->
                        FORMULA.matcher(cell).matches() && Numbers.parse(cell).isEmpty() ? "'" + cell : cell)
                .toArray();
        return FORMAT.format(safe) + "\n";
    }
}
