package org.petersen.model;

import java.util.Map;
import java.util.Optional;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;

/**
 * A column of the matrix. In a formula its id stands for its concentration.
 *
 * @param compartment the id of the volume that it is in
 * @param contents of each property, per unit of the component; one that is left out is 0
 * @param initial the concentration at the start
 * @param tracked false for a product that only closes the balances and is no state, such as ASM1's N2
 * @param partOf the total of which this is one form, as bicarbonate is of inorganic carbon
 * @param conversionFactor a parameter that multiplies all its coefficients, to convert the rates' unit to its own
 */
public record Component(
        Label label,
        Phase phase,
        String compartment,
        Map<String, Expr> contents,
        Optional<Expr> initial,
        boolean tracked,
        Optional<String> partOf,
        Optional<String> conversionFactor)
        implements Quantity {
    public Component {
        contents = Ordered.copyOf(contents);
    }

    /** A tracked component in the {@link Model#LIQUID} compartment. */
    public static Component of(Label label, Phase phase, Map<String, Expr> contents) {
        return new Component(
                label, phase, Model.LIQUID, contents, Optional.empty(), true, Optional.empty(), Optional.empty());
    }

    /** How much of a property one unit of the component holds; 0 if none is given. */
    public Expr content(String property) {
        return contents.getOrDefault(property, Expr.ZERO);
    }

    /** Whether streams carry it. Gases, and forms of a total, stay in their tank. */
    public boolean transported() {
        return tracked && phase != Phase.GAS && partOf.isEmpty();
    }

    /** Its coefficient in a process times its conversion factor: what a unit of the rate makes, in its own unit. */
    public Expr yieldIn(Process process) {
        return process.coefficient(id())
                .times(conversionFactor.map(Expr::symbol).orElse(Expr.ONE));
    }
}
