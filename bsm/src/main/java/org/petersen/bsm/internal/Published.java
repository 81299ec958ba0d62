package org.petersen.bsm.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.plant.BlockType;
import org.petersen.plant.Influent;
import org.petersen.plant.Noise;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.system.EquationSystem;
import org.petersen.system.Variable;

/**
 * The ring test's result for a run, or why it has none. Only content counts, and no name of a file or a plant.
 *
 * @param title of the ring test's case; empty if there are reasons
 * @param figures the MATLAB results by criterion, with {@code EQI.min} and so on for the range of all simulators
 * @param reasons why the run is not comparable, as clauses
 */
public record Published(String title, Map<String, Double> figures, List<String> reasons) {
    private static final List<ResourceRow> CASES = ResourceRow.read(Published.class, "ring-test.csv");
    private static final Set<String> CONDITIONS =
            Set.of("title", "plant", "models", "control", "influent", "runIn", "seed");
    private static final String ANOTHER = "its plant is none of the ring test's";
    private static final int NAMED = 3;

    /** For a steady state, given the library's plants by name. */
    public static Published steady(Plant plant, Function<String, Plant> library) {
        return best(
                cases("", plant)
                        .filter(row -> row.text("models")
                                .equals(String.valueOf(plant.models().size()))),
                row -> differences(plant, row, library),
                ANOTHER);
    }

    /** For a run on these tables. */
    public static Published run(
            Plant plant,
            Optional<Influent> influent,
            Optional<Influent> runIn,
            Optional<Noise> noise,
            Function<String, Plant> library) {
        Optional<String> name = influent.flatMap(OfficialTables::name);
        Optional<String> before = runIn.isPresent() ? OfficialTables.name(runIn.get()) : name;
        return best(
                name.stream().flatMap(table -> cases(table, plant)),
                row -> {
                    List<String> reasons = new ArrayList<>(differences(plant, row, library));
                    if (!times(plant).equals(times(library.apply(row.text("plant"))))) {
                        reasons.add("its protocol is not the benchmark's");
                    }
                    String wanted = row.text("runIn");
                    if (wanted.isEmpty() ? runIn.isPresent() : !before.equals(Optional.of(wanted))) {
                        reasons.add(
                                wanted.isEmpty()
                                        ? "the benchmark has no separate run-in"
                                        : "the run-in was not on the official " + wanted + " influent");
                    }
                    boolean official = noise.map(table -> OfficialTables.isNoise(table.series()))
                            .orElseGet(() -> row.text("seed")
                                    .equals(String.valueOf(plant.protocol().seed())));
                    if (row.text("control").equals("noisy") && !official) {
                        reasons.add("its sensor noise is not the official table");
                    }
                    return reasons;
                },
                "its influent is none of the official ones");
    }

    private static Stream<ResourceRow> cases(String influent, Plant plant) {
        return CASES.stream()
                .filter(row -> row.text("influent").equals(influent))
                .filter(row -> switch (row.text("control")) {
                    case "ideal" -> !plant.controls().isEmpty() && isIdeal(plant);
                    case "noisy" -> !isIdeal(plant);
                    default -> plant.controls().isEmpty();
                });
    }

    private static boolean isIdeal(Plant plant) {
        return plant.controls().values().stream()
                .allMatch(block ->
                        block.type() != BlockType.SENSOR || block.sensorClass().equals("ideal"));
    }

    private static Published best(
            Stream<ResourceRow> cases, Function<ResourceRow, List<String>> obstacles, String otherwise) {
        return cases.findFirst()
                .map(row -> {
                    List<String> reasons = obstacles.apply(row);
                    return reasons.isEmpty() ? of(row) : new Published("", Map.of(), reasons);
                })
                .orElseGet(() -> new Published("", Map.of(), List.of(otherwise)));
    }

    private static Published of(ResourceRow row) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (String key : row.header()) {
            if (!CONDITIONS.contains(key) && !row.text(key).isEmpty()) {
                figures.put(key, row.number(key));
            }
        }
        return new Published(row.text("title"), figures, List.of());
    }

    private static List<Object> times(Plant plant) {
        Protocol protocol = plant.protocol();
        return List.of(protocol.runIn(), protocol.duration(), protocol.evaluateFrom(), protocol.interval());
    }

    private static List<String> differences(Plant plant, ResourceRow row, Function<String, Plant> library) {
        String name = row.text("plant");
        Plant official =
                row.text("control").equals("ideal") ? library.apply(name).ideal() : library.apply(name);
        List<String> changed = changed(
                PlantEquations.of(plant).system(), PlantEquations.of(official).system());
        List<String> reasons = new ArrayList<>();
        if (!plant.units().keySet().equals(official.units().keySet())) {
            return List.of(ANOTHER);
        }
        if (!changed.isEmpty()) {
            reasons.add("the plant differs from the library's " + name + " in "
                    + String.join(", ", changed.subList(0, Math.min(NAMED, changed.size())))
                    + (changed.size() > NAMED ? " and " + (changed.size() - NAMED) + " more" : ""));
        }
        if (!plant.evaluation().equals(official.evaluation())) {
            reasons.add("its evaluation is not the benchmark's");
        }
        return reasons;
    }

    /** The variables that one lacks or has otherwise, with the settings first. */
    private static List<String> changed(EquationSystem ours, EquationSystem theirs) {
        Stream<String> variables = Stream.concat(
                        theirs.variables().values().stream(), ours.variables().values().stream())
                .filter(variable -> !Objects.equals(
                                ours.variables().get(variable.id()),
                                theirs.variables().get(variable.id()))
                        || !Objects.equals(
                                ours.derivatives().get(variable.id()),
                                theirs.derivatives().get(variable.id())))
                .sorted(Comparator.comparing(Variable::kind))
                .map(Variable::id)
                .distinct();
        boolean sameRules =
                ours.events().equals(theirs.events()) && ours.constraints().equals(theirs.constraints());
        return Stream.concat(variables, sameRules ? Stream.empty() : Stream.of("its events"))
                .toList();
    }
}
