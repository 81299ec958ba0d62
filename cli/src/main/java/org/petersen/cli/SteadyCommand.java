package org.petersen.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.internal.Ordered;
import org.petersen.plant.Plant;
import org.petersen.sbml.SbmlSystem;
import org.petersen.solve.Runs;
import org.petersen.solve.Tolerances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "steady",
        description = "Find the steady state of a plant on its constant influent, or of a model on its own.",
        footer = "%nExample: petersen steady bsm2 --set wastage.flow=400")
final class SteadyCommand extends Subcommand {
    @Parameters(paramLabel = "ITEM", description = "A file, or a library name.")
    private String name = "";

    @Mixin
    private Selection selection = new Selection();

    @Mixin
    private Opening opening = new Opening();

    @Mixin
    private Accuracy accuracy = new Accuracy();

    @Override
    public Integer call() {
        opening.openToRun(name, this, this::settle, this::settle);
        return Main.FINE;
    }

    private void settle(Plant plant) {
        Benchmark benchmark = Benchmark.of(plant).tolerances(accuracy.or(Tolerances.PLANT));
        if (selection.names().isEmpty()) {
            show(new PlantReport(plant, benchmark.steady()));
            return;
        }
        Result result = benchmark.record(selection.of(plant)).steady();
        Map<String, Double> values = new LinkedHashMap<>();
        result.series().names().forEach(id -> values.put(id, result.series().value(id, 0)));
        show(values, result.warnings());
    }

    private void settle(SbmlSystem model) {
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
