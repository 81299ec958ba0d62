package org.petersen.sbml.internal.equations;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.internal.Names;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.mathml.MathMl;

/** Refuses by name what cannot be simulated, and formulas that mean nothing. */
final class SupportCheck {
    private SupportCheck() {}

    /** For a model whose functions have been written out. */
    static void require(SbmlModel model) {
        Set<String> known = Stream.of(
                        model.compartments(),
                        model.species(),
                        model.parameters(),
                        model.references(),
                        model.reactions())
                .<SbmlElement>flatMap(List::stream)
                .map(SbmlElement::id)
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (SbmlReaction reaction : model.reactions()) {
            if (reaction.fast()) {
                throw reaction.meta()
                        .error("the reaction '" + reaction.id() + "' is a fast reaction, which Petersen does not"
                                + " simulate. Set fast=\"false\" and give it a large rate, or use an algebraic rule.");
            }
            Set<String> local = SbmlElement.byId(reaction.localParameters()).keySet();
            reaction.mapMath(check(reaction, "the rate of '" + reaction.id() + "'", known, local));
        }
        Set<String> none = Set.of();
        model.initialAssignments()
                .forEach(e -> e.mapMath(check(e, "the initial assignment to '" + e.variable() + "'", known, none)));
        model.rules()
                .forEach(e -> e.mapMath(check(
                        e,
                        e.variable().isEmpty() ? "an algebraic rule" : "the rule for '" + e.variable() + "'",
                        known,
                        none)));
        model.constraints().forEach(e -> e.mapMath(check(e, "a constraint", known, none)));
        model.events().forEach(e -> e.mapMath(check(e, "an event", known, none)));
    }

    private static UnaryOperator<Expr> check(SbmlElement owner, String place, Set<String> known, Set<String> local) {
        return formula -> {
            for (Expr node : Graph.nodes(List.of(formula))) {
                if (node.op() == Op.SYMBOL && !known.contains(node.name()) && !local.contains(node.name())) {
                    throw owner.meta()
                            .error(place + " uses '" + node.name() + "', which is not declared."
                                    + Names.hint(node.name(), known));
                }
                if (node.op() == Op.CALL && !node.name().equals(MathMl.RATE_OF)) {
                    throw owner.meta().error(place + unknown(node.name()));
                }
            }
            return formula;
        };
    }

    private static String unknown(String function) {
        return function.equals(MathMl.DELAY)
                ? " uses the delay function, which Petersen does not simulate. A chain of first-order lags can stand in"
                        + " for it."
                : " calls the function '" + function + "', which has no definition. Add one.";
    }
}
