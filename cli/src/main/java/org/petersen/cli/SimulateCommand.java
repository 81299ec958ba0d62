package org.petersen.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.bsm.Benchmark;
import org.petersen.exchange.Csv;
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

    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "For a plant: write report.html, results.json, and as CSV the course of each outlet and of what is selected. For an archive: write each output as CSV.")
    private @Nullable Path folder;

    @Mixin
    private TimeCourseOptions span = new TimeCourseOptions();

    @Mixin
    private SelectOption selection = new SelectOption();

    @Mixin
    private OpenOptions opening = new OpenOptions();

    @Mixin
    private ToleranceOptions accuracy = new ToleranceOptions();

    @Mixin
    private StylesheetOption styling = new StylesheetOption();

    @Override
    public Integer call() {
        Optional<Path> archive = ArchiveSimulation.file(name);
        if (archive.isPresent()) {

            ArchiveSimulation.run(archive.get(), accuracy, folder, this);
            return Main.FINE;
        }
        options.startReading();
        opening.openToRun(name, this, plant -> run(options.applyTo(plant)), this::run);
        return Main.FINE;
    }

    private void run(Plant plant) {
        refuse("a plant, whose run is set as in --set protocol.duration=28", "--start", "--duration", "--steps");
        if (folder == null) {
            refuse("a plant without --out", "--select", "--stylesheet");
        }
        Tolerances tolerances = accuracy.or(Tolerances.PLANT);
        Benchmark benchmark = options.benchmark(plant, opening.setIds(), this).tolerances(tolerances);
        Optional<RunFolder> output = Optional.ofNullable(folder)
                .map(path -> RunFolder.ofRun(
                        path,
                        new RunInputs(arguments(), name, plant, tolerances, options.tables()),
                        selection.of(plant),
                        styling));
        output.ifPresent(files -> benchmark.record(files.variables()));
        PlantReport report;
        try (Progress progress = new Progress(err(), Terminal.showsErr())) {
            report = new PlantReport(plant, benchmark.progress(progress).run());
        }
        show(report);
        output.ifPresent(files -> files.write(report));
    }

    private void run(SbmlSystem model) {
        refuse(
                "a model",
                "--influent",
                "--run-in",
                "--constant",
                "--profiles",
                "--noise",
                "--seed",
                "--ideal",
                "--extend",
                "--out",
                "--stylesheet");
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
}
