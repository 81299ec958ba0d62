package org.petersen.exchange.internal.conversion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.columns.Column;
import org.petersen.exchange.internal.columns.Table;
import org.petersen.internal.Ordered;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Quantity;
import org.petersen.model.Role;
import org.petersen.model.Translator;
import org.petersen.model.internal.Spellings;

/** The columns of a table, sorted into an interface's inputs, its parameters, and those that are passed on. */
public final class SampleTable {
    private final Table table;
    private final Translator translator;
    private final Map<String, Double> constants = new LinkedHashMap<>();
    private final Map<String, double[]> concentrations;
    private final Map<String, double[]> parameters;
    private final List<Column> free;
    private final List<String> warnings = new ArrayList<>();

    /** {@code fixed} gives parameters, or components of the origin, one value for all rows. */
    public SampleTable(Table table, Interface given, Model origin, Model destination, Map<String, Double> fixed) {
        this.table = table;
        Interface conversion = given;
        for (Map.Entry<String, Double> value : fixed.entrySet()) {
            Optional<String> component = given.inputs().keySet().stream()
                    .filter(id -> id.equals(value.getKey())
                            || value.getKey().equals(given.inputs().get(id)))
                    .findFirst();
            component.ifPresent(id -> constants.put(id, value.getValue()));
            conversion = component.isPresent() ? conversion : conversion.with(value.getKey(), value.getValue());
        }
        translator = new Translator(conversion, origin, destination);
        List<Label> inputs = origin.transported().stream()
                .filter(c -> given.inputs().containsKey(c.id()))
                .map(Component::label)
                .toList();
        free = columns(inputs);
        concentrations = numbers(inputs);
        List<Label> settings = given.constants().stream().map(Parameter::label).toList();
        List<Column> before = List.copyOf(free);
        parameters = numbers(settings);
        parameters.keySet().removeAll(fixed.keySet());
        // The stream keeps its temperature, also where the interface reads it.
        List<Label> temperatures = settings.stream()
                .filter(label -> label.roles().contains(Role.TEMPERATURE))
                .toList();
        List<Column> passed = before.stream()
                .filter(column -> free.contains(column) || isOneOf(column, temperatures))
                .toList();
        free.clear();
        free.addAll(passed);
        requireInputs(given);
        // What describes the origin, such as its TSS, would be wrong beside the destination's components.
        List<Label> stale = Stream.of(
                        origin.components(),
                        origin.derived().stream().filter(Derived::composite).toList(),
                        destination.components())
                .<Quantity>flatMap(List::stream)
                .map(Quantity::label)
                .toList();
        free.removeIf(column -> isOneOf(column, stale));
        int last = table.rows() - 1;
        if (free.stream().anyMatch(column -> column.text(last).matches("(?i)(grand )?totals?:?|sum(me)?:?"))) {
            warnings.add(table.place(last) + ": this looks like a row of totals, but is taken as a sample.");
        }
    }

    private static boolean isOneOf(Column column, List<Label> quantities) {
        return quantities.stream()
                .anyMatch(label -> Table.meaning(column, List.of(label)).isPresent());
    }

    private void requireInputs(Interface link) {
        List<String> missing = new ArrayList<>(translator.neededInputs());
        missing.removeIf(id -> concentrations.containsKey(id) || constants.containsKey(id));
        for (String id : List.copyOf(missing)) {
            if (link.parameters().stream()
                    .anyMatch(input -> input.id().equals(link.inputs().get(id))
                            && input.label().roles().contains(Role.OPTIONAL))) {
                missing.remove(id);
                constants.put(id, 0.0);
                warnings.add(table.source() + ": there is no column for " + id + ", so it is 0.");
            }
        }
        if (!missing.isEmpty()) {
            throw new InputException(table.source() + ": there is no column for " + String.join(", ", missing)
                    + ". Add it, or give all rows one value, as in --set " + missing.get(0) + "=0.");
        }
    }

    /** A run names its columns after their stream. The stream that has the most inputs loses that part of the name. */
    private List<Column> columns(List<Label> inputs) {
        Map<String, Long> counts = table.columns().stream()
                .map(Column::name)
                .filter(name -> Spellings.find(name, inputs).isPresent()
                        || Spellings.find(name.substring(name.lastIndexOf('.') + 1), inputs)
                                .isPresent())
                .map(name ->
                        Spellings.find(name, inputs).isPresent() ? "" : name.substring(0, name.lastIndexOf('.') + 1))
                .collect(Collectors.groupingBy(prefix -> prefix, LinkedHashMap::new, Collectors.counting()));
        long most = counts.values().stream().mapToLong(Long::longValue).max().orElse(0);
        List<String> streams = counts.keySet().stream()
                .filter(prefix -> Ordered.get(counts, prefix) == most)
                .toList();
        if (streams.size() > 1 && !streams.contains("")) {
            throw new InputException(table.source() + ": it has the components of several streams ("
                    + String.join("*, ", streams) + "*). Keep the columns of one.");
        }
        String prefix = streams.size() == 1 ? streams.get(0) : "";
        return table.columns().stream()
                .map(column ->
                        column.renamed(column.name().substring(column.name().startsWith(prefix) ? prefix.length() : 0)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Map<String, double[]> numbers(List<Label> quantities) {
        Map<String, double[]> numbers = new LinkedHashMap<>();
        table.take(free, quantities).forEach((id, column) -> {
            numbers.put(id, table.numbers(column));
            column.conversion().ifPresent(warnings::add);
        });
        return numbers;
    }

    /** What was converted, or assumed for want of a column. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    Translator translator() {
        return translator;
    }

    /** Time, flow, temperature and the other columns that are neither input nor parameter. */
    public List<Column> passed() {
        return List.copyOf(free);
    }

    Map<String, Double> concentrations(int row) {
        Map<String, Double> sample = at(concentrations, row);
        sample.putAll(constants);
        return sample;
    }

    Map<String, Double> parameters(int row) {
        return at(parameters, row);
    }

    /** Each row's components and parameters, under its line and the first text in it, which is mostly its name. */
    public Map<String, Map<String, Double>> byLine() {
        Map<String, Map<String, Double>> samples = new LinkedHashMap<>();
        for (int i = 0; i < table.rows(); i++) {
            int row = i;
            String name = free.stream()
                    .filter(column ->
                            Double.isNaN(column.value(row)) && !column.text(row).isEmpty())
                    .findFirst()
                    .map(column -> " (" + column.text(row) + ")")
                    .orElse("");
            Map<String, Double> sample = concentrations(row);
            sample.putAll(parameters(row));
            samples.put(table.where(row) + name, sample);
        }
        return samples;
    }

    private static Map<String, Double> at(Map<String, double[]> columns, int row) {
        Map<String, Double> values = new LinkedHashMap<>();
        columns.forEach((id, column) -> values.put(id, column[row]));
        return values;
    }
}
