package org.petersen.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.sbml.SbmlSystem;
import picocli.CommandLine.Option;

/** The option {@code --select}. */
final class Selection {
    @Option(
            names = "--select",
            paramLabel = "ID",
            split = ",",
            order = 20,
            description =
                    "What to report. For a model, as in 'A,[B],k': A is an amount and [B] a concentration. For a plant, as in tank5.S_O,recycle.Q.")
    private List<String> names = new ArrayList<>();

    List<String> names() {
        return names.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
    }

    Map<String, Expr> of(SbmlSystem model) {
        return model.select(names().isEmpty() ? model.defaultColumns() : names());
    }
}
