package org.petersen.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.bsm.influent.InfluentGenerator;
import org.petersen.bsm.influent.internal.Profiles;
import org.petersen.exchange.Csv;
import org.petersen.library.Library;
import org.petersen.model.Model;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "influent",
        description =
                "Generate an influent: households, industry, rain and infiltration through a sewer, every 15 minutes.",
        footer = {
            "%nThe main keys of --set are population, rain (a factor), days, and",
            "subAreas (the sewer's length, 1 to 8).",
            "%nExample: petersen influent --out wet.csv --set rain=1.5 --seed 7"
        })
final class InfluentCommand extends Subcommand {
    private static final String GENERATOR = "generator.";
    /** Without a plant the summary is of the last year, as the benchmark evaluates it. */
    private static final double YEAR = 364;

    @Parameters(
            paramLabel = "PLANT",
            arity = "0..1",
            description =
                    "A file or library name, for that plant's built-in influent. Without it: 609 days of BSM2's catchment.")
    private @Nullable String name;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "The table to write: .csv, or .csv.gz.")
    private Path file = Path.of("");

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Other weather and noise. The default, 0, gives the official random numbers.")
    private @Nullable Double seed;

    @Option(
            names = "--profiles",
            paramLabel = "DIR",
            description = "A folder of daily, weekly and yearly profiles, in place of Petersen's own.")
    private @Nullable Path profiles;

    @Mixin
    private SetOption settings = new SetOption();

    @Override
    public Integer call() {
        requireOutput();
        Map<String, Double> values = settings.values();
        Optional<Plant> plant = Optional.ofNullable(name).map(Library::plant).map(opened -> changed(opened, values));
        InfluentGenerator generator =
                configured(plant.flatMap(InfluentGenerator::of).orElseGet(InfluentGenerator::defaults), values);
        Influent influent = plant.map(generator::into).orElseGet(generator::generate);
        Model model = plant.map(given -> given.model(given.influent().id())).orElseGet(() -> Library.model("asm1"));
        InfluentTable table = new InfluentTable(influent.series(), model);
        Csv.write(table.series(), file);

        warn(influent.warnings());
        if (plant.isPresent() && plant.get().generator().isEmpty()) {
            err().println("note: " + name
                    + " has no built-in influent. To run it on this one, give the file to --influent.");
        }
        double evaluateFrom =
                plant.map(given -> given.protocol().evaluateFrom()).orElse(Math.max(0, table.days() - YEAR));
        InfluentTable.Summary summary = table.summary(evaluateFrom);
        if (json) {
            out().print(JsonText.of(json(summary, generator, influent)));
        } else {
            summary.print(file, out());
        }
        return Main.FINE;
    }

    private void requireOutput() {
        if (!String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches(".+\\.csv(\\.gz)?")) {
            throw new InputException(
                    "--out " + file + ": an influent is written as CSV. End the name with .csv or .csv.gz.");
        }
        Path folder = profiles;
        if (folder != null) {
            requireNotInput(
                    file,
                    Profiles.files().stream()
                            .map(table -> folder.resolve(table).toString())
                            .toList());
        }
    }

    /** Takes the plant's own settings out of the values, and applies them. */
    private static Plant changed(Plant plant, Map<String, Double> values) {
        Map<String, Double> own = new LinkedHashMap<>(values);
        own.keySet().removeIf(key -> {
            String owner = key.replaceFirst("\\..*", "");
            return !(plant.units().containsKey(owner)
                    || plant.models().containsKey(owner)
                    || plant.variables().containsKey(key)
                    || owner.equals("protocol")
                    || key.equals(Plant.TEMPERATURE));
        });
        values.keySet().removeAll(own.keySet());
        return SetOption.apply(plant, own, Plant::with);
    }

    private InfluentGenerator configured(InfluentGenerator generator, Map<String, Double> values) {
        InfluentGenerator changed = SetOption.apply(
                generator,
                values,
                (target, key, value) ->
                        target.with(key.startsWith(GENERATOR) ? key.substring(GENERATOR.length()) : key, value));
        if (seed != null && (values.containsKey("seed") || values.containsKey(GENERATOR + "seed"))) {
            throw new InputException("the seed is given by both --seed and --set. Leave one out.");
        }
        changed = seed == null ? changed : changed.with("seed", seed);
        return profiles == null ? changed : changed.profiles(profiles);
    }

    private Map<String, Object> json(InfluentTable.Summary summary, InfluentGenerator generator, Influent influent) {
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("file", file);
        all.putAll(summary.json());
        all.put("parameters", generator.parameters());
        all.put("warnings", influent.warnings());
        return all;
    }
}
