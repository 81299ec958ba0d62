package org.petersen.bsm.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.petersen.internal.Ordered;
import org.petersen.plant.Influent;
import org.petersen.system.TimeSeries;

/** Recognises the Task Group's influents and sensor noise by their content. */
final class OfficialTables {
    private static final String NOISE = "noise";
    private static final Fingerprint ZERO = new Fingerprint(0, 0, 0);
    private static final Map<String, List<Map<String, String>>> TABLES = rows("fingerprints.csv").stream()
            .collect(Collectors.groupingBy(row -> Ordered.get(row, "table"), LinkedHashMap::new, Collectors.toList()));

    private OfficialTables() {}

    /** The name of the official influent that this is, if it is one. */
    static Optional<String> name(Influent influent) {
        return TABLES.keySet().stream()
                .filter(name -> !name.equals(NOISE) && is(influent.series(), Ordered.get(TABLES, name)))
                .findFirst();
    }

    private static boolean is(TimeSeries series, List<Map<String, String>> table) {
        Map<String, Fingerprint> official = new HashMap<>();
        table.forEach(row -> official.put(Ordered.get(row, "column"), fingerprint(row)));
        int days = Integer.parseInt(Ordered.get(table.get(0), "days"));
        Function<String, String> quantity = column -> column.substring(column.indexOf('.') + 1);
        return series.names().stream().map(quantity).toList().containsAll(official.keySet())
                && series.names().stream()
                        .allMatch(column -> Fingerprint.of(series, column, days, 96)
                                .matches(official.getOrDefault(quantity.apply(column), ZERO)));
    }

    /** Only the channels that the ring test uses are looked at. A longer table would be repeated later. */
    static boolean isNoise(TimeSeries series) {
        return Ordered.get(TABLES, NOISE).stream().allMatch(row -> {
            int channel = Integer.parseInt(Ordered.get(row, "column"));
            int days = Integer.parseInt(Ordered.get(row, "days"));
            return channel <= series.names().size()
                    && series.time(series.rows() - 1) < days + 1e-4
                    && Fingerprint.of(series, series.names().get(channel - 1), days, 1440)
                            .matches(fingerprint(row));
        });
    }

    private static Fingerprint fingerprint(Map<String, String> row) {
        ToDoubleFunction<String> number = key -> Double.parseDouble(Ordered.get(row, key));
        return new Fingerprint(
                number.applyAsDouble("mean"), number.applyAsDouble("echo"), number.applyAsDouble("size"));
    }

    /** The rows of a resource of this package, by their headers. */
    static List<Map<String, String>> rows(String resource) {
        try (InputStream in = Objects.requireNonNull(OfficialTables.class.getResourceAsStream(resource), resource)) {
            List<List<String>> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(";", -1)))
                    .toList();
            List<Map<String, String>> rows = new ArrayList<>();
            for (List<String> line : lines.subList(1, lines.size())) {
                Map<String, String> row = new LinkedHashMap<>();
                IntStream.range(0, line.size())
                        .forEach(i -> row.put(lines.get(0).get(i), line.get(i)));
                rows.add(row);
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
