package org.petersen.bsm.internal.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.exchange.internal.columns.Records;
import org.petersen.internal.Numbers;
import org.petersen.plant.Plant;

/** Reads a table with a row for each run, and a column for each id that {@link Plant#with} takes or for a label. */
public final class RunsFile {
    private static final String LABEL_WORD =
            "(run|row|name|id|label|note|comment|case|scenario|description|no|nr|number|index|sample|replicate)s?";

    /** Narrow, since NO3, run_in or 'sample interval' is meant to set something. */
    private static final Pattern LABEL = Pattern.compile(
            "(?i)#|(label|note|comment)s?(\\d+|[ _].*)|" + LABEL_WORD + "([ _]?" + LABEL_WORD + ")?( ?#|\\.)?");

    private static final Pattern DOTTED = Pattern.compile("\\w+(\\.\\w+)+");

    private final Settable settable;
    private final Records table;
    private final List<Integer> labels = new ArrayList<>();
    private final Map<String, Integer> settings = new LinkedHashMap<>();

    private RunsFile(Path file, Plant plant) {
        settable = new Settable(plant);
        table = Records.read(
                file, "runs", name -> settable.refusal(settable.spelled(name)).isEmpty());
    }

    public static Design read(Path file, Plant plant, List<String> warnings) {
        return new RunsFile(file, plant).design(warnings);
    }

    static boolean isLabel(String header) {
        return LABEL.matcher(header).matches();
    }

    private Design design(List<String> warnings) {
        if (RangesFile.isOne(table)) {
            throw new InputException(table.source() + ": it is a table of ranges. Say how many rows to draw from them,"
                    + " as in --samples 200.");
        }
        IntStream.range(0, table.columns()).forEach(this::classify);
        if (settings.isEmpty()) {
            throw new InputException(table.source() + ": no column sets anything in the plant. Name each column as"
                    + " you would in --set, as UNIT.SETTING or MODEL.PARAMETER.");
        }
        table.takeUnits(IntStream.range(0, table.columns())
                .mapToObj(column -> Optional.of(settable.spelled(table.name(column)))
                        .filter(settings::containsKey)
                        .map(settable::unit))
                .toList());
        Design.requireSize(table.rows(), table.source());
        List<Design.Row> rows =
                IntStream.range(0, table.rows()).mapToObj(this::row).toList();
        table.requireUnambiguous();
        warnings.addAll(table.warnings());
        settings.forEach((id, column) -> {
            if (IntStream.range(0, table.rows())
                    .allMatch(row -> table.text(row, column).isEmpty())) {
                warnings.add(table.source() + ": column '" + id + "' is empty, so the plant's own value holds.");
            }
        });
        int last = table.rows() - 1;
        if (labels.stream().anyMatch(column -> table.text(last, column).matches("(?i)(grand )?(total|sum)s?:?"))) {
            warnings.add(table.place(last) + ": it looks like a row of totals, but is run like the others.");
        }
        List<String> headers = labels.stream()
                .map(column -> table.header(column).isEmpty() ? "index" : Line.flat(table.header(column)))
                .toList();
        return new Design(headers, List.copyOf(settings.keySet()), List.of(), rows);
    }

    private Design.Row row(int row) {
        return new Design.Row(
                labels.stream()
                        .map(column -> Line.flat(table.text(row, column)))
                        .toList(),
                settings.values().stream()
                        .mapToDouble(column -> table.number(row, column))
                        .toArray());
    }

    /** A misspelt setting must never pass for a label, or all runs would silently be alike. */
    private void classify(int column) {
        String name = settable.spelled(table.name(column));
        List<String> texts = IntStream.range(0, table.rows())
                .mapToObj(row -> table.text(row, column))
                .filter(text -> !text.isEmpty())
                .toList();
        if (name.isEmpty() && texts.isEmpty()) {
            return;
        }
        Optional<InputException> refusal = settable.refusal(
                name,
                texts.stream()
                        .flatMapToDouble(text -> Numbers.parse(text).stream())
                        .toArray());
        if (refusal.isEmpty()) {
            if (settings.put(name, column) != null) {
                throw new InputException(table.source() + ": it has two columns '" + name + "'. Remove one of them.");
            }
            return;
        }
        long numeric =
                texts.stream().filter(text -> text.matches("[-+−]?[\\d.,]+.*")).count();
        boolean words = 2 * numeric < texts.size() || texts.isEmpty() || (name.isEmpty() && column == 0);
        if (!isLabel(name) && (!words || DOTTED.matcher(name).matches())) {
            throw new InputException(
                    table.source() + ", column '" + table.header(column) + "': "
                            + refusal.get().getMessage()
                            + " To pass a column on as text, start its name with 'label_'.",
                    refusal.get());
        }
        labels.add(column);
    }
}
