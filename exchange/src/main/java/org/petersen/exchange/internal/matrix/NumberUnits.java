package org.petersen.exchange.internal.matrix;

import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.model.Part;

/**
 * The units of the numbers inside formulas. They stand in a table of their own, so that the formulas stay plain and can
 * be live. A row of it counts for as long as its formula is unchanged.
 */
public final class NumberUnits {
    private NumberUnits() {}

    public static String key(Part part) {
        return part.kind() + ": " + part.row() + (part.column().isEmpty() ? "" : ", " + part.column());
    }

    public static Expr dropped(Expr formula) {
        return Graph.fold(formula, (node, args) -> node.isNumber() ? Expr.number(node.value()) : node.withArgs(args));
    }

    /** As in {@code max(S, 0 'g/m3')}. */
    public static String spelled(Expr formula) {
        return Graph.<Expr>fold(formula, (node, args) -> {
                    if (!node.isNumber() || node.unit().isEmpty()) {
                        return node.withArgs(args);
                    }
                    Expr size = Expr.symbol(Numbers.exact(Math.abs(node.value())) + " '" + node.unit() + "'");
                    return node.value() < 0 ? Expr.of(Op.NEG, size) : size;
                })
                .toString();
    }
}
