package org.petersen.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Role;
import org.petersen.model.internal.Spellings;
import org.petersen.system.TimeSeries;

/** An influent as a file has it: the components, the solids, Q and T. */
final class InfluentTable {
    private static final List<String> SUMMED = List.of("COD", "TKN");

    private final double[] times;
    private final Model model;
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final Map<String, String> units = new HashMap<>(Map.of("Q", "m3/d", "T", "degC"));

    InfluentTable(TimeSeries series, Model model) {
        this.times = series.times();
        this.model = model;
        model.quantities().forEach(quantity -> units.putIfAbsent(quantity.id(), quantity.unit()));
        series.names().forEach(name -> columns.put(name.substring(name.indexOf('.') + 1), series.column(name)));
        // A model whose solids are a component has that column already.
        List<Label> components =
                model.transported().stream().map(Component::label).toList();
        columns.putAll(composites(
                columns,
                derived -> derived.has(Role.SOLIDS)
                        && Spellings.find(derived.id(), components).isEmpty()));
        columns.put("Q", Objects.requireNonNull(columns.remove("flow")));
        Optional.ofNullable(columns.remove("temperature")).ifPresent(values -> columns.put("T", values));
    }

    TimeSeries series() {
        return new TimeSeries(times, columns);
    }

    double days() {
        return times[times.length - 1];
    }

    /** From a day to before the last row; of all days if the series ends earlier. */
    Summary summary(double day) {
        int end = times.length - 1;
        int first = IntStream.range(0, end)
                .filter(row -> times[row] >= day)
                .findFirst()
                .orElse(0);
        Map<String, double[]> window = new LinkedHashMap<>();
        columns.forEach((id, values) -> window.put(id, Arrays.copyOfRange(values, first, end)));
        window.putAll(composites(window, derived -> SUMMED.contains(derived.id())));
        double[] flow = Ordered.get(window, "Q");
        Map<String, Spread> spreads = new LinkedHashMap<>();
        spreads.put("Q", spread("Q", flow, row -> 1));
        window.forEach((id, values) -> spreads.computeIfAbsent(id, key -> spread(id, values, row -> flow[row])));
        return new Summary(times.length, times[first], days(), spreads);
    }

    private Spread spread(String id, double[] values, IntToDoubleFunction weight) {
        double total = IntStream.range(0, values.length).mapToDouble(weight).sum();
        double sum = IntStream.range(0, values.length)
                .mapToDouble(row -> weight.applyAsDouble(row) * values[row])
                .sum();
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_5);
        percentile.setData(values);
        return new Spread(sum / total, percentile.evaluate(5), percentile.evaluate(95), units.getOrDefault(id, "g/m3"));
    }

    /** Those of the model's composites that are wanted and follow from the columns. */
    private Map<String, double[]> composites(Map<String, double[]> from, Predicate<Derived> wanted) {
        Definitions definitions = new Definitions(model.formulas());
        Map<String, double[]> found = new LinkedHashMap<>();
        for (Derived derived : model.derived().stream()
                .filter(Derived::composite)
                .filter(wanted)
                .toList()) {
            Expr formula = definitions.expand(derived.formula());
            Set<String> ids = formula.symbols();
            if (!ids.isEmpty() && from.keySet().containsAll(ids)) {
                Map<String, Double> sample = new HashMap<>();
                double[] values = new double[from.values().iterator().next().length];
                Arrays.setAll(values, row -> {
                    ids.forEach(id -> sample.put(id, Ordered.get(from, id)[row]));
                    return formula.evaluate(sample);
                });
                found.put(derived.id(), values);
            }
        }
        return found;
    }

    record Spread(double mean, double low, double high, String unit) {}

    record Summary(int rows, double from, double to, Map<String, Spread> spreads) {
        void print(Path file, PrintWriter out) {
            out.println("Wrote " + rows + " rows to " + file + ". From day " + Numbers.rounded(from) + " to day "
                    + Numbers.rounded(to) + ", with means weighted by the flow:");
            out.println();
            TextTable table = new TextTable().row(List.of("", "mean", "5 %", "95 %", ""));
            spreads.forEach((id, spread) -> {
                if (spread.mean != 0) {
                    table.row(List.of(id, spread.mean, spread.low, spread.high, spread.unit));
                }
            });
            table.print(out);
        }

        Map<String, Object> json() {
            Map<String, Object> all = new LinkedHashMap<>();
            all.put("rows", rows);
            all.put("window", Ordered.with(Map.of("from", from), "to", to));
            all.put("mean", each(Spread::mean));
            all.put("p5", each(Spread::low));
            all.put("p95", each(Spread::high));
            return all;
        }

        private Map<String, Double> each(ToDoubleFunction<Spread> figure) {
            Map<String, Double> figures = new LinkedHashMap<>();
            spreads.forEach((id, spread) -> figures.put(id, figure.applyAsDouble(spread)));
            return figures;
        }
    }
}
