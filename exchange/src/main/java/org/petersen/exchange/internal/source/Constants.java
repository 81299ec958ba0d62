package org.petersen.exchange.internal.source;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/** Finds the parts of formulas that are worked out once, in the set-up. */
final class Constants {
    private static final Set<Op> CHEAP = EnumSet.of(Op.NEG, Op.ADD, Op.SUB, Op.MUL, Op.LT, Op.LE, Op.GT, Op.GE, Op.EQ);

    private Constants() {}

    /** The constant parts that have a name, and the greatest ones that cost more than one cheap operation. */
    static Set<Expr> among(List<Expr> formulas, Set<Expr> parameters, Set<Expr> named) {
        Map<Expr, Boolean> known = new HashMap<>();
        List<Expr> nodes = Graph.nodes(formulas);
        Set<Expr> exposed = new HashSet<>(formulas);
        nodes.stream()
                .filter(node -> !isConstant(node, parameters, known))
                .forEach(node -> exposed.addAll(node.args()));
        Set<Expr> constants = new LinkedHashSet<>();
        for (Expr node : nodes) {
            boolean cheap = CHEAP.contains(node.op())
                    && node.args().stream().allMatch(arg -> arg.args().isEmpty() || named.contains(arg));
            if (!node.args().isEmpty()
                    && isConstant(node, parameters, known)
                    && (named.contains(node) || (exposed.contains(node) && !cheap))) {
                constants.add(node);
            }
        }
        return constants;
    }

    static boolean isConstant(Expr formula, Set<Expr> parameters, Map<Expr, Boolean> known) {
        return Graph.fold(formula, known, (node, args) -> switch (node.op()) {
            case TIME -> false;
            case SYMBOL -> parameters.contains(node);
            default -> !args.contains(false);
        });
    }
}
