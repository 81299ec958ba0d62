package org.petersen.tests.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.petersen.tests.Cli;

/** The CSV that a program printed. */
final class Printed {
    final List<String> header;
    private final List<String[]> rows;

    Printed(Cli run) {
        List<String[]> lines = run.ok().lines().map(line -> line.split(",")).toList();
        header = List.of(lines.get(0));
        rows = lines.subList(1, lines.size());
    }

    double[] column(String name) {
        assertThat(header).contains(name);
        int place = header.indexOf(name);
        return rows.stream().mapToDouble(row -> number(row[place])).toArray();
    }

    /** To 1e-5 of each value, or where that has run out, 1e-8 of the column's greatest. */
    void agrees(String name, double... expected) {
        double[] found = column(name);
        double greatest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(found).as(name).hasSameSizeAs(expected);
        for (int row = 0; row < found.length; row++) {
            assertThat(found[row])
                    .as("%s in row %d", name, row)
                    .isCloseTo(expected[row], within(1e-5 * Math.abs(expected[row]) + 1e-8 * greatest + 1e-14));
        }
    }

    private static double number(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return word.endsWith("nan") ? Double.NaN : Double.parseDouble(word.replaceFirst("inf.*", "Infinity"));
    }
}
