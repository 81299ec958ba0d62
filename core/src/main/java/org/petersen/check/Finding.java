package org.petersen.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.math.Expr;

/**
 * One thing that a check has to say.
 *
 * @param kind {@code balance}, {@code exchange}, {@code loss}, {@code fractions}, {@code formula}, {@code parameter},
 *     {@code units}, {@code rate}, {@code symbol}, {@code range}, {@code output}, {@code branch}, {@code composition} or {@code unchecked}; later releases may add kinds
 * @param process the id of the process that it concerns, if any
 * @param property the id of the property that it concerns, if any
 * @param residual what is gained of the property, negative for a loss; always finite
 * @param message for people, and complete without the other fields
 * @param place the address of the cell in question, where the model's file has one
 * @param verdict of the balance that it is about
 * @param formula the residual in terms of the parameters, where that is short
 * @param causes of an open balance, the likeliest first
 */
public record Finding(
        Severity severity,
        String kind,
        Optional<String> process,
        Optional<String> property,
        OptionalDouble residual,
        String message,
        Optional<String> place,
        Optional<Verdict> verdict,
        Optional<Expr> formula,
        List<Cause> causes) {
    public Finding {
        causes = List.copyOf(causes);
    }

    /** With no place and no diagnosis. */
    public Finding(
            Severity severity,
            String kind,
            Optional<String> process,
            Optional<String> property,
            OptionalDouble residual,
            String message) {
        this(
                severity,
                kind,
                process,
                property,
                residual,
                message,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of());
    }
}
