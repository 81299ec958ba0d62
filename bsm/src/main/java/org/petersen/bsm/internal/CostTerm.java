package org.petersen.bsm.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.petersen.internal.Numbers;

/**
 * One term of the operating cost index.
 *
 * @param rule how it follows from the criteria
 */
public record CostTerm(String name, String rule, double value) {
    /** The terms whose sum is OCI, from the criteria by their keys. */
    public static List<CostTerm> of(ToDoubleFunction<String> criteria, double sludgeWeight) {
        double methane = criteria.applyAsDouble("MP");
        return List.of(
                new CostTerm("Aeration", "AE", criteria.applyAsDouble("AE")),
                new CostTerm("Pumping", "PE", criteria.applyAsDouble("PE")),
                new CostTerm(
                        "Sludge disposal",
                        Numbers.rounded(sludgeWeight) + " SP",
                        sludgeWeight * criteria.applyAsDouble("SP")),
                new CostTerm("External carbon", "3 EC", 3 * criteria.applyAsDouble("EC")),
                new CostTerm("Mixing", "ME", criteria.applyAsDouble("ME")),
                new CostTerm("Methane", "−6 MP", -6 * methane),
                new CostTerm(
                        "Net heating", "max(0, HE − 7 MP)", Math.max(0, criteria.applyAsDouble("HE") - 7 * methane)));
    }
}
