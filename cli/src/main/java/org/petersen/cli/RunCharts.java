package org.petersen.cli;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.bsm.Result;
import org.petersen.bsm.internal.Limit;
import org.petersen.bsm.internal.RiskIndex;
import org.petersen.html.internal.Tag;
import org.petersen.html.internal.chart.Charts;
import org.petersen.html.internal.plant.Signals;
import org.petersen.internal.Ordered;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.system.TimeSeries;
import org.petersen.system.Variable;

/** The series that a run's report shows: the effluent, the controllers, the risks, and what was selected. */
final class RunCharts {
    private static final int MOST_SELECTED = 40;
    private static final List<RiskIndex> RISKS =
            List.of(RiskIndex.BULKING, RiskIndex.FOAMING, RiskIndex.RISING, RiskIndex.OVERALL);

    private final Plant plant;
    private final Signals signals;
    private final List<String> selected;

    RunCharts(Plant plant, List<String> selected) {
        this.plant = plant;
        this.signals = new Signals(plant);
        this.selected = selected;
    }

    /** What has to be recorded for them. */
    List<String> variables() {
        Stream<String> effluent = effluents()
                .flatMap(stream -> Stream.concat(
                        Stream.of(stream + ".Q"),
                        limited(stream).values().stream().map(id -> stream + "." + id)));
        Stream<String> control = signals.controllers().stream()
                .flatMap(id -> Stream.of(Stream.of(id), setpoint(id).stream(), signals.input(id).stream()))
                .flatMap(Function.identity());
        return Stream.of(effluent, control, selected.stream().limit(MOST_SELECTED))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** The stream that is evaluated, or else the outlet with the most water. */
    String effluent(Result result) {
        return effluents()
                .max(Comparator.comparingDouble(stream -> result.value(stream, "Q")))
                .orElse(plant.influent().id());
    }

    /** The limits that a stream has a quantity for, with the quantity's id. */
    Map<Limit, String> limited(String stream) {
        Map<Limit, String> found = new LinkedHashMap<>();
        Limit.ALL.forEach(
                limit -> limit.quantity(Ordered.get(PlantEquations.of(plant).streams(), stream))
                        .ifPresent(id -> found.put(limit, id)));
        return found;
    }

    void addTo(Tag report, Result result, Result.Run run) {
        TimeSeries series = result.series();
        Charts charts = new Charts(series.times(), run.from(), variables().size());
        String stream = effluent(result);
        if (effluents().findAny().isPresent()) {
            Tag effluent = report.add("course");
            limited(stream).forEach((limit, quantity) -> {
                String id = stream + "." + quantity;
                double[] values = series.column(id);
                Tag chart =
                        plant.evaluation().isPresent() ? charts.withLimit(values, limit.value()) : charts.plain(values);
                add(effluent, chart, limit.name(), id).set("key", limit.key());
            });
            add(effluent, charts.plain(series.column(stream + ".Q")), "Flow", stream + ".Q");
        }
        for (String id : signals.controllers()) {
            Tag controller = report.add("controller").set("id", id);
            signals.input(id)
                    .ifPresent(variable -> add(
                            controller,
                            setpoint(id)
                                    .map(target -> charts.withSetpoint(series.column(variable), series.column(target)))
                                    .orElseGet(() -> charts.plain(series.column(variable))),
                            variable.startsWith(id + ".") ? "Input, as measured" : "Input",
                            variable));
            add(controller, charts.plain(series.column(id)), "Output", id).set("unit", outputUnit(id));
            signals.set(id).forEach(setting -> controller.add("sets").text(setting));
        }
        result.risks().ifPresent(risks -> addRisks(report.add("risks"), risks));
        Tag chosen = report.add("selected").set("count", selected.size());
        selected.stream().limit(MOST_SELECTED).forEach(id -> add(chosen, charts.plain(series.column(id)), "", id));
    }

    /** A window of one sample has no course. */
    private static void addRisks(Tag parent, TimeSeries risks) {
        double[] times = risks.times();
        if (times.length > 1) {
            Charts charts = new Charts(times, times[0], RISKS.size());
            RISKS.forEach(index -> parent.add(charts.withLimit(risks.column(index.id(false)), RiskIndex.SEVERE))
                    .set("title", index.words())
                    .set("variable", index.id(false)));
        }
    }

    private Tag add(Tag parent, Tag chart, String title, String variable) {
        return parent.add(chart).set("title", title).set("variable", variable).set("unit", unit(variable));
    }

    private Stream<String> effluents() {
        return plant.evaluation()
                .map(evaluation -> Stream.of(evaluation.effluent()))
                .orElseGet(() -> plant.units().values().stream()
                        .filter(unit -> unit.type() == UnitType.OUTLET)
                        .map(Unit::id));
    }

    private Optional<String> setpoint(String controller) {
        return Optional.of(controller + ".setpoint")
                .filter(id -> PlantEquations.of(plant).system().variables().containsKey(id));
    }

    private String outputUnit(String controller) {
        return Stream.concat(Stream.of(controller), signals.set(controller).stream())
                .map(this::unit)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    private String unit(String id) {
        Variable variable = PlantEquations.of(plant).system().variables().get(id);
        return variable == null ? "" : variable.unit();
    }
}
