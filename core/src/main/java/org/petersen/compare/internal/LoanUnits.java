package org.petersen.compare.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.check.Severity;
import org.petersen.internal.Numbers;
import org.petersen.model.Compartment;
import org.petersen.model.Parameter;
import org.petersen.model.Quantity;

/** How the units of a table relate to those of the model that it borrows from. */
final class LoanUnits {
    private final Matching matching;
    private final Side table;
    private final Side lender;
    private final Remarks remarks;
    private final String from;
    private final Map<List<String>, OptionalDouble> factors = new HashMap<>();

    LoanUnits(Matching matching, Remarks remarks) {
        this.matching = matching;
        this.remarks = remarks;
        table = matching.first();
        lender = matching.second();
        from = lender.model().about().source();
    }

    /** How many of the lender's unit make one of the table's. The user hears once of each that is not plainly 1. */
    OptionalDouble factor(String id, String own, String theirs) {
        if (own.isEmpty() || theirs.isEmpty()) {
            return OptionalDouble.of(1);
        }
        return factors.computeIfAbsent(List.of(id, own, theirs), unused -> {
            OptionalDouble factor = Units.factor(own, theirs);
            String lead = id + " is in " + own + " here and in " + theirs + " in " + from;
            if (factor.isPresent()) {
                if (factor.getAsDouble() != 1) {
                    remarks.add(
                            Severity.NOTE,
                            "units",
                            lead + "; what is taken for it is converted, at " + Numbers.rounded(factor.getAsDouble())
                                    + " to 1");
                }
                return factor;
            }
            boolean refused = Units.irreconcilable(own, theirs);
            if (!refused && (Units.isPure(own) || Units.isPure(theirs))) {
                // People write a dash for g N/g COD.
                return OptionalDouble.of(1);
            }
            remarks.add(
                    Severity.WARNING,
                    "units",
                    lead + ", and no conversion is known; "
                            + (refused ? "nothing is taken for it" : "they are taken to be the same"));
            return refused ? OptionalDouble.empty() : OptionalDouble.of(1);
        });
    }

    /** The unit of one of the table's quantities, as far as the table shows it. */
    Optional<String> of(Quantity own, Quantity theirs) {
        if (!own.unit().isEmpty()) {
            return Optional.of(own.unit());
        }
        return own instanceof Parameter ? tableUnitFor(theirs.unit()) : Optional.empty();
    }

    /** The unit that the table has wherever the lender has this one: a half-saturation follows its component. */
    private Optional<String> tableUnitFor(String theirs) {
        List<String> own = matching.quantities().all().entrySet().stream()
                .filter(pair -> lender.quantity(pair.getValue()).unit().equals(theirs))
                .map(pair -> table.quantity(pair.getKey()).unit())
                .filter(unit -> !unit.isEmpty())
                .toList();
        return own.stream()
                .findFirst()
                .filter(first -> Units.factor(first, theirs).isPresent()
                        && own.stream().allMatch(unit -> Units.same(unit, first)))
                .map(first -> Units.same(first, theirs) ? theirs : first);
    }

    /** Whether any pair needs a conversion. */
    boolean differ() {
        return matching.quantities().all().entrySet().stream()
                .filter(pair -> !(table.quantity(pair.getKey()) instanceof Compartment))
                .anyMatch(pair -> Units.factor(
                                        table.quantity(pair.getKey()).unit(),
                                        lender.quantity(pair.getValue()).unit())
                                .orElse(1)
                        != 1);
    }
}
