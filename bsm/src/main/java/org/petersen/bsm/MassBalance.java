package org.petersen.bsm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.plant.internal.BalanceTerm;

/**
 * Where the COD, nitrogen or phosphorus of a plant goes, in kg/d. After a run the figures are means over the window.
 *
 * @param units by id, without the influents and outlets
 * @param plant from the influents to the outlets, with the terms of all units
 */
public record MassBalance(String property, Map<String, Account> units, Account plant) {
    /** The share of the plant's inflow to which a steady state must close. */
    private static final double CLOSED = 1e-6;
    /** A model's rounded constants, such as 4.57 for 64/14, leave about this share open. */
    private static final double ROUNDING = 1e-3;

    public MassBalance {
        units = Ordered.copyOf(units);
    }

    /**
     * For a steady state: each unit that gains or loses what nothing declares, and each interface that does so on a large
     * scale because it counts the property differently from the models.
     */
    public List<Finding> findings(String source) {
        double scale = Math.max(Math.abs(plant.in()), Math.abs(plant.out()));
        List<Finding> findings = new ArrayList<>();
        units.forEach((unit, account) -> {
            double open = account.residual();
            if (!(Math.abs(open) <= CLOSED * scale)) {
                Severity severity = Math.abs(open) <= ROUNDING * scale ? Severity.WARNING : Severity.ERROR;
                findings.add(
                        finding(severity, source, unit, open, "Nothing declares that. Check its model or interface."));
            }
            double recounted = account.declared().getOrDefault(BalanceTerm.OWN_COMPOSITION, 0.0);
            if (Math.abs(recounted) > ROUNDING * scale) {
                findings.add(
                        finding(
                                Severity.WARNING,
                                source,
                                unit,
                                recounted,
                                "Its interface has another composition than the models. Make the two agree, or allow for this in your results."));
            }
        });
        return findings;
    }

    private Finding finding(Severity severity, String source, String unit, double gain, String cause) {
        String message = source + ": unit '" + unit + "' " + (gain > 0 ? "gains " : "loses ")
                + Numbers.rounded(Math.abs(gain), 4) + " kg " + property + "/d, of " + Numbers.rounded(plant.in(), 4)
                + " that enter the plant. " + cause;
        return new Finding(
                severity, "balance", Optional.of(unit), Optional.of(property), OptionalDouble.of(gain), message);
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
