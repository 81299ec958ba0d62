package org.petersen.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.check.Finding;
import org.petersen.compare.Completion;
import org.petersen.exchange.MatrixFile;
import org.petersen.library.Library;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.plant.Plant;
import picocli.CommandLine.Option;

/** The options that fill the gaps of a model: {@code --like}, {@code --composition} and {@code --parameters}. */
final class FillOptions {
    @Option(
            names = "--like",
            paramLabel = "MODEL",
            order = 40,
            description = "Borrow the composition, values, roles and units that a table lacks from this model.")
    private @Nullable String like;

    @Option(
            names = "--composition",
            paramLabel = "FILE",
            order = 41,
            description = "A table of the components' contents of COD, N, charge and so on. Wins over --like.")
    private @Nullable Path composition;

    @Option(
            names = "--parameters",
            paramLabel = "FILE",
            order = 42,
            description = "A table of parameter values. Wins over --like.")
    private @Nullable Path parameters;

    /** An item, with what there is to say about how it was completed. */
    record Filled(Item item, List<Finding> findings) {}

    /** The files and names that were given. */
    List<String> inputs() {
        return Stream.of(like, composition, parameters)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .toList();
    }

    Optional<Model> like() {
        return Optional.ofNullable(like).map(name -> {
            try {
                return Library.model(name);
            } catch (InputException e) {
                throw e.at("--like");
            }
        });
    }

    /** A {@code ?} is solved with no option too, if the model has a composition of its own. */
    Filled fill(Item item, SetOption settings, Subcommand command) {
        if (!(item instanceof Model model)) {
            command.refuse(
                    item instanceof Plant ? "a plant" : "an interface", "--like", "--composition", "--parameters");
            return new Filled(item, List.of());
        }
        // So that a value from --set is neither borrowed nor reported as missing.
        Map<String, Double> own = settings.values();
        own.keySet().retainAll(model.parameters().stream().map(Parameter::id).toList());
        Completion completion = Completion.of(SetOption.apply(model, own, Model::with));
        completion = like().map(completion::like).orElse(completion);
        if (composition != null) {
            completion = completion.supply(MatrixFile.composition(composition));
        }
        if (parameters != null) {
            completion = completion.supply(MatrixFile.parameters(parameters));
        }
        Completion.Result result = completion.run();
        return new Filled(result.model(), result.findings());
    }
}
