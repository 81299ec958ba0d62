package org.petersen.check;

import java.util.Map;
import org.petersen.internal.Ordered;

/**
 * One property across an interface. The amounts are those of the typical sample, in {@code unit} per m3, and NaN where
 * they have no value. The verdict covers the random samples too.
 *
 * @param in by component of the origin
 * @param out by component of the destination
 * @param losses by declared name
 * @param residual out plus losses minus in, and exactly 0 if that is only round-off
 */
public record InterfaceBalance(
        String property,
        String unit,
        Map<String, Double> in,
        Map<String, Double> out,
        Map<String, Double> losses,
        double residual,
        Verdict verdict) {
    public InterfaceBalance {
        in = Ordered.copyOf(in);
        out = Ordered.copyOf(out);
        losses = Ordered.copyOf(losses);
    }
}
