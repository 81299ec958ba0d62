package org.petersen.bsm.influent.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.petersen.internal.Numbers;

/** A row of one of this package's resources, which are columns set off by spaces under a header. */
record Row(List<String> header, List<String> cells) {
    static List<Row> read(String resource) {
        try (InputStream in = Objects.requireNonNull(Row.class.getResourceAsStream(resource), resource)) {
            List<List<String>> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(" +", -1)))
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(cells -> new Row(lines.get(0), cells))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String id() {
        return cells.get(0);
    }

    String text(String column) {
        return cells.get(header.indexOf(column));
    }

    /** NaN for a dash. */
    double number(String column) {
        return Numbers.parse(text(column)).orElse(Double.NaN);
    }
}
