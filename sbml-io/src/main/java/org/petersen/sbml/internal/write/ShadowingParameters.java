package org.petersen.sbml.internal.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlReaction;

/** Renames the local parameters that hide a species of their own reaction, which Level 3 Version 2 forbids. */
final class ShadowingParameters {
    private ShadowingParameters() {}

    static SbmlModel removed(SbmlModel model, Set<String> warnings) {
        Ids ids = Ids.of(model);
        SbmlModel.Builder builder = model.toBuilder();
        builder.reactions.replaceAll(
                reaction -> reaction.withLaw(reaction.law().map(law -> renamed(law, reaction, ids, warnings))));
        return builder.build();
    }

    private static SbmlReaction.Law renamed(
            SbmlReaction.Law law, SbmlReaction reaction, Ids ids, Set<String> warnings) {
        List<String> species = Stream.concat(reaction.participants().stream(), reaction.modifiers().stream())
                .map(SbmlReaction.Reference::species)
                .toList();
        Map<String, Expr> names = new HashMap<>();
        List<SbmlParameter> locals = new ArrayList<>();
        for (SbmlParameter local : law.parameters()) {
            if (species.contains(local.id())) {
                String id = ids.fresh(local.id() + "_local");
                names.put(local.id(), Expr.symbol(id));
                locals.add(new SbmlParameter(local.meta().withId(id), local.value(), local.units(), true));
                warnings.add("The local parameter '" + local.id() + "' of '" + reaction.id() + "' is written as '" + id
                        + "', since Level 3 Version 2 does not let it hide a species of its reaction.");
            } else {
                locals.add(local);
            }
        }
        return names.isEmpty()
                ? law
                : new SbmlReaction.Law(law.meta(), law.math().map(math -> math.substitute(names)), locals);
    }
}
