package org.petersen.bsm.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.petersen.internal.Ordered;
import org.petersen.plant.Influent;
import org.petersen.system.TimeSeries;

/** Recognises the Task Group's influents and sensor noise by their content. */
final class OfficialTables {
    private static final String NOISE = "noise";
    private static final Fingerprint ZERO = new Fingerprint(0, 0, 0);
    private static final Map<String, List<ResourceRow>> TABLES =
            ResourceRow.read(OfficialTables.class, "fingerprints.csv").stream()
                    .collect(Collectors.groupingBy(row -> row.text("table"), LinkedHashMap::new, Collectors.toList()));

    private OfficialTables() {}

    /** The name of the official influent that this is, if it is one. */
    static Optional<String> name(Influent influent) {
        return TABLES.keySet().stream()
                .filter(name -> !name.equals(NOISE) && is(influent.series(), Ordered.get(TABLES, name)))
                .findFirst();
    }

    private static boolean is(TimeSeries series, List<ResourceRow> table) {
        Map<String, Fingerprint> official = new HashMap<>();
        table.forEach(row -> official.put(row.text("column"), fingerprint(row)));
        int days = Integer.parseInt(table.get(0).text("days"));
        Function<String, String> quantity = column -> column.substring(column.indexOf('.') + 1);
        return series.names().stream().map(quantity).toList().containsAll(official.keySet())
                && series.names().stream()
                        .allMatch(column -> Fingerprint.of(series, column, days, 96)
                                .matches(official.getOrDefault(quantity.apply(column), ZERO)));
    }

    /** Only the channels that the ring test uses are looked at. A longer table would be repeated later. */
    static boolean isNoise(TimeSeries series) {
        return Ordered.get(TABLES, NOISE).stream().allMatch(row -> {
            int channel = Integer.parseInt(row.text("column"));
            int days = Integer.parseInt(row.text("days"));
            return channel <= series.names().size()
                    && series.time(series.rows() - 1) < days + 1e-4
                    && Fingerprint.of(series, series.names().get(channel - 1), days, 1440)
                            .matches(fingerprint(row));
        });
    }

    private static Fingerprint fingerprint(ResourceRow row) {
        return new Fingerprint(row.number("mean"), row.number("echo"), row.number("size"));
    }
}
