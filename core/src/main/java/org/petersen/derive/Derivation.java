package org.petersen.derive;

import java.util.List;
import org.petersen.model.Interface;

/**
 * An interface that was derived from a table of conversions.
 *
 * @param coefficients the table with its unknowns solved, without the zeros
 * @param warnings what the user should look at, such as a typical sample that fails the direction check
 * @param notes what was assumed, and what the interface loses
 */
public record Derivation(
        Interface conversion, List<Coefficient> coefficients, List<String> warnings, List<String> notes) {
    public Derivation {
        coefficients = List.copyOf(coefficients);
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
    }

    /**
     * What one conversion makes of one component, in that component's unit.
     *
     * @param solved false if the table gave it
     */
    public record Coefficient(String conversion, String model, String component, double value, boolean solved) {}
}
