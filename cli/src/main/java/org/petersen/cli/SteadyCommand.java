package org.petersen.cli;

import org.petersen.bsm.Benchmark;
import org.petersen.library.Library;
import org.petersen.plant.Plant;
import org.petersen.solve.Tolerances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "steady",
        description = "Find the steady state of a plant on its constant influent.",
        footer = "%nExample: petersen steady bsm2 --set wastage.flow=400")
final class SteadyCommand extends Subcommand {
    @Parameters(paramLabel = "ITEM", description = "A file, or a library name.")
    private String name = "";

    @Mixin
    private Settings settings = new Settings();

    @Mixin
    private Accuracy accuracy = new Accuracy();

    @Override
    public Integer call() {
        Plant plant = Settings.apply(Library.plant(name), settings.values(), Plant::with);
        PlantReport report = new PlantReport(
                plant,
                Benchmark.of(plant).tolerances(accuracy.or(Tolerances.PLANT)).steady());
        show(report);
        return Main.FINE;
    }
}
