package org.petersen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.bsm.FaultDetection;
import org.petersen.bsm.Measure;
import org.petersen.bsm.internal.FaultChain;
import org.petersen.exchange.internal.columns.Column;
import org.petersen.exchange.internal.columns.Table;
import org.petersen.exchange.internal.columns.Timeline;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "detection",
        description = "Score a fault detector's alarms by the benchmark's detection index.",
        footer = "%nExample: petersen detection alarms.csv --set P_FAC_sat=10")
final class DetectionCommand extends Subcommand {
    @Parameters(paramLabel = "SAMPLES.csv", description = "A row for each sample, evenly spaced in time.")
    private Path file = Path.of("");

    @Option(
            names = "--fault",
            paramLabel = "COLUMN",
            description = "The column that is 1 during a fault, and else 0. Default: fault.")
    private String fault = "fault";

    @Option(
            names = "--states",
            description = "That column holds the states of a fault chain, in which 1 is working and 2 to 7 are faults.")
    private boolean states;

    @Option(
            names = "--alarm",
            paramLabel = "COLUMN",
            description = "The column that is 1 during an alarm, and else 0. Default: alarm.")
    private String alarm = "alarm";

    @Option(
            names = "--from",
            paramLabel = "DAY",
            description = "Score only the rows whose column 'time' is at least this. Default: all.")
    private @Nullable Double from;

    @Mixin
    private SetOption settings = new SetOption();

    @Override
    public Integer call() {
        FaultDetection detection = SetOption.apply(FaultDetection.standard(), settings.values(), FaultDetection::with);
        Table table = Table.read(file);
        int first = firstRow(table);
        Map<String, Measure> figures = detection.evaluate(
                flags(table, first, fault, "--fault", states), flags(table, first, alarm, "--alarm", false));
        if (json) {
            Map<String, Object> result = new LinkedHashMap<>();
            result.put("criteria", figures);
            result.put("parameters", detection.parameters());
            result.put("assumptions", detection.assumptions());
            out().print(JsonText.of(result));
            return Main.FINE;
        }
        TextTable text = new TextTable();
        figures.forEach((key, figure) -> text.row(List.of(
                key, Double.isNaN(figure.value()) ? "undefined" : figure.value(), figure.unit(), figure.name())));
        text.row(List.of());
        detection
                .parameters()
                .forEach((id, value) -> text.row(List.of(
                        id, value, "", detection.assumptions().contains(id) ? "assumed: no value is published" : "")));
        text.print(out());
        return Main.FINE;
    }

    /** The index counts samples, so times that are uneven are worth a warning. */
    private int firstRow(Table table) {
        Optional<Timeline> clock = Optional.empty();
        try {
            clock = Timeline.take(table, new ArrayList<>(table.columns()));
        } catch (InputException e) {
            if (from != null) {
                throw e;
            }
            warn(List.of("the spacing of the samples was not checked. " + e.getMessage()));
        }
        if (clock.isEmpty()) {
            if (from != null) {
                throw new InputException(table.source() + ": --from needs one column 'time', in days.");
            }
            return 0;
        }
        note(clock.get().notes());
        double[] times = clock.get().days();
        IntStream.range(2, times.length)
                .filter(row -> Math.abs((times[row] - times[row - 1]) / (times[1] - times[0]) - 1) > 0.1)
                .findFirst()
                .ifPresent(row -> warn(List.of(table.place(row)
                        + ": the samples are not evenly spaced, but the index counts each row as one sample.")));
        double start = from == null ? times[0] : from;
        return IntStream.range(0, times.length)
                .filter(row -> times[row] >= start - 1e-9)
                .findFirst()
                .orElseThrow(() ->
                        new InputException(table.source() + ": it ends at " + Numbers.rounded(times[times.length - 1])
                                + ", before --from " + Numbers.rounded(start) + "."));
    }

    private static List<Column> named(Table table, String name) {
        return table.columns().stream()
                .filter(column -> Names.bare(column.name()).equals(Names.bare(name)))
                .toList();
    }

    private static boolean[] flags(Table table, int first, String name, String option, boolean asStates) {
        List<Column> named = named(table, name);
        if (named.size() != 1) {
            List<String> names = table.columns().stream().map(Column::name).toList();
            throw new InputException(table.source() + ": it has " + (named.isEmpty() ? "no" : "more than one")
                    + " column '" + name + "'. Name one with " + option + "."
                    + (named.isEmpty() ? Names.hint(name, names) : ""));
        }
        boolean[] flags = new boolean[table.rows() - first];
        for (int row = first; row < table.rows(); row++) {
            String text = named.get(0).text(row);
            if (!text.matches(asStates ? "[1-7]" : "[01]")) {
                throw new InputException(table.place(row) + ", column '" + name + "': "
                        + (text.isEmpty() ? "the value is missing" : "'" + text + "' cannot be read")
                        + (asStates ? ". Give a state from 1 to 7." : ". Give 0 or 1.")
                        + (option.equals("--fault") && !asStates
                                ? " For the states of a fault chain, add --states."
                                : ""));
            }
            flags[row - first] = named.get(0).value(row) != (asStates ? FaultChain.WORKING : 0);
        }
        return flags;
    }
}
