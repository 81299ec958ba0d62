package org.petersen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Extension;
import org.petersen.exchange.InfluentFile;
import org.petersen.library.Library;
import org.petersen.plant.Plant;
import org.petersen.solve.Tolerances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Run a plant by its protocol, and evaluate it.",
        footer = "%nExample: petersen simulate bsm1 --influent rain.csv --run-in dry.csv")
final class SimulateCommand extends Subcommand {
    @Parameters(paramLabel = "ITEM", description = "A file, or a library name.")
    private String name = "";

    @Option(names = "--influent", paramLabel = "FILE", description = "The influent over time: CSV, plain or gzipped.")
    private @Nullable Path influent;

    @Option(
            names = "--run-in",
            paramLabel = "FILE",
            description = "The influent of the run-in. Default: the influent itself.")
    private @Nullable Path runIn;

    @Option(
            names = "--extend",
            paramLabel = "hold|repeat",
            description = "What to do if an influent ends before the run does.")
    private Extension extension = Extension.REFUSE;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write results.json, and the course of each outlet as CSV.")
    private @Nullable Path folder;

    @Option(
            names = "--select",
            paramLabel = "ID",
            split = ",",
            description = "Variables for DIR/selected.csv, as in tank5.S_O,recycle.Q.")
    private List<String> selected = new ArrayList<>();

    @Mixin
    private Settings settings = new Settings();

    @Mixin
    private Accuracy accuracy = new Accuracy();

    @Override
    public Integer call() {
        // A long influent takes as long to read as the models do, so both are read at once.
        Optional<CompletableFuture<InfluentFile>> reading =
                Optional.ofNullable(influent).map(file -> CompletableFuture.supplyAsync(() -> InfluentFile.read(file)));
        Plant plant = Settings.apply(Library.plant(name), settings.values(), Plant::with);
        Benchmark benchmark =
                Benchmark.of(plant).tolerances(accuracy.or(Tolerances.PLANT)).extension(extension);
        reading.ifPresent(file -> benchmark.influent(await(file).into(plant)));
        if (runIn != null) {
            benchmark.runIn(InfluentFile.read(runIn).into(plant));
        }
        if (folder == null) {
            refuse("a plant without --out", "--select");
        }
        Optional<RunFolder> output = Optional.ofNullable(folder).map(path -> new RunFolder(path, plant, selected));
        output.ifPresent(files -> {
            List<String> inputs = Stream.of(name, influent, runIn)
                    .filter(Objects::nonNull)
                    .map(Object::toString)
                    .toList();
            files.paths().forEach(path -> requireNotInput(path, inputs));
            benchmark.record(files.variables());
        });
        PlantReport report;
        try (Progress progress = new Progress(err(), Progress.onTerminal())) {
            report = new PlantReport(plant, benchmark.progress(progress).run());
        }
        show(report);
        output.ifPresent(files -> files.write(report));
        return Main.FINE;
    }

    private static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
