package org.petersen.bsm.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.petersen.internal.Numbers;

/** A row of one of this module's own tables: columns under a header, set off by semicolons in CSV and else by spaces. */
public record ResourceRow(List<String> header, List<String> cells) {
    /** Of a resource in the package of the owner. */
    public static List<ResourceRow> read(Class<?> owner, String resource) {
        String separator = resource.endsWith(".csv") ? ";" : " +";
        List<List<String>> lines = lines(owner, resource).stream()
                .map(line -> List.of(line.split(separator, -1)))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> new ResourceRow(lines.get(0), cells))
                .toList();
    }

    /** Without those that are comments. */
    static List<String> lines(Class<?> owner, String resource) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its first cell. */
    public String id() {
        return cells.get(0);
    }

    public String text(String column) {
        return cells.get(header.indexOf(column));
    }

    /** NaN for a dash. */
    public double number(String column) {
        return Numbers.parse(text(column)).orElse(Double.NaN);
    }
}
