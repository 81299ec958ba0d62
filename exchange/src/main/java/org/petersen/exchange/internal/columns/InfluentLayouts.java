package org.petersen.exchange.internal.columns;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.internal.Spellings;

/** The Task Group's influent files have no header, and are known by their number of columns. */
final class InfluentLayouts {
    private InfluentLayouts() {}

    /**
     * One order of columns.
     *
     * @param components the columns that a model must know for the layout to be meant for it
     */
    record Layout(String name, List<String> columns, List<String> components) {}

    /** The layout of a table without a header. */
    static Layout of(Table table, Model model) {
        List<Layout> all = all();
        int width = table.columns().size();
        String fault = table.source() + ": its " + width + " columns have no header";
        Layout layout = all.stream()
                .filter(known -> known.columns().size() == width)
                .findFirst()
                .orElseThrow(() -> new InputException(fault + ", and the benchmarks' layouts have "
                        + Names.listed(all.stream()
                                .map(known -> String.valueOf(known.columns().size()))
                                .toList()) + ". Add a first row that names the columns."));
        List<Label> labels =
                model.transported().stream().map(component -> component.label()).toList();
        for (String name : layout.components()) {
            if (Spellings.find(name, labels).isEmpty()) {
                throw new InputException(fault + ". That would be " + layout.name() + ", but "
                        + model.about().id() + " has no " + name + ". Add a first row that names the columns.");
            }
        }
        return layout;
    }

    private static List<Layout> all() {
        try (InputStream in =
                Objects.requireNonNull(InfluentLayouts.class.getResourceAsStream("influent-layouts.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(": ", 2))
                    .map(parts -> new Layout(
                            parts[0],
                            List.of(parts[1].replace("*", "").split(" ", -1)),
                            List.of(parts[1].split(" ", -1)).stream()
                                    .filter(name -> !name.startsWith("*"))
                                    .toList()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
