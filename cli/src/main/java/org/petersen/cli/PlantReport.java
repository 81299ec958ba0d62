package org.petersen.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.bsm.Measure;
import org.petersen.bsm.Result;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.model.Derived;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;

/** The result of a plant, as JSON or as short tables. */
record PlantReport(Plant plant, Result result) {
    String json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("plant", plant.about().id());
        json.put("criteria", result.criteria());
        result.run().ifPresent(run -> {
            json.put("window", Ordered.with(Map.of("from", run.from()), "to", run.to()));
            json.put("solver", solver(run.seconds(), run.steps(), run.rejected()));
        });
        json.put("streams", result.streams());
        json.put("balances", balances().json());
        json.put("states", result.states());
        json.put("notes", result.notes());
        json.put("warnings", result.warnings());
        return JsonText.of(json);
    }

    static Map<String, Number> solver(double seconds, long steps, long rejected) {
        Map<String, Number> solver = new LinkedHashMap<>();
        solver.put("seconds", seconds);
        solver.put("steps", steps);
        solver.put("rejected", rejected);
        return solver;
    }

    /** Without the notes that were said already. */
    void print(PrintWriter out, Set<String> said) {
        String when = result.run()
                .map(run -> "means over days " + Numbers.rounded(run.from()) + " to " + Numbers.rounded(run.to())
                        + ", concentrations weighted by flow")
                .orElse("steady state");
        out.println(plant.about().id() + ": " + when);
        result.notes().stream().filter(note -> !said.contains(note)).forEach(out::println);
        printStreams(out);
        printDigesters(out);
        new CriteriaReport(result.criteria()).print(out);
        balances().printPlant(out);
        result.run().ifPresent(run -> {
            out.println();
            out.println(run.steps() + " steps in " + Numbers.rounded(run.seconds(), 2) + " s");
        });
    }

    /** What enters and what leaves, side by side where the model is the same. */
    private void printStreams(PrintWriter out) {
        Map<Set<String>, List<String>> byQuantities = new LinkedHashMap<>();
        for (Unit unit : plant.units().values()) {
            if (unit.type() == UnitType.INFLUENT || unit.type() == UnitType.OUTLET) {
                byQuantities
                        .computeIfAbsent(stream(unit.id()).keySet(), key -> new ArrayList<>())
                        .add(unit.id());
            }
        }
        byQuantities
                .values()
                .forEach(streams ->
                        printSideBySide(out, streams, stream(streams.get(0)).keySet()));
    }

    private void printDigesters(PrintWriter out) {
        for (Unit unit : plant.units().values()) {
            if (unit.settings().containsKey("headspace")) {
                List<String> composites = plant.model(unit.id()).derived().stream()
                        .filter(Derived::composite)
                        .map(Derived::id)
                        .toList();
                printSideBySide(out, List.of(unit.id()), composites);
            }
        }
    }

    private void printSideBySide(PrintWriter out, List<String> streams, Collection<String> quantities) {
        TextTable table = new TextTable()
                .row(Stream.concat(Stream.of(""), streams.stream()).toList());
        for (String quantity : quantities) {
            List<Object> row = new ArrayList<>(List.of(quantity));
            streams.forEach(stream -> row.add(result.value(stream, quantity)));
            Measure first = Ordered.get(stream(streams.get(0)), quantity);
            row.addAll(List.of(first.unit(), first.name()));
            table.row(row);
        }
        out.println();
        table.print(out);
    }

    private BalanceReport balances() {
        return new BalanceReport(plant, result.balances());
    }

    private Map<String, Measure> stream(String id) {
        return Ordered.get(result.streams(), id);
    }
}
