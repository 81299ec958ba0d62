package org.petersen.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.internal.Ordered;
import org.petersen.plant.Plant;
import org.petersen.sbml.SbmlSystem;
import org.petersen.solve.Runs;
import org.petersen.solve.Tolerances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "steady",
        description = "Find the steady state of a plant on its constant influent, or of a model on its own.",
        footer = "%nExample: petersen steady bsm2 --set wastage.flow=400")
final class SteadyCommand extends Subcommand {
    @Parameters(paramLabel = "ITEM", description = "A file, or a library name.")
    private String name = "";

    @Option(names = "--out", paramLabel = "DIR", description = "For a plant: write report.html and results.json.")
    private @Nullable Path folder;

    @Mixin
    private StylesheetOption styling = new StylesheetOption();

    @Mixin
    private SelectOption selection = new SelectOption();

    @Mixin
    private OpenOptions opening = new OpenOptions();

    @Mixin
    private ToleranceOptions accuracy = new ToleranceOptions();

    @Override
    public Integer call() {
        opening.openToRun(name, this, this::settle, this::settle);
        return Main.FINE;
    }

    private void settle(Plant plant) {
        if (folder == null) {
            refuse("a plant without --out", "--stylesheet");
        }
        Tolerances tolerances = accuracy.or(Tolerances.PLANT);
        Optional<RunFolder> output = Optional.ofNullable(folder)
                .map(path -> new RunFolder(
                        path,
                        new RunInputs(arguments(), name, plant, tolerances, RunOptions.Tables.NONE),
                        List.of(),
                        Map.of(),
                        styling));
        Result result = Benchmark.of(plant)
                .tolerances(tolerances)
                .record(selection.of(plant))
                .steady();
        PlantReport report = new PlantReport(plant, result);
        output.ifPresent(files -> files.write(report));
        if (selection.names().isEmpty()) {
            show(report);
            return;
        }
        Map<String, Double> values = new LinkedHashMap<>();
        result.series().names().forEach(id -> values.put(id, result.series().value(id, 0)));
        show(values, result.warnings());
    }

    private void settle(SbmlSystem model) {
        refuse("a model", "--out", "--stylesheet");
        Runs.Steady steady = Runs.steady(model.system(), selection.of(model, this), accuracy.or(Tolerances.PRECISE));
        show(steady.values(), steady.warnings());
    }

    private void show(Map<String, Double> values, List<String> warnings) {
        warn(warnings);
        if (json) {
            out().print(JsonText.of(Ordered.<String, Object>with(Map.of("values", values), "warnings", warnings)));
        } else {
            TextTable table = new TextTable();
            values.forEach((id, value) -> table.row(List.of(id, value)));
            table.print(out());
        }
    }
}
