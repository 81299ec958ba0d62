package org.petersen.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Extension;
import org.petersen.exchange.Csv;
import org.petersen.exchange.InfluentFile;
import org.petersen.exchange.NoiseFile;
import org.petersen.plant.Plant;
import org.petersen.sbml.SbmlSystem;
import org.petersen.solve.Runs;
import org.petersen.solve.Tolerances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description =
                "Run a plant by its protocol and evaluate it, or print the time course of a model or a COMBINE archive as CSV.",
        footer = {
            "%nExamples: petersen simulate bsm1 --influent rain.csv --run-in dry.csv",
            "          petersen simulate asm1 --set KLa=240 --duration 1 --steps 24"
        })
final class SimulateCommand extends Subcommand {
    @Parameters(paramLabel = "ITEM", description = "A file, or a library name.")
    private String name = "";

    @Option(
            names = "--influent",
            paramLabel = "FILE",
            description = "For a plant: the influent over time, as CSV, plain or gzipped.")
    private @Nullable Path influent;

    @Option(
            names = "--run-in",
            paramLabel = "FILE",
            description = "The influent of the run-in. Default: the influent itself.")
    private @Nullable Path runIn;

    @Option(
            names = "--constant",
            description = "Let the plant's constant influent go on, in place of the built-in one.")
    private boolean constant;

    @Option(
            names = "--noise",
            paramLabel = "FILE",
            description =
                    "The sensors' noise: time in days, and a column for each channel. Default: drawn with --seed.")
    private @Nullable Path noise;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the sensors' noise and of the faults. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--ideal", description = "Remove the noise, and the dynamics of sensors and actuators.")
    private boolean ideal;

    @Option(
            names = "--extend",
            paramLabel = "hold|repeat",
            description = "What to do if an influent ends before the run does.")
    private Extension extension = Extension.REFUSE;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "For a plant: write results.json, and as CSV the course of each outlet and of what is selected. For an archive: write each output as CSV.")
    private @Nullable Path folder;

    @Mixin
    private Span span = new Span();

    @Mixin
    private Selection selection = new Selection();

    @Mixin
    private Opening opening = new Opening();

    @Mixin
    private Accuracy accuracy = new Accuracy();

    @Override
    public Integer call() {
        Optional<Path> archive = ArchiveReport.file(name);
        if (archive.isPresent()) {
            ArchiveReport.run(archive.get(), accuracy, folder, this);
            return Main.FINE;
        }
        // A long influent takes as long to read as the models do, so both are read at once.
        Optional<CompletableFuture<InfluentFile>> reading =
                Optional.ofNullable(influent).map(file -> CompletableFuture.supplyAsync(() -> InfluentFile.read(file)));
        opening.openToRun(name, this, plant -> run(plant, reading.map(SimulateCommand::await)), this::run);
        return Main.FINE;
    }

    private void run(Plant given, Optional<InfluentFile> table) {
        Plant seeded = seed == null ? given : given.with("protocol.seed", (double) seed);
        Plant plant = ideal ? seeded.ideal() : seeded;
        refuse("a plant, whose run is set as in --set protocol.duration=28", "--start", "--duration", "--steps");
        Benchmark benchmark =
                Benchmark.of(plant).tolerances(accuracy.or(Tolerances.PLANT)).extension(extension);
        table.ifPresent(file -> benchmark.influent(file.into(plant)));
        warn(opening.setIds().stream()
                .filter(id ->
                        table.isPresent() && id.startsWith(plant.influent().id() + "."))
                .map(id -> "--set " + id + " changes only the steady state that the run starts from. The run follows "
                        + influent + ".")
                .toList());
        if (constant) {
            refuse("a run with --constant", "--influent", "--run-in");
            benchmark.constantInfluent();
        }
        if (noise != null) {
            benchmark.noise(NoiseFile.read(noise));
        }
        if (runIn != null) {
            benchmark.runIn(InfluentFile.read(runIn).into(plant));
        }
        if (folder == null) {
            refuse("a plant without --out", "--select");
        }
        Optional<RunFolder> output =
                Optional.ofNullable(folder).map(path -> new RunFolder(path, plant, selection.of(plant)));
        output.ifPresent(files -> {
            List<String> inputs = Stream.of(name, influent, runIn, noise)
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
    }

    private void run(SbmlSystem model) {
        refuse("a model", "--influent", "--run-in", "--constant", "--noise", "--seed", "--ideal", "--extend", "--out");
        if (span.duration == null) {
            throw new InputException(
                    "--duration is missing. Say for how long the model is to run, in its own unit of time.");
        }
        double start = Objects.requireNonNullElse(span.start, 0.0);
        long started = System.nanoTime();
        Runs.TimeCourse course = Runs.timeCourse(
                model.system(),
                selection.of(model, this),
                start,
                span.duration,
                span.steps,
                accuracy.or(Tolerances.PRECISE));
        double seconds = (System.nanoTime() - started) / 1e9;
        warn(course.warnings());
        if (!json) {
            Csv.write(course.series(), out());
            return;
        }
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("series", course.series());
        result.put(
                "solver",
                PlantReport.solver(
                        seconds,
                        course.statistics().steps(),
                        course.statistics().rejected()));
        result.put("warnings", course.warnings());
        out().print(JsonText.of(result));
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
