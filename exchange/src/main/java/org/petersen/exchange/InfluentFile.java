package org.petersen.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.exchange.internal.Column;
import org.petersen.exchange.internal.Table;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.internal.Spellings;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.system.TimeSeries;

/** A table of what enters a plant over time: CSV or similar, plain or gzipped, with its columns found by name. */
public final class InfluentFile {
    private static final Label TIME = new Label("time", "", "d", "", List.of("day", "days", "time_d", "t_d"), Set.of());
    private static final Label FLOW = new Label("flow", "", "m3/d", "", List.of("Q", "Qi", "Qin", "Q0"), Set.of());
    private static final Label TEMPERATURE = new Label("temperature", "", "degC", "", List.of("T", "Temp"), Set.of());

    private static final double GAP = 2.5;
    /** In degC. Above it, kelvin or Fahrenheit is likelier. */
    private static final double WARMEST = 45;

    private final Table table;

    private InfluentFile(Table table) {
        this.table = table;
    }

    public static InfluentFile read(Path file) {
        return new InfluentFile(Table.read(file));
    }

    /**
     * The table as the influent of a plant. A component may lack a column only if the plant's constant influent has
     * none of it.
     *
     * @throws InputException if a column is missing, a value is no number, the time goes back or the flow is negative
     */
    public Influent into(Plant plant) {
        Unit unit = plant.influent();
        Model model = plant.model(unit.id());
        List<Column> free = new ArrayList<>(table.columns());
        List<String> warnings = new ArrayList<>();
        double[] times = times(free);
        gap(times).ifPresent(warnings::add);

        List<Label> wanted = new ArrayList<>(List.of(FLOW, TEMPERATURE));
        model.transported().forEach(component -> wanted.add(component.label()));
        Map<String, Column> found = table.take(free, wanted);
        if (plant.variables().containsKey(Plant.TEMPERATURE)) {
            wanted.remove(TEMPERATURE);
            if (found.containsKey(TEMPERATURE.id())) {
                warnings.add("its temperature is not used, since the plant has a fixed one.");
            }
        }
        requireColumns(unit, wanted, found, warnings);
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Label label : wanted) {
            Column column = found.get(label.id());
            columns.put(
                    unit.id() + "." + label.id(),
                    column == null ? new double[times.length] : values(label, column, warnings));
        }

        List<Label> composites = model.derived().stream()
                .filter(Derived::composite)
                .map(Derived::label)
                .toList();
        List<String> unused = free.stream()
                .filter(column -> !column.isBlank()
                        && Spellings.find(column.name(), composites).isEmpty())
                .map(column -> "'" + column.header() + "'")
                .toList();
        if (!unused.isEmpty()) {
            warnings.add("these columns mean nothing in " + model.about().id() + " and are not used: "
                    + String.join(", ", unused) + ".");
        }
        return Influent.of(table.source(), new TimeSeries(times, columns))
                .withWarnings(
                        warnings.stream().map(w -> table.source() + ": " + w).toList());
    }

    private double[] times(List<Column> free) {
        Column time = table.take(free, List.of(TIME)).get(TIME.id());
        if (time == null) {
            // A first 't' or 'T' is the time, and so is a small 't' anywhere. Any other is the temperature.
            time = free.stream()
                    .filter(column ->
                            column.name().equals("t") || (column.name().equals("T") && column.equals(free.get(0))))
                    .findFirst()
                    .orElseThrow(() -> missing("time", "Name the column of days 'time'."));
            table.requireUnit(time, TIME.unit());
            free.remove(time);
        }
        double[] times = table.numbers(time);
        for (int row = 1; row < times.length; row++) {
            if (times[row] <= times[row - 1]) {
                throw new InputException(table.place(row) + ": the time " + time.text(row) + " does not come after "
                        + time.text(row - 1) + ". Sort the rows, and give each time once.");
            }
        }
        return times;
    }

    /** Rows that are much further apart than the rows on both sides of them. */
    private Optional<String> gap(double[] times) {
        IntToDoubleFunction step = row -> times[row] - times[row - 1];
        int[] gaps = IntStream.range(2, times.length - 1)
                .filter(row -> step.applyAsDouble(row)
                        > GAP * Math.max(step.applyAsDouble(row - 1), step.applyAsDouble(row + 1)))
                .toArray();
        return Arrays.stream(gaps)
                .boxed()
                .max(Comparator.comparingDouble(step::applyAsDouble))
                .map(row -> "there is a gap from day "
                        + Numbers.rounded(times[row - 1]) + " to day " + Numbers.rounded(times[row]) + ", before line "
                        + table.line(row)
                        + (gaps.length > 1 ? ", and " + (gaps.length - 1) + " more" : "")
                        + ". Values in a gap are interpolated.");
    }

    private void requireColumns(Unit unit, List<Label> wanted, Map<String, Column> found, List<String> warnings) {
        if (!found.containsKey(FLOW.id())) {
            throw missing("the flow", "Add a column 'Q' in m3/d.");
        }
        if (wanted.contains(TEMPERATURE) && !found.containsKey(TEMPERATURE.id())) {
            throw missing("the temperature", "Add a column 'T' in degC, or set 'temperature' for the whole plant.");
        }
        List<String> absent = wanted.stream()
                .map(Label::id)
                .filter(id -> !found.containsKey(id))
                .toList();
        List<String> needed = absent.stream()
                .filter(id -> !unit.values().getOrDefault(id, Expr.ZERO).is(0))
                .toList();
        if (!needed.isEmpty()) {
            throw missing(String.join(", ", needed), "Add what is missing, with zeros if there is none of it.");
        }
        if (!absent.isEmpty()) {
            warnings.add("it has no column for " + String.join(", ", absent)
                    + ". They are 0, as in the plant's constant influent.");
        }
    }

    private double[] values(Label label, Column column, List<String> warnings) {
        double[] values = table.numbers(column);
        OptionalInt negative =
                IntStream.range(0, values.length).filter(row -> values[row] < 0).findFirst();
        if (negative.isPresent() && !label.equals(TEMPERATURE)) {
            int row = negative.getAsInt();
            if (label.equals(FLOW)) {
                throw new InputException(table.place(row) + ", column '" + column.header() + "': the flow is negative, "
                        + column.text(row) + ". Mend the value, or remove the row.");
            }
            warnings.add("column '" + column.header() + "' has negative values, first " + column.text(row) + " in line "
                    + table.line(row) + ".");
        }
        if (label.equals(TEMPERATURE) && Arrays.stream(values).anyMatch(value -> value > WARMEST || value < 0)) {
            warnings.add("column '" + column.header() + "' has values outside 0 to " + Numbers.exact(WARMEST)
                    + ". They are taken as degC.");
        }
        return values;
    }

    private InputException missing(String what, String advice) {
        String headers = table.columns().stream().map(Column::header).collect(Collectors.joining(", "));
        return new InputException(table.source() + ": there is no column for " + what + ". " + advice
                + " Its columns are: " + headers + ".");
    }
}
