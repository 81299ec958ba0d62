package org.petersen.bsm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.bsm.MassBalance;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.internal.Numbers;
import org.petersen.plant.internal.BalanceTerm;

/**
 * Finds in the balances of a steady state each unit that gains or loses what nothing declares, and each interface that does
 * so on a large scale because it counts a property differently from the models.
 */
public final class Leaks {
    /** The share of the plant's inflow to which a steady state must close. */
    private static final double CLOSED = 1e-6;

    /** A model's rounded constants, such as 4.57 for 64/14, leave about this share open. */
    private static final double ROUNDING = 1e-3;

    /** In kg/d. Where nothing enters, a residual is only what is left of a start value that was washed out. */
    private static final double NOTHING = 1e-15;

    private final MassBalance balance;
    private final String source;

    private Leaks(MassBalance balance, String source) {
        this.balance = balance;
        this.source = source;
    }

    public static List<Finding> in(List<MassBalance> balances, String source) {
        return balances.stream()
                .flatMap(balance -> new Leaks(balance, source).findings().stream())
                .toList();
    }

    private List<Finding> findings() {
        double scale = Math.max(
                Math.abs(balance.plant().in()), Math.abs(balance.plant().out()));
        List<Finding> findings = new ArrayList<>();
        balance.units().forEach((unit, account) -> {
            double open = account.residual();
            if (!(Math.abs(open) <= CLOSED * scale + NOTHING)) {
                Severity severity = Math.abs(open) <= ROUNDING * scale ? Severity.WARNING : Severity.ERROR;
                findings.add(finding(severity, unit, open, "Nothing declares that. Check its model or interface."));
            }
            double recounted = account.declared().getOrDefault(BalanceTerm.OWN_COMPOSITION, 0.0);
            if (Math.abs(recounted) > ROUNDING * scale) {
                findings.add(
                        finding(
                                Severity.WARNING,
                                unit,
                                recounted,
                                "Its interface has another composition than the models. Make the two agree, or allow for this in your results."));
            }
        });
        return findings;
    }

    private Finding finding(Severity severity, String unit, double gain, String cause) {
        String message = source + ": unit '" + unit + "' " + (gain > 0 ? "gains " : "loses ")
                + Numbers.rounded(Math.abs(gain), 4) + " kg " + balance.property() + "/d, of "
                + Numbers.rounded(balance.plant().in(), 4)
                + " that enter the plant. " + cause;
        return new Finding(
                severity,
                "balance",
                Optional.of(unit),
                Optional.of(balance.property()),
                OptionalDouble.of(gain),
                message);
    }
}
