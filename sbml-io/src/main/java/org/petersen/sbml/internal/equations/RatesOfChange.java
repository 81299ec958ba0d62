package org.petersen.sbml.internal.equations;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Derivatives;
import org.petersen.math.internal.Graph;
import org.petersen.system.Event;
import org.petersen.system.Guard;
import org.petersen.system.Variable;

/** Replaces each {@code rateOf} by a variable that holds the derivative by time. */
final class RatesOfChange {
    private static final String PREFIX = "sbml.rateOf.";

    /** Only a rate that is defined by itself asks for ever higher derivatives. */
    private static final String TOO_HIGH = PREFIX.repeat(6);

    private final EquationsDraft draft;
    private final Map<Expr, Expr> resolved = new HashMap<>();
    private final Map<Expr, Expr> slopes = new HashMap<>();
    private final Deque<String> wanted = new ArrayDeque<>();

    RatesOfChange(EquationsDraft draft) {
        this.draft = draft;
    }

    void resolve() {
        draft.variables.replaceAll((id, v) -> new Variable(id, v.kind(), resolve(v.formula()), v.unit()));
        draft.derivatives.replaceAll((id, formula) -> resolve(formula));
        draft.constraints.replaceAll(this::resolve);
        draft.guards.replaceAll(
                g -> new Guard(resolve(g.violated()), resolve(g.value()), g.fatal(), g.subject(), g.advice()));
        draft.events.replaceAll(this::resolve);
        while (!wanted.isEmpty()) {
            String id = wanted.remove();
            draft.add(PREFIX + id, Variable.Kind.ASSIGNED, rate(Ordered.get(draft.variables, id)));
        }
    }

    private Event resolve(Event event) {
        Map<String, Expr> assignments = new LinkedHashMap<>(event.assignments());
        assignments.replaceAll((id, formula) -> resolve(formula));
        return new Event(
                event.id(),
                resolve(event.trigger()),
                event.initiallyTrue(),
                event.persistent(),
                event.valuesFromTriggerTime(),
                event.delay().map(this::resolve),
                event.priority().map(this::resolve),
                assignments);
    }

    private Expr resolve(Expr formula) {
        return Graph.fold(
                formula, resolved, (node, args) -> node.op() == Op.CALL ? slope(args.get(0)) : node.withArgs(args));
    }

    private Expr rate(Variable variable) {
        String id = variable.id().replace(PREFIX, "");
        if (variable.id().startsWith(TOO_HIGH)) {
            throw new InputException("rateOf(" + id + ") is defined by itself. Break the circle.");
        }
        return switch (variable.kind()) {
            case STATE -> Ordered.get(draft.derivatives, variable.id());
            case ASSIGNED -> slope(variable.formula());
            case ALGEBRAIC ->
                throw new InputException("rateOf needs the rate of change of '" + id
                        + "', which an algebraic rule determines. SBML does not allow that: use a rate rule.");
            default -> Expr.ZERO;
        };
    }

    private Expr slope(Expr formula) {
        return Graph.fold(formula, slopes, (node, args) -> switch (node.op()) {
            case TIME -> Expr.ONE;
            case SYMBOL -> {
                if (draft.missing.containsKey(node.name())) {
                    yield node;
                }
                wanted.add(node.name());
                yield Expr.symbol(PREFIX + node.name());
            }
            default -> args.stream().allMatch(d -> d.is(0)) ? Expr.ZERO : Derivatives.chain(node, args);
        });
    }
}
