package org.petersen.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Extension;
import org.petersen.bsm.influent.internal.Profiles;
import org.petersen.exchange.InfluentFile;
import org.petersen.exchange.NoiseFile;
import org.petersen.internal.Background;
import org.petersen.plant.Influent;
import org.petersen.plant.Noise;
import org.petersen.plant.Plant;
import picocli.CommandLine.Option;

/** The options that say what a plant is run on. */
final class RunOptions {
    @Option(
            names = "--influent",
            paramLabel = "FILE",
            description = "For a plant: the influent over time, as CSV or other text, xlsx or .mat.")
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
            names = "--profiles",
            paramLabel = "DIR",
            description = "A folder of daily, weekly and yearly profiles for the built-in influent.")
    private @Nullable Path profiles;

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

    private Optional<Supplier<InfluentFile>> reading = Optional.empty();
    private Tables tables = Tables.NONE;

    /** The tables of a run as they were read, their files by what they are for, and what was given to no effect. */
    record Tables(
            Optional<Influent> influent,
            Optional<Influent> runIn,
            Optional<Noise> noise,
            Map<String, Path> files,
            List<String> warnings) {
        static final Tables NONE =
                new Tables(Optional.empty(), Optional.empty(), Optional.empty(), Map.of(), List.of());
    }

    /** A long influent takes as long to read as the models do, so both can be read at once. */
    void startReading() {
        reading = Optional.ofNullable(influent).map(file -> Background.start(() -> InfluentFile.read(file)));
    }

    Plant applyTo(Plant plant) {
        Plant seeded = seed == null ? plant : plant.with("protocol.seed", (double) seed);
        return ideal ? seeded.ideal() : seeded;
    }

    /** For a plant that the options were applied to, and in which these ids were set. */
    Benchmark benchmark(Plant plant, Collection<String> changed, Subcommand command) {
        Benchmark benchmark = Benchmark.of(plant).extension(extension);
        if (constant) {
            command.refuse("a run with --constant", "--influent", "--run-in");
            benchmark.constantInfluent();
        }
        Map<String, Path> files = new LinkedHashMap<>();
        tables = new Tables(
                listed(files, "Influent", influent)
                        .map(file -> reading.map(Supplier::get)
                                .orElseGet(() -> InfluentFile.read(file))
                                .into(plant)),
                listed(files, "Run-in", runIn)
                        .map(file -> InfluentFile.read(file).into(plant)),
                listed(files, "Sensor noise", noise).map(NoiseFile::read),
                files,
                unheeded(plant, changed));
        Stream.of(tables.influent(), tables.runIn()).flatMap(Optional::stream).forEach(read -> {
            // Now, since they may tell why the run fails.
            command.note(read.notes());
            command.warn(read.warnings());
        });
        tables.influent().ifPresent(benchmark::influent);
        tables.runIn().ifPresent(benchmark::runIn);
        tables.noise().ifPresent(benchmark::noise);
        Path folder = profiles;
        if (folder != null && notGenerated(plant).isEmpty()) {
            benchmark.profiles(folder);
            Profiles.files().stream()
                    .filter(name -> Files.exists(folder.resolve(name)))
                    .forEach(name ->
                            files.put("Profile " + name.replaceAll("^influent-|\\.csv$", ""), folder.resolve(name)));
        }
        command.warn(tables.warnings());
        return benchmark;
    }

    private List<String> unheeded(Plant plant, Collection<String> changed) {
        Stream<String> start = changed.stream()
                .filter(id -> influent != null && id.startsWith(plant.influent().id() + "."))
                .map(id -> "--set " + id + " changes only the steady state that the run starts from. The run follows "
                        + influent + ".");
        Stream<String> generator = notGenerated(plant).stream()
                .flatMap(reason -> Stream.concat(
                                changed.stream()
                                        .filter(id -> id.startsWith("generator."))
                                        .map(id -> "--set " + id),
                                Stream.ofNullable(profiles).map(folder -> "--profiles"))
                        .map(option ->
                                option + " has no effect: it shapes the built-in influent, but " + reason + "."));
        return Stream.concat(start, generator).toList();
    }

    /** Why the run is not on the built-in influent, if it is not. */
    private Optional<String> notGenerated(Plant plant) {
        if (influent != null) {
            return Optional.of("the run follows " + influent);
        }
        if (constant) {
            return Optional.of("the run is on the constant one");
        }
        return plant.generator().isPresent() ? Optional.empty() : Optional.of("the plant has none");
    }

    private static Optional<Path> listed(Map<String, Path> files, String role, @Nullable Path file) {
        Optional<Path> given = Optional.ofNullable(file);
        given.ifPresent(path -> files.put(role, path));
        return given;
    }

    Extension extension() {
        return extension;
    }

    /** Those of the last {@link #benchmark}. */
    Tables tables() {
        return tables;
    }
}
