package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.exchange.internal.sheet.Grid;
import org.petersen.exchange.internal.sheet.Range;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Process;
import org.petersen.model.internal.Unreadable;

/** Tells what a model lacks, and which cells were not read. */
final class Report {
    private static final int LISTED = 12;

    private Report() {}

    static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }

    static String list(List<String> items) {
        String shown = items.stream().limit(LISTED).collect(Collectors.joining(", "));
        return items.size() > LISTED ? shown + " and " + (items.size() - LISTED) + " more" : shown;
    }

    /** The model with these warnings and notes, and a note on what it lacks. */
    static Model told(Model model, List<String> warnings, Collection<String> found) {
        List<String> notes = new ArrayList<>(found);
        List<String> lacks = lacks(model);
        if (!lacks.isEmpty()) {
            notes.add("It lacks " + String.join("; ", lacks) + ".");
        }
        About about = model.about();
        return model.toBuilder()
                .about(new About(
                        about.id(),
                        about.name(),
                        about.description(),
                        about.version(),
                        about.citations(),
                        about.reservations(),
                        about.source(),
                        warnings,
                        notes,
                        Optional.empty()))
                .build();
    }

    private static List<String> lacks(Model model) {
        List<String> lacks = new ArrayList<>();
        if (model.components().stream()
                .allMatch(component -> component.contents().isEmpty())) {
            lacks.add("a composition");
        }
        lack(lacks, "rates", model.processes(), process -> process.rate().isEmpty(), Process::id);
        lack(
                lacks,
                "coefficients",
                model.processes(),
                process -> process.stoichiometry().isEmpty(),
                Process::id);
        List<String> open = model.parameters().stream()
                .filter(parameter -> parameter.value().isEmpty())
                .map(Parameter::id)
                .toList();
        if (!open.isEmpty()) {
            lacks.add("values for " + count(open.size(), "parameter", "parameters") + " (" + list(open) + ")");
        }
        List<Expr> formulas = new ArrayList<>(model.formulas().values());
        model.processes().forEach(process -> {
            formulas.addAll(process.stoichiometry().values());
            process.rate().ifPresent(formulas::add);
        });
        long unknown = formulas.stream().filter(Process.UNKNOWN::equals).count();
        if (unknown > 0) {
            lacks.add(count(unknown, "coefficient", "coefficients") + " marked '?'");
        }
        List<String> functions = Graph.nodes(formulas).stream()
                .filter(node -> node.op() == Op.CALL && !Unreadable.isCell(node))
                .map(Expr::name)
                .distinct()
                .toList();
        if (!functions.isEmpty()) {
            lacks.add("the definition of the function" + (functions.size() > 1 ? "s " : " ") + list(functions));
        }
        lack(lacks, "units", model.components(), component -> component.unit().isEmpty(), Component::id);
        return lacks;
    }

    private static <T> void lack(
            List<String> lacks, String what, List<T> all, Predicate<T> without, Function<T, String> id) {
        List<String> ids = all.stream().filter(without).map(id).toList();
        if (!ids.isEmpty()) {
            lacks.add(ids.size() == all.size() ? what : what + " for " + list(ids));
        }
    }

    /** The blocks of a sheet that no table has taken. A lone line of words is a title or a note, and left out. */
    static List<String> unread(Grid grid, Set<Cell> read) {
        Set<Cell> left = new LinkedHashSet<>(grid.cells());
        left.removeAll(read);
        left.removeIf(Looks::empty);
        List<String> blocks = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Cell> block = new ArrayList<>(List.of(left.iterator().next()));
            left.remove(block.get(0));
            for (int i = 0; i < block.size(); i++) {
                for (int near = 0; near < 9; near++) {
                    Cell cell = grid.at(
                            block.get(i).row() + near / 3 - 1, block.get(i).column() + near % 3 - 1);
                    if (left.remove(cell)) {
                        block.add(cell);
                    }
                }
            }
            if (block.stream().allMatch(cell -> Field.of(cell).isPresent())) {
                continue;
            }
            if (block.size() > 3
                    || block.stream()
                            .anyMatch(cell ->
                                    Looks.arithmetic(cell) || cell.text().contains("_"))) {
                blocks.add(Range.around(block).toString());
            }
        }
        return blocks;
    }
}
