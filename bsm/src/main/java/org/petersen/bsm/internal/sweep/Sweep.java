package org.petersen.bsm.internal.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.SolverException;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.CompiledBenchmark;
import org.petersen.bsm.Result;
import org.petersen.exchange.internal.text.CsvLine;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.plant.Plant;

/** A plant, compiled once for all rows of a design. Any number of threads can run its rows. */
public final class Sweep {
    /** After so many rows that cannot even start, the fault is taken to lie with the options. */
    private static final int TRIED = 3;

    private final Plant template;
    private final Design design;
    private final boolean steady;
    private final CompiledBenchmark benchmark;
    private final Outline outline;
    private final Outputs outputs;
    /** For each group of fractions that the rows touch, the plant's own values. */
    private final Set<Map<String, Double>> fractions = new LinkedHashSet<>();

    private Sweep(Plant template, Design design, boolean steady, List<String> selected, Benchmark options) {
        this.template = template;
        this.design = design;
        this.steady = steady;
        benchmark = options.record(Outputs.recorded(template, selected)).compile();
        outline = ((OutlineSource) benchmark).outline(steady);
        outputs = new Outputs(template, outline.criteria(), selected);
        Settable settable = new Settable(template);
        for (String id : design.settings()) {
            Map<String, Double> group = new LinkedHashMap<>();
            settable.fractions(id)
                    .forEach(member -> group.put(member, settable.value(member).orElse(Double.NaN)));
            if (!group.isEmpty()) {
                fractions.add(group);
            }
        }
    }

    /**
     * Compiles the plant as the first usable row has it. So the code also serves columns that turn a formula into a number,
     * and is the same in every shard.
     *
     * @param selected plant variables to report besides the criteria and the effluent
     * @param options the influent, the tolerances and so on, for a plant
     */
    public static Sweep of(
            Plant plant, Design design, boolean steady, List<String> selected, Function<Plant, Benchmark> options) {
        List<String> always = design.alwaysSet();
        Stream<Plant> rows = IntStream.rangeClosed(1, design.size())
                .mapToObj(number -> changed(plant, design.values(number), always))
                .flatMap(Optional::stream)
                .limit(TRIED);
        List<InputException> refusals = new ArrayList<>();
        for (Plant template : Stream.concat(rows, Stream.of(plant)).toList()) {
            try {
                return new Sweep(template, design, steady, selected, options.apply(template));
            } catch (InputException e) {
                refusals.add(e);
            }
        }
        throw refusals.get(0);
    }

    private static Optional<Plant> changed(Plant plant, Map<String, Double> values, List<String> ids) {
        try {
            Plant changed = plant;
            for (String id : ids) {
                changed = changed.with(id, Ordered.get(values, id));
            }
            return Optional.of(changed);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Its notes and warnings are those of the first usable row, and are not repeated in the rows. */
    public Outline outline() {
        return outline;
    }

    /**
     * Describes a shard of it.
     *
     * @param inputs all else that decides the results, by names that fit "it differs in the ..."
     */
    public Manifest manifest(Shard shard, String command, Map<String, String> inputs) {
        Map<String, List<String>> entries = new LinkedHashMap<>();
        entries.put(Manifest.FORMAT, List.of(Manifest.VERSION));
        entries.put(Manifest.COMMAND, List.of(Line.flat(command)));
        entries.put(Manifest.SHARD, List.of(shard.toString()));
        entries.put("kind of run", List.of(steady ? "steady state" : "protocol"));
        entries.put(Manifest.COUNT, List.of(String.valueOf(design.size())));
        entries.put(Manifest.SETTINGS, design.settings());
        entries.put(
                "values of the rows",
                List.of(Checksum.of(
                        design.rows().stream().map(row -> CsvLine.of(row.labels()) + Checksum.of(row.values())))));
        inputs.forEach((name, value) -> entries.put(name, List.of(value)));
        entries.put("plant or its options", List.of(Checksum.of(template)));
        Set<String> taken = new HashSet<>(Manifest.OWN_COLUMNS);
        taken.addAll(design.settings());
        Map<String, String> names = new LinkedHashMap<>();
        outputs.ids().forEach(id -> names.put(id, Names.claim(id, taken)));
        entries.put(Manifest.OUTPUTS, List.copyOf(names.values()));
        entries.put(
                Manifest.LABELS,
                design.labels().stream().map(label -> Names.claim(label, taken)).toList());
        entries.put(
                Manifest.HEADLINE,
                outputs.headline().stream().map(id -> Ordered.get(names, id)).toList());
        entries.put(
                Manifest.UNITS, outputs.headline().stream().map(outputs::unit).toList());
        entries.put(
                Manifest.FACTORS,
                design.factors().stream().map(Design.Factor::id).toList());
        entries.put(
                Manifest.LOGARITHMIC,
                design.factors().stream()
                        .filter(Design.Factor::logarithmic)
                        .map(Design.Factor::id)
                        .toList());
        return new Manifest(entries);
    }

    /** Runs these rows, and hands each to the calling thread as it ends. */
    @SuppressWarnings("FutureReturnValueIgnored") // Each is taken from the service.
    public void run(Manifest manifest, List<Integer> rows, int threads, Consumer<Line> finished) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "petersen sweep");
            thread.setDaemon(true);
            return thread;
        });
        try {
            CompletionService<Line> runs = new ExecutorCompletionService<>(pool);
            rows.forEach(row -> runs.submit(() -> run(manifest, row)));
            for (int i = 0; i < rows.size(); i++) {
                finished.accept(runs.take().get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException("the sweep was interrupted.", e);
        } catch (ExecutionException e) {
            // A lack of memory is no fault of the row, and must not be saved as its result.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private Line run(Manifest manifest, int number) {
        Map<String, Double> values = design.values(number);
        try {
            Result result = steady ? benchmark.steady(values) : benchmark.run(values);
            String warnings = Stream.concat(
                            fractions.stream().flatMap(group -> doubt(group, values).stream()),
                            result.warnings().stream()
                                    .filter(warning -> !outline.warnings().contains(warning)))
                    .collect(Collectors.joining(" | "));
            return line(manifest, number, Line.OK, outputs.cells(result), warnings);
        } catch (RuntimeException e) {
            String cause = e instanceof InputException || e instanceof SolverException
                    ? String.valueOf(e.getMessage())
                    : "Petersen itself is at fault here. Please report this: " + e;
            return line(
                    manifest,
                    number,
                    Line.FAILED,
                    Collections.nCopies(outputs.ids().size(), ""),
                    cause);
        }
    }

    private static Optional<String> doubt(Map<String, Double> group, Map<String, Double> values) {
        double sum = group.entrySet().stream()
                .mapToDouble(member -> values.getOrDefault(member.getKey(), member.getValue()))
                .sum();
        return Math.abs(sum - 1) > 1e-6
                ? Optional.of(String.join(", ", group.keySet()) + " sum to " + Numbers.rounded(sum) + ", not to 1.")
                : Optional.empty();
    }

    private Line line(Manifest manifest, int number, String status, List<String> results, String message) {
        // The plant's path would make a row depend on the folder from which its shard was run.
        String own = Line.flat(message.replace(template.about().source() + ": ", ""));
        return Line.of(
                manifest,
                Stream.of(List.of(String.valueOf(number)), design.cells(number), List.of(status), results, List.of(own))
                        .flatMap(List::stream)
                        .toList());
    }
}
