package org.petersen.bsm.internal.sweep;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.bsm.Measure;
import org.petersen.bsm.Result;
import org.petersen.bsm.internal.RiskIndex;
import org.petersen.internal.Ordered;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Role;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.system.TimeSeries;

/** The columns of results: the criteria, the effluent, what was selected, and last the many of the risks. */
final class Outputs {
    private final Plant plant;
    private final Map<String, String> units = new LinkedHashMap<>();
    private final Set<String> headline = new LinkedHashSet<>();

    Outputs(Plant plant, Map<String, String> criteria, List<String> selected) {
        this.plant = plant;
        criteria.forEach((key, unit) -> {
            if (!key.startsWith(RiskIndex.PREFIX)) {
                add(key, unit, key.matches("[A-Z]+|.+\\.IAE"));
            }
        });
        plant.evaluation()
                .map(evaluation -> Stream.of(evaluation.effluent()))
                .orElseGet(() -> plant.units().values().stream()
                        .filter(unit -> unit.type() == UnitType.OUTLET)
                        .map(Unit::id))
                .forEach(this::addStream);
        selected.forEach(id -> add(
                id,
                Ordered.get(PlantEquations.of(plant).system().variables(), id).unit(),
                true));
        criteria.forEach((key, unit) -> add(key, unit, key.equals(RiskIndex.OVERALL.key(false, "mean"))));
    }

    private void addStream(String stream) {
        PlantEquations.StreamLayout layout =
                Ordered.get(PlantEquations.of(plant).streams(), stream);
        Set<String> composites =
                layout.model().derived().stream().map(Derived::id).collect(Collectors.toSet());
        for (Label label : layout.quantities()) {
            boolean main = label.roles().contains(Role.AMMONIUM)
                    || label.roles().contains(Role.NITRATE)
                    || (composites.contains(label.id()) && !label.id().endsWith("_raw"));
            add(stream + "." + label.id(), label.unit(), main);
        }
    }

    private void add(String id, String unit, boolean main) {
        units.putIfAbsent(id, unit.isEmpty() ? "-" : unit);
        if (main) {
            headline.add(id);
        }
    }

    /** Those that a run must record, since they are no quantity of a stream. */
    static List<String> recorded(Plant plant, List<String> selected) {
        Set<String> quantities = new HashSet<>();
        PlantEquations.of(plant)
                .streams()
                .forEach((stream, layout) ->
                        layout.quantities().forEach(label -> quantities.add(stream + "." + label.id())));
        return selected.stream().filter(id -> !quantities.contains(id)).toList();
    }

    List<String> ids() {
        return List.copyOf(units.keySet());
    }

    List<String> headline() {
        return List.copyOf(headline);
    }

    String unit(String id) {
        return Ordered.get(units, id);
    }

    List<String> cells(Result result) {
        return units.keySet().stream().map(id -> Line.cell(value(result, id))).toList();
    }

    private static double value(Result result, String id) {
        if (result.series().names().contains(id)) {
            return mean(result, id);
        }
        int dot = Math.max(0, id.lastIndexOf('.'));
        return Optional.ofNullable(result.criteria().get(id))
                .or(() -> Optional.ofNullable(result.streams().get(id.substring(0, dot)))
                        .map(stream -> stream.get(id.substring(dot + 1))))
                .map(Measure::value)
                .orElse(Double.NaN);
    }

    /** Over the samples of the window, which as for the criteria leave out its end. */
    private static double mean(Result result, String id) {
        TimeSeries series = result.series();
        double[] values = series.column(id);
        return IntStream.range(0, values.length)
                .filter(row -> result.run()
                        .map(run -> series.time(row) > run.from() - 1e-9 && series.time(row) < run.to() - 1e-9)
                        .orElse(true))
                .mapToDouble(row -> values[row])
                .average()
                .orElse(Double.NaN);
    }
}
