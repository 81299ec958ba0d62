package org.petersen.derive.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.internal.UnitParser;
import org.petersen.model.internal.AmountUnits;

/**
 * The amount that one unit of a concentration puts into 1 m3: {@code mg N/L} is 1 g N.
 *
 * @param size in grams or moles
 * @param kind {@code g}, {@code mol} or {@code eq}
 * @param basis what is counted, or empty
 */
record Measure(double size, String kind, String basis) {
    private static final Map<Long, String> PREFIXES = Map.of(3L, "k", 0L, "", -3L, "m", -6L, "u", -9L, "n");

    /** Reads an amount, or an amount per volume. */
    static Optional<Measure> parse(String unit) {
        List<UnitParser.Term> terms = UnitParser.parse(unit).orElse(List.of());
        if (terms.isEmpty()
                || !terms.get(0).symbol().isAmount()
                || terms.stream().skip(1).anyMatch(term -> term.symbol().isAmount())) {
            return Optional.empty();
        }
        UnitParser.Term amount = terms.get(0);
        long decade = Math.round(Math.log10(amount.symbol().size() * AmountUnits.perCubicMetre(unit)));
        String kind = amount.symbol().kind().equals("gram") ? "g" : unit.contains("eq") ? "eq" : "mol";
        // In "g NH4-N" it is the nitrogen that counts.
        String basis = amount.basis().replaceAll("^.*-(?=[A-Z])|[+-]+$", "");
        return Optional.of(new Measure(Math.pow(10, (double) decade), kind, basis))
                .filter(measure -> PREFIXES.containsKey(decade));
    }

    boolean isMass() {
        return kind.equals("g");
    }

    /** Whether it counts oxygen, demanded or supplied. */
    boolean isDemand() {
        return basis.equals(Chemistry.COD) || basis.equals("ThOD") || basis.equals("O2");
    }

    @Override
    public String toString() {
        String prefix = PREFIXES.get(Math.round(Math.log10(size)));
        return (prefix + kind + " " + basis).strip();
    }
}
