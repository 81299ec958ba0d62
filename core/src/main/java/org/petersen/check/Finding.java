package org.petersen.check;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One thing that a check has to say.
 *
 * @param kind {@code balance}, {@code exchange}, {@code loss}, {@code fractions}, {@code formula}, {@code parameter},
 *     {@code units}, {@code output} or {@code unchecked}
 * @param residual what is gained of the property, negative for a loss; always finite
 * @param message for people, and complete without the other fields
 */
public record Finding(
        Severity severity,
        String kind,
        Optional<String> process,
        Optional<String> property,
        OptionalDouble residual,
        String message) {}
