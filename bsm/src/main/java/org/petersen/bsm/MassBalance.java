package org.petersen.bsm;

import java.util.Map;
import org.petersen.internal.Ordered;

/**
 * Where the COD, nitrogen or phosphorus of a plant goes, in kg/d. After a run the figures are means over the window.
 *
 * @param units by id, without the influents and outlets
 * @param plant from the influents to the outlets, with the terms of all units
 */
public record MassBalance(String property, Map<String, Account> units, Account plant) {
    public MassBalance {
        units = Ordered.copyOf(units);
    }

    /**
     * One balance.
     *
     * @param declared gains by name, such as aeration and dosing; losses are negative
     * @param stored the growth of what is held
     */
    public record Account(double in, double out, Map<String, Double> declared, double stored) {
        public Account {
            declared = Ordered.copyOf(declared);
        }

        /** What appears from nowhere. It is negative where matter vanishes. */
        public double residual() {
            return out
                    + stored
                    - in
                    - declared.values().stream().mapToDouble(gain -> gain).sum();
        }
    }
}
