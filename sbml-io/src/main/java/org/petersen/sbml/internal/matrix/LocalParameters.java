package org.petersen.sbml.internal.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.sbml.internal.document.Inliner;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlReaction;

/** Undoes {@link Inliner#withoutLocalParameters}. */
final class LocalParameters {
    private LocalParameters() {}

    /**
     * Puts the parameters back into the kinetic laws that had them in the original.
     *
     * @param shared those that an annotation names, which must stay global
     */
    static SbmlModel restore(SbmlModel model, SbmlModel original, Set<String> shared) {
        Map<String, Map<String, String>> globalIds = Inliner.globalIds(original);
        Map<String, Integer> uses = new HashMap<>();
        Stream.of(model.formulas().stream().flatMap(formula -> formula.symbols().stream()), shared.stream())
                .flatMap(names -> names)
                .forEach(name -> uses.merge(name, 1, Integer::sum));
        Set<String> assigned = model.initialFormulas().keySet();
        SbmlModel.Builder restored = model.toBuilder();
        restored.reactions.replaceAll(reaction ->
                reaction.withLaw(reaction.law().map(law -> {
                    Set<String> named = law.math().map(Expr::symbols).orElse(Set.of());
                    List<SbmlParameter> locals = new ArrayList<>();
                    Map<String, Expr> renamed = new HashMap<>();
                    globalIds
                            .getOrDefault(reaction.id(), Map.of())
                            .forEach((local, global) -> ModelDraft.find(restored.parameters, global)
                                    .filter(p -> p.constant() && !assigned.contains(global) && !named.contains(local))
                                    .filter(p -> uses.getOrDefault(global, 0) == (named.contains(global) ? 1 : 0))
                                    .ifPresent(p -> {
                                        restored.parameters.remove(p);
                                        locals.add(
                                                new SbmlParameter(p.meta().withId(local), p.value(), p.units(), true));
                                        renamed.put(global, Expr.symbol(local));
                                    }));
                    return new SbmlReaction.Law(law.meta(), law.math().map(math -> math.substitute(renamed)), locals);
                })));
        return restored.build();
    }
}
