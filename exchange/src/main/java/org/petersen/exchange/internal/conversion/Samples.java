package org.petersen.exchange.internal.conversion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.columns.Column;
import org.petersen.exchange.internal.columns.Table;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Translator;

/**
 * A table of samples after an interface.
 *
 * @param passed the columns that are neither input nor parameter, such as time and flow, which go through unchanged
 */
public record Samples(
        List<Column> passed, List<String> components, List<Map<String, Double>> rows, List<String> warnings) {
    /** Translates each row. {@code fixed} gives parameters, or components of the origin, one value for all rows. */
    public static Samples translate(
            Table table, Interface given, Model origin, Model destination, Map<String, Double> fixed) {
        SampleTable samples = new SampleTable(table, given, origin, destination, fixed);
        Translator translator = samples.translator();
        List<Map<String, Double>> rows = new ArrayList<>();
        Map<String, List<Integer>> warned = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Map<String, Double> sample = samples.concentrations(row);
            try {
                Translator.Sample translated = translator.translate(sample, samples.parameters(row));
                rows.add(translated.concentrations());
                for (String warning : warnings(sample, translated)) {
                    warned.computeIfAbsent(warning, key -> new ArrayList<>()).add(row);
                }
            } catch (InputException e) {
                throw e.at(table.place(row));
            }
        }
        List<String> warnings = new ArrayList<>(samples.warnings());
        warned.forEach((warning, where) -> warnings.add(table.place(where.get(0))
                + (where.size() > 1 ? " and " + (where.size() - 1) + " more" : "") + ": " + warning));
        return new Samples(samples.passed(), translator.outputs(), rows, warnings);
    }

    private static List<String> warnings(Map<String, Double> sample, Translator.Sample translated) {
        List<String> warnings = new ArrayList<>(translated.warnings());
        negative(sample).forEach(id -> warnings.add("the input " + id + " is negative."));
        negative(translated.concentrations())
                .map(id -> " " + id + " is negative.")
                .filter(fault -> translated.warnings().stream().noneMatch(own -> own.contains(fault)))
                .forEach(fault -> warnings.add("the output" + fault));
        return warnings;
    }

    /** Leaves out what is 0 but for rounding. */
    private static Stream<String> negative(Map<String, Double> concentrations) {
        return concentrations.entrySet().stream()
                .filter(entry -> entry.getValue() < -1e-12)
                .map(Map.Entry::getKey);
    }

    /** The rows that have a negative output. */
    public long failingDirection() {
        return rows.stream().filter(row -> negative(row).findAny().isPresent()).count();
    }
}
