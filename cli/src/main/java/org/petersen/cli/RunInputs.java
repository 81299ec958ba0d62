package org.petersen.cli;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.bsm.Result;
import org.petersen.bsm.internal.Published;
import org.petersen.bsm.internal.sweep.Checksum;
import org.petersen.html.internal.Tag;
import org.petersen.internal.Numbers;
import org.petersen.internal.UserFiles;
import org.petersen.library.Library;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.solve.Tolerances;
import org.petersen.system.EquationSystem;

/** All that went into a run: enough to repeat it, and to tell whether the ring test has a result for it. */
final class RunInputs {
    private final List<String> arguments;
    private final Plant plant;
    private final Tolerances tolerances;
    private final RunOptions.Tables tables;
    /** The checksum of each file, by its role and its name. It is taken before the run, while the file is as it was read. */
    private final Map<List<String>, String> files = new LinkedHashMap<>();

    RunInputs(List<String> arguments, String name, Plant plant, Tolerances tolerances, RunOptions.Tables tables) {
        this.tables = tables;
        this.arguments = arguments;
        this.plant = plant;
        this.tolerances = tolerances;
        Stream<Item> parts = Stream.concat(
                plant.models().values().stream(),
                plant.units().values().stream().map(Unit::conversion).flatMap(Optional::stream));
        addIfFile("Plant", name);
        parts.forEach(part -> addIfFile(
                part instanceof Model ? "Model" : "Interface", part.about().source()));
        tables.files().forEach(this::add);
    }

    Plant plant() {
        return plant;
    }

    List<String> files() {
        return files.keySet().stream().map(key -> key.get(1)).toList();
    }

    List<String> warnings() {
        return tables.warnings();
    }

    Published published(Result result) {
        Map<String, Plant> opened = new HashMap<>();
        Function<String, Plant> library = name -> opened.computeIfAbsent(name, Library::plant);
        return result.run().isPresent()
                ? Published.run(plant, tables.influent(), tables.runIn(), tables.noise(), library)
                : Published.steady(plant, library);
    }

    Tag tag() {
        Tag tag = new Tag("inputs")
                .set("version", new Main.Version().getVersion()[0])
                .set("java", Runtime.version().feature())
                .set("command", command(arguments))
                .set("rtol", Numbers.exact(tolerances.relative()))
                .set("atol", Numbers.exact(tolerances.absolute()))
                .set("equations", Checksum.of(equations().getBytes(StandardCharsets.UTF_8)));
        if (!plant.controls().isEmpty()) {
            tag.set("seed", String.valueOf(plant.protocol().seed()));
        }
        files.forEach((file, sum) ->
                tag.add("file").set("role", file.get(0)).set("sha256", sum).text(file.get(1)));
        return tag;
    }

    /** They hold what came from every file that the plant builds on, and from every {@code --set}. */
    private String equations() {
        EquationSystem system = PlantEquations.of(plant).system();
        return Stream.concat(
                        system.variables().values().stream()
                                .map(variable -> variable.id() + " = " + variable.formula()),
                        system.derivatives().entrySet().stream().map(rate -> rate.getKey() + "' = " + rate.getValue()))
                .collect(Collectors.joining("\n"));
    }

    private void addIfFile(String role, String name) {
        if (!Library.names().contains(name) && new File(name).isFile()) {
            add(role, Path.of(name));
        }
    }

    /** A pipe cannot be read twice, and gets no checksum. */
    private void add(String role, Path file) {
        files.put(List.of(role, file.toString()), Files.isRegularFile(file) ? Checksum.of(UserFiles.read(file)) : "");
    }

    static String command(List<String> arguments) {
        return "petersen " + arguments.stream().map(RunInputs::quoted).collect(Collectors.joining(" "));
    }

    /** For a POSIX shell. */
    private static String quoted(String argument) {
        return argument.matches("[\\w.,:/=+@%-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
