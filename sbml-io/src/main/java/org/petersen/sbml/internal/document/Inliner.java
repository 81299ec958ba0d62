package org.petersen.sbml.internal.document;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Limits;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/** Rewrites a model without the two things that give a name a local meaning: functions and local parameters. */
public final class Inliner {
    private final Map<String, SbmlFunction> functions;
    private final Map<String, Expr> bodies = new HashMap<>();

    /** The operations that calls have been replaced by so far. */
    private double expanded;

    public Inliner(List<SbmlFunction> definitions) {
        functions = SbmlElement.byId(definitions);
        for (List<String> group : Dependencies.groups(functions.keySet(), this::calledBy)) {
            SbmlFunction function = Ordered.get(functions, group.get(0));
            if (Dependencies.isCircle(group, this::calledBy)) {
                throw function.meta()
                        .error("the function '" + function.id() + "' calls itself, which SBML does not allow.");
            }
            function.body().ifPresent(body -> bodies.put(function.id(), inline(body)));
        }
    }

    /** The model with each call of one of its functions replaced by the function's body. */
    public static SbmlModel withoutFunctions(SbmlModel model) {
        if (model.functions().isEmpty()) {
            return model;
        }
        SbmlModel.Builder plain = model.mapMath(new Inliner(model.functions())::inline).toBuilder();
        plain.functions.clear();
        return plain.build();
    }

    /** The model with each local parameter as a global one, called {@code reaction_parameter} if that id is free. */
    public static SbmlModel withoutLocalParameters(SbmlModel model) {
        Map<String, Map<String, String>> ids = globalIds(model);
        SbmlModel.Builder plain = model.toBuilder();
        plain.reactions.replaceAll(reaction -> {
            Map<String, Expr> renamed = new HashMap<>();
            for (SbmlParameter local : reaction.localParameters()) {
                String id = Ordered.get(Ordered.get(ids, reaction.id()), local.id());
                renamed.put(local.id(), Expr.symbol(id));
                plain.parameters.add(new SbmlParameter(local.meta().withId(id), local.value(), local.units(), true));
            }
            return renamed.isEmpty()
                    ? reaction
                    : reaction.withLaw(reaction.law()
                            .map(law -> new SbmlReaction.Law(
                                    law.meta(), law.math().map(math -> math.substitute(renamed)), List.of())));
        });
        return plain.build();
    }

    /** The ids that {@link #withoutLocalParameters} gives, by reaction and local id. */
    public static Map<String, Map<String, String>> globalIds(SbmlModel model) {
        Ids ids = Ids.of(model);
        Map<String, Map<String, String>> all = new LinkedHashMap<>();
        for (SbmlReaction reaction : model.reactions()) {
            Map<String, String> own = new LinkedHashMap<>();
            reaction.localParameters()
                    .forEach(local -> own.put(local.id(), ids.fresh(reaction.id() + "_" + local.id())));
            all.put(reaction.id(), own);
        }
        return all;
    }

    /** Calls of functions that are not defined, or have no body, stay as they are. */
    public Expr inline(Expr formula) {
        return Graph.fold(
                formula,
                (node, args) -> node.op() == Op.CALL && bodies.containsKey(node.name())
                        ? apply(node.name(), args)
                        : node.withArgs(args));
    }

    private Expr apply(String id, List<Expr> args) {
        SbmlFunction function = Ordered.get(functions, id);
        if (args.size() != function.arguments().size()) {
            throw function.meta()
                    .error("the function '" + id + "' takes "
                            + function.arguments().size() + " arguments, but is called with " + args.size() + ".");
        }
        Map<String, Expr> values = new HashMap<>();
        for (int i = 0; i < args.size(); i++) {
            values.put(function.arguments().get(i), args.get(i));
        }
        Expr body = Ordered.get(bodies, id);
        Expr result = body.substitute(values);
        // As trees: functions that call each other twice stay small as a graph, but cannot be printed or written.
        expanded += Math.max(
                Graph.size(body),
                Graph.size(result) - args.stream().mapToDouble(Graph::size).sum());
        if (expanded > Limits.EXPANDED_OPERATIONS) {
            throw function.meta()
                    .error("with the function '" + id + "', the calls of functions expand to more than "
                            + Limits.EXPANDED_OPERATIONS + " operations. Give repeated results names of their own.");
        }
        return result;
    }

    private List<String> calledBy(String id) {
        return Graph.nodes(Ordered.get(functions, id).body().stream().toList()).stream()
                .filter(node -> node.op() == Op.CALL && functions.containsKey(node.name()))
                .map(Expr::name)
                .toList();
    }
}
