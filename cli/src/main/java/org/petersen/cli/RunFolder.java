package org.petersen.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.exchange.Csv;
import org.petersen.html.internal.Renderer;
import org.petersen.internal.Ordered;
import org.petersen.internal.UserFiles;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.system.TimeSeries;

/** The files that a run or a steady state of a plant leaves. */
final class RunFolder {
    private static final String PAGE = "run";

    private final Path results;
    private final Path page;
    private final RunInputs inputs;
    private final RunCharts charts;
    /** For each file, the plant variable under each of its headers. */
    private final Map<Path, Map<String, String>> tables;

    private final Renderer renderer;

    /** Makes the folder now, so that a run is not spent on a place that cannot be written. */
    RunFolder(
            Path folder,
            RunInputs inputs,
            List<String> selected,
            Map<Path, Map<String, String>> tables,
            StylesheetOption styling) {
        this.results = folder.resolve("results.json");
        this.page = folder.resolve("report.html");
        this.inputs = inputs;
        this.charts = new RunCharts(inputs.plant(), selected);
        this.tables = tables;
        this.renderer = styling.renderer();
        UserFiles.createFolder(folder);
        List<String> read = Stream.concat(inputs.files().stream(), styling.inputs().stream())
                .toList();
        Stream.concat(Stream.of(results, page), tables.keySet().stream())
                .forEach(file -> Subcommand.requireNotInput(file, read));
        renderer.prepare(PAGE);
    }

    /** With a table for each outlet, and one for what is selected. */
    static RunFolder ofRun(Path folder, RunInputs inputs, List<String> selected, StylesheetOption styling) {
        Map<Path, Map<String, String>> tables = new LinkedHashMap<>();
        Function<String, Map<String, String>> columns =
                name -> tables.computeIfAbsent(folder.resolve(name + ".csv"), file -> new LinkedHashMap<>());
        for (Unit unit : inputs.plant().units().values()) {
            if (unit.type() == UnitType.OUTLET) {
                Ordered.get(PlantEquations.of(inputs.plant()).streams(), unit.id())
                        .quantities()
                        .forEach(label -> columns.apply(unit.id()).put(label.id(), unit.id() + "." + label.id()));
            }
        }
        selected.forEach(id -> columns.apply("selected").put(id, id));
        return new RunFolder(folder, inputs, selected, tables, styling);
    }

    List<String> variables() {
        return Stream.concat(
                        tables.values().stream().flatMap(columns -> columns.values().stream()),
                        charts.variables().stream())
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
        UserFiles.write(page, renderer.page(PAGE, RunXml.of(inputs.plant(), report.result(), inputs, charts)));
    }
}
