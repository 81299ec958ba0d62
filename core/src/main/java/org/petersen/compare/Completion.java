package org.petersen.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.check.Finding;
import org.petersen.compare.internal.Completing;
import org.petersen.model.Model;

/**
 * Fills the gaps of a model and solves its {@code ?} coefficients. No component, process or rate is added, and no
 * coefficient that is given changes. What is supplied wins over the model's own, and that over what is borrowed.
 */
public final class Completion {
    private final Model model;
    private final @Nullable Model like;
    private final List<Model> supplied;

    /**
     * A completed model.
     *
     * @param findings what was borrowed, solved and left open, of the kinds {@code borrowed}, {@code unmatched}, {@code
     *     units} and {@code unknown}
     */
    public record Result(Model model, List<Finding> findings) {
        public Result {
            findings = List.copyOf(findings);
        }
    }

    private Completion(Model model, @Nullable Model like, List<Model> supplied) {
        this.model = model;
        this.like = like;
        this.supplied = supplied;
    }

    /** Starts with nothing to borrow from, so that only the {@code ?} coefficients are solved. */
    public static Completion of(Model model) {
        return new Completion(model, null, List.of());
    }

    /** Borrows the composition, values, roles, phases and units that the model lacks. A later call replaces this one. */
    public Completion like(Model other) {
        return new Completion(model, other, supplied);
    }

    /** Takes the contents and parameter values of another model in place of its own. The last one supplied wins. */
    public Completion supply(Model values) {
        return new Completion(
                model, like, Stream.concat(supplied.stream(), Stream.of(values)).toList());
    }

    /**
     * Completes the model.
     *
     * @throws org.petersen.InputException if a supplied value is for a derived quantity, or its unit cannot be converted
     */
    public Result run() {
        return Completing.run(model, Optional.ofNullable(like), supplied);
    }
}
