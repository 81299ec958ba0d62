package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;
import org.petersen.exchange.internal.sheet.Range;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.model.Property;

/** A table of numbers alone, whose columns are those of a model that the user names. */
final class Nameless {
    private static final double LEAST_ALIKE = 0.7;

    private Nameless() {}

    static boolean is(Grid grid) {
        List<Cell> cells = grid.cells();
        return cells.stream().anyMatch(Looks::negative)
                && cells.stream().noneMatch(Looks::label)
                && Looks.mostly(cells, Looks::number);
    }

    static Matrix read(Grid grid, Optional<Model> template) {
        Range area = Range.around(grid.cells());
        int width = area.right() - area.left() + 1;
        String shape = grid.place() + ": it holds " + grid.rows().size() + " rows of " + width + " numbers, but ";
        Model model = template.orElseThrow(
                () -> new InputException(
                        shape
                                + "no names of components or processes. Add a header row of components, or name a model with the same columns with --like."));
        List<Component> components = Stream.of(
                        model.components(),
                        model.components().stream().filter(Component::tracked).toList(),
                        model.transported())
                .filter(list -> list.size() == width)
                .findFirst()
                .or(() -> leading(grid, area, model))
                .orElseThrow(() -> new InputException(
                        shape + "no names, and " + model.about().id() + " has "
                                + model.components().size() + " components. Add a header row of components."));
        List<String> warnings = new ArrayList<>(List.of(shape + "no names. Its columns are taken for the components of "
                + model.about().id() + ", in their order: "
                + components.stream().map(Component::id).collect(Collectors.joining(", ")) + "."));
        List<Entry> columns = IntStream.range(0, width)
                .mapToObj(j -> new Entry(
                        Kind.COMPONENT,
                        grid.at(area.top(), area.left() + j)
                                .withText(components.get(j).id())))
                .toList();
        boolean dense = 10L * grid.cells().size() > 9L * width * grid.rows().size();
        List<Entry> processes = new ArrayList<>();
        for (int row : grid.rows()) {
            Cell first = grid.at(row, area.left());
            Entry process = new Entry(Kind.PROCESS, first.withText("row_" + (row + 1)));
            IntStream.range(0, width)
                    .forEach(j -> process.cells.put(components.get(j).id(), grid.at(row, area.left() + j)));
            if (dense && grid.filled(row).size() < width) {
                warnings.add(
                        first.place() + ": this row has " + grid.filled(row).size() + " cells, not " + width
                                + ". If a separator is missing, the numbers after it stand in the wrong columns.");
            }
            if (components.size() < model.transported().size()
                    && processes.size() < model.processes().size()) {
                process.put(
                        Field.CONSERVED_FOR,
                        first.withText(conserved(model, model.processes().get(processes.size()), components)));
            }
            processes.add(process);
        }
        return new Matrix(grid, area, -1, columns, processes, 0, false, Set.copyOf(grid.cells()), warnings);
    }

    /** Printed tables leave out the last columns, such as water. The zeros must then stand where the model has its own. */
    private static Optional<List<Component>> leading(Grid grid, Range area, Model model) {
        int width = area.right() - area.left() + 1;
        List<Integer> rows = List.copyOf(grid.rows());
        if (width > model.components().size() || rows.size() > model.processes().size()) {
            return Optional.empty();
        }
        int alike = 0;
        int either = 0;
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < width; j++) {
                boolean own = !grid.at(rows.get(i), area.left() + j).text().matches("[-0.,]*");
                boolean theirs = !model.processes()
                        .get(i)
                        .coefficient(model.components().get(j).id())
                        .is(0);
                alike += own && theirs ? 1 : 0;
                either += own || theirs ? 1 : 0;
            }
        }
        return alike > LEAST_ALIKE * either ? Optional.of(model.components().subList(0, width)) : Optional.empty();
    }

    /** A row cannot balance what the model's process puts in a column that the table leaves out. */
    private static String conserved(Model model, Process process, List<Component> columns) {
        List<Component> absent = model.components().stream()
                .filter(c ->
                        !columns.contains(c) && !process.coefficient(c.id()).is(0))
                .toList();
        return absent.isEmpty()
                ? "all"
                : model.properties().stream()
                        .map(Property::id)
                        .filter(id ->
                                absent.stream().allMatch(c -> c.content(id).is(0)))
                        .collect(Collectors.joining(",", "none,", ""));
    }
}
