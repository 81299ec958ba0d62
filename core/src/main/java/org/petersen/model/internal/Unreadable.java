package org.petersen.model.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/** A cell that cannot be read stays in its model as a call, with the cell's text as a symbol, for the checks to report. */
public final class Unreadable {
    private static final String CALL = "unreadable";

    private Unreadable() {}

    public static Expr cell(String text) {
        return Expr.call(CALL, List.of(Expr.symbol(text)));
    }

    public static boolean isCell(Expr node) {
        return node.op() == Op.CALL && node.name().equals(CALL) && node.args().size() == 1;
    }

    public static boolean occursIn(Expr formula) {
        return firstText(Graph.nodes(List.of(formula))).isPresent();
    }

    /** The text of the first such cell among some nodes. */
    public static Optional<String> firstText(Collection<Expr> nodes) {
        return nodes.stream()
                .filter(Unreadable::isCell)
                .map(cell -> cell.arg(0).toString())
                .findFirst();
    }
}
