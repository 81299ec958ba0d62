package org.petersen.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.petersen.bsm.Measure;
import org.petersen.bsm.internal.RiskIndex;
import org.petersen.internal.Ordered;

/** The criteria of a plant as tables: the indices, the effluent against its limits, the controllers and the risks. */
final class CriteriaReport {
    private static final String LIMIT = "_limit";

    /** Those that no table has taken yet. */
    private final Map<String, Measure> left;

    CriteriaReport(Map<String, Measure> criteria) {
        left = new LinkedHashMap<>(criteria);
    }

    void print(PrintWriter out) {
        TextTable controllers = controllers();
        TextTable risks = risks();
        TextTable limits = limits();
        TextTable indices = new TextTable();
        left.forEach((key, figure) -> indices.row(List.of(key, figure.value(), figure.unit(), figure.name())));
        indices.printUnlessEmpty(out, 0);
        limits.printUnlessEmpty(out, 1);
        controllers.printUnlessEmpty(out, 1);
        risks.printUnlessEmpty(out, 1);
    }

    private TextTable limits() {
        TextTable table = new TextTable()
                .row(List.of("effluent", "limit", "95th percentile", "", "days above", "% of time", "times"));
        List<String> limited = left.keySet().stream()
                .filter(key -> key.endsWith(LIMIT))
                .map(key -> key.replace(LIMIT, ""))
                .toList();
        for (String quantity : limited) {
            String unit = Ordered.get(left, quantity + LIMIT).unit();
            List<Object> row = new ArrayList<>(List.of(quantity));
            for (String suffix : List.of(LIMIT, "_e95", "_viol_days", "_viol_percent", "_viol_count")) {
                row.add(take(quantity + suffix).value());
            }
            row.add(3, unit);
            table.row(row);
        }
        return table;
    }

    /** A column for each controller, whose criteria are named {@code block.IAE} and so on. */
    private TextTable controllers() {
        List<String> keys =
                left.keySet().stream().filter(key -> key.contains(".")).toList();
        List<String> blocks = keys.stream()
                .map(key -> key.substring(0, key.lastIndexOf('.')))
                .distinct()
                .toList();
        TextTable table = new TextTable()
                .row(Stream.concat(Stream.of("controller"), blocks.stream()).toList());
        List<List<String>> units = Stream.concat(
                        units("unit of e", "mean_e", blocks), units("unit of u", "mean_u", blocks))
                .toList();
        for (String criterion : keys.stream()
                .map(key -> key.substring(key.lastIndexOf('.') + 1))
                .distinct()
                .toList()) {
            List<Object> row = new ArrayList<>(List.of(criterion));
            String name = "";
            for (String block : blocks) {
                Measure figure = take(block + "." + criterion);
                row.add(figure.value());
                name = figure.name();
            }
            row.add(name);
            table.row(row);
        }
        units.forEach(table::row);
        return table;
    }

    /** Where they are known. The units of the other criteria follow from those of the error and of the output. */
    private Stream<List<String>> units(String heading, String criterion, List<String> blocks) {
        List<String> units = blocks.stream()
                .map(block -> Ordered.get(left, block + "." + criterion).unit())
                .toList();
        return units.stream().allMatch(String::isEmpty)
                ? Stream.empty()
                : Stream.of(Stream.concat(Stream.of(heading), units.stream()).toList());
    }

    private TextTable risks() {
        boolean run = left.containsKey(RiskIndex.OVERALL.key(false, "severe_percent"));
        TextTable table = new TextTable()
                .row(
                        run
                                ? List.of("risk of", "book: mean", "% severe", "distributed: mean", "% severe")
                                : List.of("risk of", "book", "distributed"));
        for (RiskIndex index : RiskIndex.values()) {
            Measure mean = left.get(index.key(false, "mean"));
            if (mean != null) {
                List<Object> row = new ArrayList<>(List.of(mean.name()));
                for (boolean distributed : List.of(false, true)) {
                    row.add(TextTable.fixed(take(index.key(distributed, "mean")).value(), 4));
                    if (run) {
                        row.add(TextTable.fixed(
                                take(index.key(distributed, "severe_percent")).value(), 2));
                    }
                }
                table.row(row);
            }
        }
        left.keySet().removeIf(key -> key.startsWith(RiskIndex.PREFIX));
        return table;
    }

    private Measure take(String key) {
        return Objects.requireNonNull(left.remove(key));
    }
}
