package org.petersen.bsm;

import java.util.Map;

/** Where the COD, nitrogen or phosphorus of a plant goes, in kg/d. After a run the figures are means over the window. */
public sealed interface MassBalance permits Balances.Drawn {
    /** {@code COD}, {@code N} or {@code P}. */
    String property();

    /** By the ids of the units, without the influents and outlets. */
    Map<String, Account> units();

    /** From the influents to the outlets, with the terms of all units. */
    Account plant();

    /** The balance of one unit, or of the whole plant. */
    sealed interface Account permits Balances.Sums {
        /** What the water brings. */
        double in();

        /** What the water takes away. */
        double out();

        /** Other gains by name, such as aeration and dosing. Losses are negative. */
        Map<String, Double> declared();

        /** The growth of what is held. */
        double stored();

        /** What appears from nowhere. It is negative where matter vanishes. */
        default double residual() {
            return out()
                    + stored()
                    - in()
                    - declared().values().stream().mapToDouble(gain -> gain).sum();
        }
    }
}
