package org.petersen.sbml.internal.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.sbml.internal.document.UnitDefinitions;
import org.petersen.system.Variable;

/** The units of variables: as declared, or else as they follow beyond doubt from their formulas. */
final class UnitInference {
    private final Map<String, Variable> variables;
    private final UnitDefinitions definitions;
    private final Map<Expr, String> texts = new HashMap<>();

    UnitInference(Map<String, Variable> variables, UnitDefinitions definitions) {
        this.variables = variables;
        this.definitions = definitions;
    }

    /** The id of the variable's unit, or empty. */
    String of(Variable variable) {
        return definitions.id(text(variable));
    }

    private String text(Variable variable) {
        if (!variable.unit().isEmpty() || variable.kind() != Variable.Kind.ASSIGNED) {
            return variable.unit();
        }
        return Graph.fold(variable.formula(), texts, this::text);
    }

    /** A bare number may stand for a quantity, so a product with one has no known unit. */
    private String text(Expr node, List<String> parts) {
        return switch (node.op()) {
            case NUMBER -> node.unit();
            case SYMBOL -> text(Ordered.get(variables, node.name()));
            case ADD, SUB, MIN, MAX, NEG, ABS -> firstKnown(parts);
            case IF -> firstKnown(parts.subList(1, 3));
            case MUL, DIV ->
                parts.contains("")
                        ? ""
                        : UnitDefinitions.plain(
                                "(" + parts.get(0) + (node.op() == Op.MUL ? ") (" : ")/(") + parts.get(1) + ")");
            case EXP, LN, LOG10 -> "1";
            default -> "";
        };
    }

    private static String firstKnown(List<String> texts) {
        return texts.stream().filter(text -> !text.isEmpty()).findFirst().orElse("");
    }
}
