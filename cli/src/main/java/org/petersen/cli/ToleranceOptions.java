package org.petersen.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.petersen.solve.Tolerances;
import picocli.CommandLine.Option;

/** The options {@code --rtol} and {@code --atol}. */
final class ToleranceOptions {
    @Option(names = "--rtol", paramLabel = "X", order = 60, description = "The solver's relative tolerance.")
    private @Nullable Double relative;

    @Option(names = "--atol", paramLabel = "X", order = 61, description = "The solver's absolute tolerance.")
    private @Nullable Double absolute;

    /** Where only the relative tolerance is given, the absolute one keeps its ratio to it. */
    Tolerances or(Tolerances standard) {
        double rtol = Objects.requireNonNullElse(relative, standard.relative());
        return new Tolerances(
                rtol, Objects.requireNonNullElse(absolute, standard.absolute() * (rtol / standard.relative())));
    }
}
