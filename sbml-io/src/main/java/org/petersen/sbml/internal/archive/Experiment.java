package org.petersen.sbml.internal.archive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;

/** Runs one SED-ML file. What it cannot do it names and goes on, so that one task does not cost the others. */
final class Experiment {
    private final SedDocument sed;
    private final Collection<String> omitted;
    private final Map<String, Task> tasks = new LinkedHashMap<>();
    private final Map<String, DataGenerator> generators = new LinkedHashMap<>();
    private final List<OutputTable> tables = new ArrayList<>();

    private Experiment(SedDocument sed, Collection<String> omitted) {
        this.sed = sed;
        this.omitted = omitted;
    }

    /** A table for each report, and for each plot that shows more than the reports. */
    static List<OutputTable> run(
            SedDocument sed,
            UnaryOperator<Tolerances> accuracy,
            Collection<String> warnings,
            Collection<String> omitted) {
        Experiment experiment = new Experiment(sed, omitted);
        for (Xml task : sed.all("listOfTasks")) {
            String id = task.get("id");
            experiment.attempt(
                    "task '" + id + "' was not run",
                    () -> experiment.tasks.put(id, new Task(sed, sed.get("listOfTasks", id), accuracy, warnings)));
        }
        experiment.run();
        return experiment.tables;
    }

    private boolean attempt(String failure, Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException e) {
            omitted.add(sed.entry + ": " + failure + ": " + e.getMessage());
            return false;
        }
    }

    private void run() {
        if (tasks.isEmpty()) {
            return;
        }
        for (Xml generator : sed.all("listOfDataGenerators")) {
            String id = generator.get("id");
            attempt(
                    leftOut(id),
                    () -> generators.put(id, new DataGenerator(sed.get("listOfDataGenerators", id), this::task)));
        }
        tasks.entrySet().removeIf(task -> !attempt("task '" + task.getKey() + "' was not run", task.getValue()::run));
        generators.values().removeIf(generator -> !tasks.values().containsAll(generator.tasks));
        Set<String> reported = new HashSet<>();
        List<Xml> outputs = new ArrayList<>(sed.all("listOfOutputs"));
        outputs.sort(Comparator.comparing(output -> !output.name().equals("report")));
        for (Xml output : outputs) {
            List<Column> columns = columns(output);
            List<String> shown = columns.stream()
                    .filter(c -> !c.generator.isTime())
                    .map(Column::reference)
                    .toList();
            if (reported.addAll(shown) || output.name().equals("report")) {
                tabulate(output.get("id"), columns);
            }
        }
        tasks.forEach((id, task) -> {
            if (reported.stream()
                    .noneMatch(shown -> Ordered.get(generators, shown).tasks.contains(task))) {
                tabulateUnreported(id, task);
            }
        });
    }

    private static String leftOut(String generator) {
        return "data generator '" + generator + "' was left out";
    }

    private Task task(String id) {
        Task task = tasks.get(id);
        if (task == null) {
            throw new InputException("it needs the task '" + id + "', which was not run.");
        }
        return task;
    }

    private record Column(String reference, DataGenerator generator, List<String> spellings) {}

    private List<Column> columns(Xml output) {
        List<Column> columns = new ArrayList<>();
        for (Xml part : output.descendants()) {
            for (Xml.Attribute attribute : part.attributes()) {
                String reference = attribute.value().strip();
                boolean dataSet = attribute.name().equals("dataReference");
                if (dataSet || attribute.name().matches("[xyz]DataReference(From|To)?|[xy]Error(Upper|Lower)")) {
                    if (dataSet || columns.stream().noneMatch(column -> column.reference.equals(reference))) {
                        attempt(
                                "a part of '" + output.get("id") + "' was left out",
                                () -> column(
                                                reference,
                                                dataSet
                                                        ? List.of(part.get("label"), part.get("name"), part.get("id"))
                                                        : List.of())
                                        .ifPresent(columns::add));
                    }
                }
            }
        }
        return columns;
    }

    private Optional<Column> column(String reference, List<String> labels) {
        Xml element = sed.get("listOfDataGenerators", reference);
        List<String> spellings = Stream.concat(labels.stream(), Stream.of(element.get("name"), reference))
                .filter(name -> !name.isEmpty())
                .toList();
        return Optional.ofNullable(generators.get(reference))
                .map(generator -> new Column(reference, generator, spellings));
    }

    /** A task that no output shows gives its data generators, or in a file that has none, its model's states. */
    private void tabulateUnreported(String id, Task task) {
        List<Column> columns = generators.keySet().stream()
                .flatMap(reference -> column(reference, List.of()).stream())
                .filter(column -> column.generator.tasks.contains(task) && !column.generator.isTime())
                .toList();
        if (sed.all("listOfDataGenerators").isEmpty()) {
            Map<String, List<String>> spellings = new LinkedHashMap<>();
            task.result().names().forEach(name -> spellings.put(name, List.of(name)));
            tables.add(new OutputTable(sed.entry, id, task.result(), spellings));
        } else if (columns.isEmpty()) {
            omitted.add(sed.entry + ": the task '" + id + "' has nothing to report but the time.");
        } else {
            tabulate(id, columns);
        }
    }

    /** A table has one column of times, so an output whose tasks report at different times is split. */
    private void tabulate(String id, List<Column> columns) {
        Optional<Task> first = columns.stream()
                .flatMap(column -> column.generator.tasks.stream())
                .findFirst();
        Map<List<Double>, List<Column>> byTimes = new LinkedHashMap<>();
        for (Column column : columns) {
            column.generator.tasks.stream()
                    .findFirst()
                    .or(() -> first)
                    .filter(task -> !column.generator.isTime())
                    .ifPresent(task -> byTimes.computeIfAbsent(
                                    Arrays.stream(task.result().times()).boxed().toList(), key -> new ArrayList<>())
                            .add(column));
        }
        byTimes.forEach((times, group) ->
                table(id, times.stream().mapToDouble(Double::doubleValue).toArray(), group));
    }

    private void table(String id, double[] times, List<Column> columns) {
        Map<String, double[]> values = new LinkedHashMap<>();
        Map<String, List<String>> spellings = new LinkedHashMap<>();
        for (Column column : columns) {
            String name = Stream.concat(
                            column.spellings.stream(),
                            Stream.iterate(2, n -> n + 1).map(n -> column.reference + "_" + n))
                    .filter(wish -> !values.containsKey(wish) && !wish.equals("time"))
                    .findFirst()
                    .orElseThrow();
            if (attempt(leftOut(column.reference), () -> values.put(name, column.generator.values(times)))) {
                spellings.put(name, column.spellings);
            }
        }
        if (!values.isEmpty()) {
            tables.add(new OutputTable(sed.entry, id, new TimeSeries(times, values), spellings));
        }
    }
}
