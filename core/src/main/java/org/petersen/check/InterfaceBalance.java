package org.petersen.check;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.petersen.internal.Ordered;

/**
 * One property across an interface. The amounts are those of the typical sample, in {@code unit} per m3, and NaN where
 * they have no value. The verdict covers the random samples too.
 *
 * @param in by component of the origin
 * @param out by component of the destination
 * @param losses by declared name
 * @param residual out plus losses minus in, and exactly 0 if that is only round-off
 * @param samples the typical one, the user's, and a few random ones: among them the first to reach each branch of the
 *     formulas, and the first to break a balance
 */
public record InterfaceBalance(
        String property,
        String unit,
        Map<String, Double> in,
        Map<String, Double> out,
        Map<String, Double> losses,
        double residual,
        Verdict verdict,
        List<Row> samples) {
    public InterfaceBalance {
        in = Ordered.copyOf(in);
        out = Ordered.copyOf(out);
        losses = Ordered.copyOf(losses);
        samples = List.copyOf(samples);
    }

    /**
     * The totals for one sample.
     *
     * @param given its concentrations, and the parameters that it sets
     * @param byModels the residual with the models' contents, if the interface has its own and both models have some
     */
    public record Row(
            String sample,
            Map<String, Double> given,
            double in,
            double out,
            double lost,
            double residual,
            OptionalDouble byModels) {
        public Row {
            given = Ordered.copyOf(given);
        }
    }
}
