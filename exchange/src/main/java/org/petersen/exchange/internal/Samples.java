package org.petersen.exchange.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Quantity;
import org.petersen.model.Translator;
import org.petersen.model.internal.Spellings;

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
        Map<String, Double> constants = new LinkedHashMap<>();
        Interface conversion = given;
        for (Map.Entry<String, Double> value : fixed.entrySet()) {
            Optional<String> component = given.inputs().keySet().stream()
                    .filter(id -> id.equals(value.getKey())
                            || value.getKey().equals(given.inputs().get(id)))
                    .findFirst();
            component.ifPresent(id -> constants.put(id, value.getValue()));
            conversion = component.isPresent() ? conversion : conversion.with(value.getKey(), value.getValue());
        }
        return translateRows(table, conversion, origin, destination, constants, fixed.keySet());
    }

    private static Samples translateRows(
            Table table,
            Interface conversion,
            Model origin,
            Model destination,
            Map<String, Double> constants,
            Set<String> fixed) {
        Translator translator = new Translator(conversion, origin, destination);
        List<Column> free = new ArrayList<>(table.columns());
        List<Label> inputs = origin.transported().stream()
                .filter(c -> conversion.inputs().containsKey(c.id()))
                .map(Component::label)
                .toList();
        Map<String, double[]> concentrations = numbers(table, table.take(free, inputs));
        Map<String, double[]> parameters = numbers(
                table,
                table.take(
                        free,
                        conversion.constants().stream().map(Parameter::label).toList()));
        parameters.keySet().removeAll(fixed);
        List<String> missing = translator.neededInputs().stream()
                .filter(id -> !concentrations.containsKey(id) && !constants.containsKey(id))
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(table.source() + ": there is no column for " + String.join(", ", missing)
                    + ". Add it, or give all rows one value, as in --set " + missing.get(0) + "=0.");
        }
        // What describes the origin, such as its TSS, would be wrong beside the destination's components.
        List<Label> stale = Stream.of(
                        origin.components(),
                        origin.derived().stream().filter(Derived::composite).toList(),
                        destination.components())
                .<Quantity>flatMap(List::stream)
                .map(Quantity::label)
                .toList();
        free.removeIf(column -> stale.stream()
                .anyMatch(label -> Spellings.find(column.name(), List.of(label)).isPresent()));

        List<Map<String, Double>> rows = new ArrayList<>();
        Map<String, List<Integer>> warned = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Map<String, Double> sample = at(concentrations, row);
            sample.putAll(constants);
            try {
                Translator.Sample translated = translator.translate(sample, at(parameters, row));
                rows.add(translated.concentrations());
                for (String warning : warnings(sample, translated)) {
                    warned.computeIfAbsent(warning, key -> new ArrayList<>()).add(row);
                }
            } catch (InputException e) {
                throw e.at(table.place(row));
            }
        }
        List<String> warnings = new ArrayList<>();
        warned.forEach((warning, where) -> warnings.add(table.place(where.get(0))
                + (where.size() > 1 ? " and " + (where.size() - 1) + " more" : "") + ": " + warning));
        return new Samples(free, translator.outputs(), rows, warnings);
    }

    private static List<String> warnings(Map<String, Double> sample, Translator.Sample translated) {
        List<String> warnings = new ArrayList<>(translated.warnings());
        negative(sample).forEach(id -> warnings.add("the input " + id + " is negative."));
        negative(translated.concentrations()).forEach(id -> warnings.add("the output " + id + " is negative."));
        return warnings;
    }

    /** Leaves out what is 0 but for rounding. */
    private static Stream<String> negative(Map<String, Double> concentrations) {
        return concentrations.entrySet().stream()
                .filter(entry -> entry.getValue() < -1e-12)
                .map(Map.Entry::getKey);
    }

    private static Map<String, double[]> numbers(Table table, Map<String, Column> columns) {
        Map<String, double[]> numbers = new LinkedHashMap<>();
        columns.forEach((id, column) -> numbers.put(id, table.numbers(column)));
        return numbers;
    }

    private static Map<String, Double> at(Map<String, double[]> columns, int row) {
        Map<String, Double> values = new LinkedHashMap<>();
        columns.forEach((id, column) -> values.put(id, column[row]));
        return values;
    }
}
