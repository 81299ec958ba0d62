package org.petersen.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.petersen.exchange.Csv;
import org.petersen.internal.Ordered;
import org.petersen.internal.UserFiles;
import org.petersen.plant.Plant;
import org.petersen.plant.PlantEquations;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.system.TimeSeries;

/** The files that a run of a plant leaves. */
final class RunFolder {
    private final Path results;
    /** For each file, the plant variable under each of its headers. */
    private final Map<Path, Map<String, String>> tables = new LinkedHashMap<>();

    /** Makes the folder now, so that a run is not spent on a place that cannot be written. */
    RunFolder(Path folder, Plant plant, List<String> selected) {
        UserFiles.createFolder(folder);
        results = folder.resolve("results.json");
        PlantEquations equations = plant.lower();
        for (Unit unit : plant.units().values()) {
            if (unit.type() == UnitType.OUTLET) {
                Map<String, String> columns = columns(folder, unit.id());
                Ordered.get(equations.streams(), unit.id())
                        .quantities()
                        .forEach(label -> columns.put(label.id(), unit.id() + "." + label.id()));
            }
        }
        selected.forEach(id -> columns(folder, "selected").put(id, id));
    }

    private Map<String, String> columns(Path folder, String name) {
        return tables.computeIfAbsent(folder.resolve(name + ".csv"), file -> new LinkedHashMap<>());
    }

    List<Path> paths() {
        return Stream.concat(Stream.of(results), tables.keySet().stream()).toList();
    }

    List<String> variables() {
        return tables.values().stream()
                .flatMap(columns -> columns.values().stream())
                .toList();
    }

    void write(PlantReport report) {
        TimeSeries series = report.result().series();
        tables.forEach((file, headers) -> {
            Map<String, double[]> columns = new LinkedHashMap<>();
            headers.forEach((header, variable) -> columns.put(header, series.column(variable)));
            Csv.write(new TimeSeries(series.times(), columns), file);
        });
        UserFiles.write(results, report.json());
    }
}
