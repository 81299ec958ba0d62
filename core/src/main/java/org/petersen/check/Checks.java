package org.petersen.check;

import java.util.Map;
import org.petersen.check.internal.InterfaceCheck;
import org.petersen.check.internal.ModelCheck;
import org.petersen.model.Interface;
import org.petersen.model.Model;

/** Checks that matter is conserved. Random values are seeded, so the same item always gets the same report. */
public final class Checks {
    private Checks() {}

    /** Balances every conserved property in every process, explains what is open, and checks units and rates. */
    public static CheckReport run(Model model) {
        return ModelCheck.run(model);
    }

    /**
     * Balances every property that the interface declares, for its typical sample and for random ones.
     *
     * @throws org.petersen.InputException if it names a component that streams of these models do not carry
     */
    public static CheckReport run(Interface link, Model origin, Model destination) {
        return run(link, origin, destination, Map.of());
    }

    /**
     * The same, and for the caller's samples too.
     *
     * @param samples by name, the values of components of the origin and of parameters. A component left out is 0
     */
    public static CheckReport run(
            Interface link, Model origin, Model destination, Map<String, Map<String, Double>> samples) {
        return InterfaceCheck.run(link, origin, destination, samples);
    }
}
