package org.petersen.check;

import java.util.List;
import java.util.Map;
import org.petersen.internal.Ordered;

/**
 * One property in one process, at the given values.
 *
 * @param terms coefficient times content, for each component that has both; NaN where it has no value
 * @param sum of the terms, and exactly 0 if that is only round-off
 * @param suspects the component of the likeliest cause of a broken balance, if there is one
 */
public record Balance(String process, Map<String, Double> terms, double sum, Verdict verdict, List<String> suspects) {
    public Balance {
        terms = Ordered.copyOf(terms);
        suspects = List.copyOf(suspects);
    }
}
