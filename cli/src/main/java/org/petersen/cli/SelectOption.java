package org.petersen.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.plant.Plant;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.sbml.SbmlSystem;
import picocli.CommandLine.Option;

/** The option {@code --select}. */
final class SelectOption {
    @Option(
            names = "--select",
            paramLabel = "ID",
            split = ",",
            order = 20,
            description =
                    "What to report. For a model, as in 'A,[B],k': A is an amount and [B] a concentration. For a plant, as in tank5.S_O,recycle.Q, or a whole stream, as in digester.")
    private List<String> names = new ArrayList<>();

    List<String> names() {
        return names.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
    }

    /** The plant variables, where a stream stands for all of its quantities. */
    List<String> of(Plant plant) {
        var streams = PlantEquations.of(plant).streams();
        return names().stream()
                .flatMap(name -> streams.containsKey(name)
                        ? Ordered.get(streams, name).quantities().stream().map(label -> name + "." + label.id())
                        : Stream.of(name))
                .distinct()
                .toList();
    }

    Map<String, Expr> of(SbmlSystem model, Subcommand command) {
        List<String> given = names();
        command.warn(given.stream()
                .distinct()
                .filter(name -> given.indexOf(name) != given.lastIndexOf(name))
                .map(name -> "'" + name + "' is selected twice, and reported once.")
                .toList());
        if (given.isEmpty() && model.defaultColumns().isEmpty()) {
            command.warn(List.of("the model has no species, parameter or compartment, so there is nothing to report."));
        }
        return model.select(given.isEmpty() ? model.defaultColumns() : given);
    }
}
