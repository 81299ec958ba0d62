package org.petersen.exchange.internal.source;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.model.Label;
import org.petersen.system.Variable;

/** The names that hold in a whole program. */
final class Vocabulary {
    /** What every template's functions call their arguments and helpers. */
    private static final Set<String> TEMPLATE =
            Set.of("t", "y", "p", "out", "dydt", "J", "number", "minimum", "maximum", "quotient", "factorial");

    final Identifiers identifiers;
    /** The states and the named quantities, which each function declares as it needs them. */
    final Map<Expr, String> locals = new HashMap<>();
    /** The settings and the constants. */
    final Map<Expr, String> members = new LinkedHashMap<>();

    private final Program program;

    Vocabulary(Program program, Language language) {
        this.program = program;
        identifiers = new Identifiers(name -> TEMPLATE.contains(name) || language.isReserved(name));
        for (Variable state : program.states) {
            locals.put(Expr.symbol(state.id()), identifiers.fresh(state.id()));
        }
        Stream.concat(program.settings.stream().map(Program.Setting::symbol), program.dependent.keySet().stream())
                .forEach(symbol -> members.computeIfAbsent(symbol, key -> identifiers.fresh(key.name())));
        Map<String, Expr> nodes = new HashMap<>();
        program.names.forEach((node, variable) -> nodes.put(variable.id(), node));
        for (String id : program.subject.system().variables().keySet()) {
            Expr node = nodes.get(id);
            if (node != null) {
                (program.constants.contains(node) ? members : locals).put(node, identifiers.fresh(id));
            }
        }
        for (Expr constant : program.constants) {
            members.computeIfAbsent(
                    constant,
                    key -> identifiers.part(key.symbols().stream().findFirst().orElse(""), "constant"));
        }
    }

    /** Its unit and its meaning, as far as they are known. */
    String describe(Variable variable) {
        Label label = program.subject.label().apply(variable.id());
        return Stream.of(variable.unit().isEmpty() ? label.unit() : variable.unit(), label.name())
                .map(Texts::flat)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
