package org.petersen.exchange.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Role;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.internal.UnitProcess;
import org.petersen.system.TimeSeries;

/** Finds a plant's inputs among the columns of a table. */
public final class InfluentColumns {
    private static final Label FLOW = new Label(
            "flow",
            "",
            "m3/d",
            "",
            List.of(
                    "Q",
                    "Qi",
                    "Qin",
                    "Q0",
                    "Qinf",
                    "flow rate",
                    "inflow",
                    "influent flow",
                    "Zulauf",
                    "Zufluss",
                    "Durchfluss",
                    "débit",
                    "debit",
                    "caudal",
                    "debiet"),
            Set.of());
    private static final Label TEMPERATURE = new Label(
            "temperature",
            "",
            "degC",
            "",
            List.of("T", "Temp", "Temperatur", "température", "temperatura", "temperatuur"),
            Set.of());

    private final Table table;
    private final Unit unit;
    private final Model model;
    private final List<Column> free;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private final Plausibility plausibility;

    private InfluentColumns(Table table, Plant plant, boolean headed) {
        this.plausibility = new Plausibility(table, headed);
        this.table = table;
        this.unit = plant.influent();
        this.model = plant.model(unit.id());
        // A run writes its columns as influent.S_NH.
        String prefix = unit.id() + ".";
        this.free = table.columns().stream()
                .map(column -> column.name().startsWith(prefix)
                        ? column.renamed(column.name().substring(prefix.length()))
                        : column)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public static Influent read(Table table, Plant plant) {
        if (table.hasHeader()) {
            return new InfluentColumns(table, plant, true).read(plant);
        }
        InfluentLayouts.Layout layout =
                InfluentLayouts.of(table, plant.model(plant.influent().id()));
        InfluentColumns columns = new InfluentColumns(table.named(layout.columns()), plant, false);
        columns.notes.add(table.source() + ": it has no header, so its "
                + layout.columns().size() + " columns are taken as " + layout.name() + ": "
                + String.join(", ", layout.columns()) + ".");
        return columns.read(plant);
    }

    private Influent read(Plant plant) {
        Timeline timeline = Timeline.take(table, free)
                .orElseThrow(() -> missing("time", "Name the column of days or dates 'time'."));
        double[] times = timeline.rising();
        notes.addAll(timeline.notes());
        timeline.doubtfulUnit().ifPresent(warnings::add);
        timeline.gap().ifPresent(warnings::add);

        List<Label> wanted = new ArrayList<>(List.of(FLOW, TEMPERATURE));
        model.transported().forEach(component -> wanted.add(component.label()));
        Map<String, Column> found = table.take(free, wanted);
        if (plant.variables().containsKey(Plant.TEMPERATURE)) {
            wanted.remove(TEMPERATURE);
            if (found.containsKey(TEMPERATURE.id())) {
                warnings.add("its temperature is not used, since the plant has a fixed one.");
            }
        }
        if (!found.containsKey(FLOW.id())) {
            throw missing("the flow", "Add a column 'Q' in m3/d.");
        }
        Map<String, Double> filled = filled(
                wanted.stream().filter(label -> !found.containsKey(label.id())).toList());
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Label label : wanted) {
            Column column = found.get(label.id());
            double[] values = column == null ? new double[times.length] : values(label, column);
            if (column == null) {
                Arrays.fill(values, filled.getOrDefault(label.id(), 0.0));
            }
            columns.put(unit.id() + "." + label.id(), values);
        }
        warnings.addAll(plausibility.warnings());
        warnOfUnused();
        return Influent.of(table.source(), new TimeSeries(times, columns))
                .withNotes(notes)
                .withWarnings(
                        warnings.stream().map(w -> table.source() + ": " + w).toList());
    }

    /** What the plant's constant influent has of it, if that is a number. */
    private Optional<Double> constant(Label label) {
        Expr value = label.equals(FLOW) || label.equals(TEMPERATURE)
                ? unit.settings().getOrDefault(label.id(), standard(label.id()))
                : unit.values().getOrDefault(label.id(), Expr.ZERO);
        return Optional.of(value.simplify()).filter(Expr::isNumber).map(Expr::value);
    }

    private Expr standard(String key) {
        return Expr.number(UnitProcess.of(unit.type()).settings().stream()
                .filter(setting -> setting.key().equals(key))
                .flatMapToDouble(setting -> setting.standard().stream())
                .findFirst()
                .orElse(0));
    }

    /**
     * The benchmarks' own files leave out the temperature, the alkalinity and what is 0. Any other load that is missing
     * could be meant as 0 or as constant, so it is not guessed at.
     */
    private Map<String, Double> filled(List<Label> absent) {
        Map<String, Double> filled = new LinkedHashMap<>();
        List<String> needed = new ArrayList<>();
        for (Label label : absent) {
            constant(label)
                    .filter(value -> value == 0
                            || label.equals(TEMPERATURE)
                            || label.roles().contains(Role.ALKALINITY))
                    .ifPresentOrElse(value -> filled.put(label.id(), value), () -> needed.add(label.id()));
        }
        if (!needed.isEmpty()) {
            throw missing(String.join(", ", needed), "Add what is missing, with zeros if there is none of it.");
        }
        List<String> zeros = new ArrayList<>();
        for (Label label : absent) {
            double value = filled.getOrDefault(label.id(), 0.0);
            if (value == 0) {
                zeros.add(label.id());
            } else {
                warnings.add("it has no column for " + label.id() + ". It is " + Numbers.rounded(value) + " "
                        + label.unit() + ", as in the plant's constant influent.");
            }
        }
        if (!zeros.isEmpty()) {
            warnings.add("it has no column for " + String.join(", ", zeros)
                    + (zeros.size() == 1 ? ". It is" : ". They are") + " 0, as in the plant's constant influent.");
        }
        return filled;
    }

    private double[] values(Label label, Column column) {
        double[] values = table.numbers(column);
        column.conversion().ifPresent(notes::add);
        if (label.equals(TEMPERATURE)) {
            plausibility.temperature(column, values);
        } else if (label.equals(FLOW)) {
            plausibility.flow(column, values, constant(label).orElse(0.0));
        } else {
            plausibility.concentration(column, values, constant(label).orElse(0.0));
        }
        return values;
    }

    private void warnOfUnused() {
        List<Label> composites = model.derived().stream()
                .filter(Derived::composite)
                .map(Derived::label)
                .toList();
        List<String> unused = free.stream()
                .filter(column ->
                        !column.isBlank() && Table.meaning(column, composites).isEmpty())
                .map(column -> column.header().isEmpty() ? "one without a name" : "'" + column.header() + "'")
                .toList();
        if (!unused.isEmpty()) {
            warnings.add("these columns mean nothing in " + model.about().id() + " and are not used: "
                    + String.join(", ", unused) + ".");
        }
    }

    private InputException missing(String what, String advice) {
        String headers = table.columns().stream().limit(60).map(Column::header).collect(Collectors.joining(", "));
        return new InputException(table.source() + ": there is no column for " + what + ". " + advice
                + " Its columns are: " + headers + ".");
    }
}
