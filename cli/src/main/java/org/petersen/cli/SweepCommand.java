package org.petersen.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.bsm.internal.sweep.Checksum;
import org.petersen.bsm.internal.sweep.Design;
import org.petersen.bsm.internal.sweep.Journal;
import org.petersen.bsm.internal.sweep.Line;
import org.petersen.bsm.internal.sweep.Manifest;
import org.petersen.bsm.internal.sweep.Ranges;
import org.petersen.bsm.internal.sweep.RunsFile;
import org.petersen.bsm.internal.sweep.Shard;
import org.petersen.bsm.internal.sweep.Sweep;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.internal.UserFiles;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;
import org.petersen.plant.Plant;
import org.petersen.solve.Tolerances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description =
                "Run a plant for each row of a table of settings, or for rows drawn from ranges, and give a row of criteria for each.",
        footer = {
            "%nExamples: petersen sweep bsm1 runs.csv --influent dry.csv --out results.csv",
            "          petersen sweep bsm2 --steady --vary asm1.mu_A=0.4:0.6 --samples 500"
        })
final class SweepCommand extends Subcommand {
    private static final int MOST_THREADS = 4096;

    @Parameters(index = "0", paramLabel = "PLANT", description = "A file, or a library name.")
    private String name = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "RUNS.csv",
            description =
                    "A row for each run and a column for each id that --set takes. With --samples, a row for each range, in the columns setting, min and max.")
    private @Nullable Path table;

    @Option(names = "--steady", description = "Find the steady state, in place of a run over the protocol.")
    private boolean steady;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Draw so many rows by Latin hypercube, with --seed, and sum them up.")
    private @Nullable Integer samples;

    @Option(
            names = "--vary",
            paramLabel = "ID=RANGE",
            description =
                    "A range to draw from: LOW:HIGH, LOW:HIGH:log, LOW:HIGH:whole, 25%% around the plant's value, or none for the plausible one. MODEL.* means all its parameters. Repeatable.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Save each row to this CSV file as it ends. The same command goes on where it was stopped.")
    private @Nullable Path file;

    @Option(names = "--threads", paramLabel = "N", description = "So many runs at once. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run only the I-th of N parts, counted from 1. 'merge' joins them.")
    private String part = Shard.WHOLE.toString();

    @Option(names = "--dry-run", description = "Print the settings of the rows, and run nothing.")
    private boolean dry;

    @Mixin
    private RunOptions options = new RunOptions();

    @Mixin
    private SelectOption selection = new SelectOption();

    @Mixin
    private OpenOptions opening = new OpenOptions();

    @Mixin
    private ToleranceOptions accuracy = new ToleranceOptions();

    @Override
    public Integer call() {
        Shard shard = Shard.parse(part);
        requireSense();
        options.startReading();
        if (!(opening.open(name, this) instanceof Plant opened)) {
            throw new InputException(name + " is no plant, and only a plant has criteria to sweep. Put a model into"
                    + " a tank, as examples/single-tank.json does.");
        }
        Plant plant = options.applyTo(opened);
        List<String> warnings = new ArrayList<>();
        Design design = design(plant, warnings);
        design.settings().forEach(id -> unheeded(plant, id).ifPresent(warnings::add));
        Tolerances tolerances = accuracy.or(Tolerances.PLANT);
        Sweep sweep = Sweep.of(
                plant,
                design,
                steady,
                selection.of(plant),
                template -> options.benchmark(template, opening.setIds(), this).tolerances(tolerances));
        // A seed that no run needs has still drawn the rows.
        sweep.outline().warnings().stream()
                .filter(warning -> samples == null || !warning.startsWith("the seed "))
                .forEach(warnings::add);
        warn(warnings);
        note(sweep.outline().notes());
        if (dry) {
            design.table(shard).forEach(out()::print);
            return Main.FINE;
        }
        Manifest manifest = sweep.manifest(shard, RunInputs.command(arguments()), inputs(tolerances));
        SweepReport report = new SweepReport(manifest, this, Optional.ofNullable(file));
        return report.finish(file == null ? printed(sweep, manifest, report) : saved(sweep, manifest, file));
    }

    private void requireSense() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads is " + threads + ", but must be from 1 to " + MOST_THREADS + ".");
        }
        if (table == null && varied.isEmpty()) {
            throw new InputException("there is nothing to sweep. Give a table of runs, or --vary and --samples.");
        }
        if (samples == null && !varied.isEmpty()) {
            throw new InputException("--vary needs --samples, the number of rows to draw.");
        }
        if (steady) {
            refuse("a steady state", "--influent", "--run-in", "--constant", "--noise", "--extend", "--profiles");
        }
        if (dry) {
            refuse("a dry run", "--out", "--json");
        }
    }

    private Design design(Plant plant, List<String> warnings) {
        if (samples == null) {
            return RunsFile.read(Objects.requireNonNull(table), plant, warnings);
        }
        Ranges ranges = new Ranges(plant, warnings);
        Optional.ofNullable(table).ifPresent(ranges::read);
        for (String range : varied) {
            try {
                ranges.add(range);
            } catch (InputException e) {
                throw e.at("--vary " + range);
            }
        }
        return ranges.draw(samples, plant.protocol().seed());
    }

    /** A column that does not do what its user would think. */
    private Optional<String> unheeded(Plant plant, String id) {
        Block block = plant.controls().get(id.replaceFirst("\\.(order|interval)$", ""));
        if (given("--ideal")
                && block != null
                && (block.type() == BlockType.ACTUATOR || block.type() == BlockType.SENSOR)) {
            throw new InputException(id + " would undo --ideal. Leave one of them out.");
        }
        if (steady && (id.startsWith("protocol.") || id.startsWith("generator."))) {
            return Optional.of(id + " has no effect on a steady state.");
        }
        if (id.startsWith("generator.") && (given("--influent") || given("--constant"))) {
            return Optional.of(id + " has no effect: it shapes the built-in influent, which these runs are not on.");
        }
        return Optional.of(id + " changes only the steady state that a run starts from. The run follows --influent.")
                .filter(warning ->
                        given("--influent") && id.startsWith(plant.influent().id() + "."));
    }

    private Map<String, String> inputs(Tolerances tolerances) {
        RunOptions.Tables tables = options.tables();
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("version", new Main.Version().getVersion()[0]);
        inputs.put(
                "tolerances",
                "rtol " + Numbers.exact(tolerances.relative()) + " atol " + Numbers.exact(tolerances.absolute()));
        inputs.put(
                "influent",
                tables.influent()
                        .map(given -> Checksum.of(given.series()))
                        .orElse(steady || given("--constant") ? "constant" : "built-in"));
        inputs.put(
                "run-in",
                tables.runIn().map(given -> Checksum.of(given.series())).orElse("the influent"));
        inputs.put(
                "noise",
                tables.noise().map(given -> Checksum.of(given.series())).orElse("drawn"));
        inputs.put("option --extend", options.extension().name().toLowerCase(Locale.ROOT));
        tables.files().forEach((role, path) -> {
            if (role.startsWith("Profile")) {
                inputs.put(role.toLowerCase(Locale.ROOT), Checksum.of(UserFiles.read(path)));
            }
        });
        return inputs;
    }

    private Collection<Line> printed(Sweep sweep, Manifest manifest, SweepReport report) {
        SortedMap<Integer, Line> lines = new TreeMap<>();
        Deque<Integer> due = new ArrayDeque<>(manifest.rows());
        try (SweepProgress progress = new SweepProgress(err(), Terminal.showsErr(), 0, due.size(), threads)) {
            sweep.run(manifest, manifest.rows(), threads, line -> {
                lines.put(line.number(), line);
                progress.wipe();
                while (!due.isEmpty() && lines.containsKey(due.peek())) {
                    report.print(Ordered.get(lines, due.remove()));
                }
                progress.count(line.ok());
            });
        }
        return lines.values();
    }

    private Collection<Line> saved(Sweep sweep, Manifest manifest, Path results) {
        requireNotInput(
                results,
                Stream.concat(Stream.ofNullable(table), options.tables().files().values().stream())
                        .map(Path::toString)
                        .toList());
        try (Journal journal = Journal.open(results, manifest)) {
            List<Integer> due = manifest.rows().stream()
                    .filter(row -> !journal.lines().containsKey(row))
                    .toList();
            try (SweepProgress progress = new SweepProgress(
                    err(), Terminal.showsErr(), journal.lines().size(), due.size(), threads)) {
                sweep.run(manifest, due, threads, line -> {
                    journal.add(line);
                    progress.count(line.ok());
                });
            }
            journal.finish();
            return journal.lines().values();
        }
    }
}
