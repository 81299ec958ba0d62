package org.petersen.exchange.internal.text;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.petersen.internal.Numbers;

/** Writes one line of comma-separated values. */
public final class CsvLine {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("[=+\\-@\t\r].+", Pattern.DOTALL);

    private CsvLine() {}

    /** With its line end. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
    public static String of(List<String> cells) {
        Object[] safe = cells.stream()
                .map(cell ->
                        FORMULA.matcher(cell).matches() && Numbers.parse(cell).isEmpty() ? "'" + cell : cell)
                .toArray();
        return FORMAT.format(safe) + "\n";
    }
}
