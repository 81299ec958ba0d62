package org.petersen.sbml.internal.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.internal.Ordered;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.document.SbmlUnit;

/** Spells out what Levels 1 and 2 leave unsaid: their built-in units, and in Level 1 what is not constant. */
final class EarlyLevels {
    private static final List<BuiltIn> BUILT_IN = List.of(
            new BuiltIn("substance", "mole", 1),
            new BuiltIn("time", "second", 1),
            new BuiltIn("volume", "litre", 1),
            new BuiltIn("area", "metre", 2),
            new BuiltIn("length", "metre", 1));

    private EarlyLevels() {}

    private record BuiltIn(String id, String kind, int exponent) {}

    static SbmlModel raise(SbmlModel model, Level level) {
        SbmlModel.Builder raised = model.toBuilder();
        Set<String> defined = SbmlElement.byId(model.unitDefinitions()).keySet();
        Set<String> used = usedUnits(model);
        for (BuiltIn unit : BUILT_IN) {
            boolean named = defined.contains(unit.id()) || used.contains(unit.id());
            if (named && !defined.contains(unit.id())) {
                raised.unitDefinitions.add(
                        new SbmlUnit(Meta.of(unit.id()), List.of(SbmlUnit.Factor.of(unit.kind(), unit.exponent()))));
            }
            if (named || !unit.kind().equals("metre")) {
                raised.units.put(unit.id() + "Units", named ? unit.id() : unit.kind());
            }
        }
        raised.units.put("extentUnits", Ordered.get(raised.units, "substanceUnits"));
        if (level.level() == 1) {
            Set<String> varying = varying(model);
            raised.compartments.replaceAll(c -> new SbmlCompartment(
                    c.meta(), c.spatialDimensions(), c.size(), c.units(), !varying.contains(c.id())));
            raised.parameters.replaceAll(
                    p -> new SbmlParameter(p.meta(), p.value(), p.units(), !varying.contains(p.id())));
        }
        return raised.build();
    }

    private static Set<String> usedUnits(SbmlModel model) {
        Set<String> used = new HashSet<>();
        for (SbmlCompartment compartment : model.compartments()) {
            double dimensions = compartment.spatialDimensions().orElse(3);
            used.add(
                    !compartment.units().isEmpty()
                            ? compartment.units()
                            : dimensions == 2 ? "area" : dimensions == 1 ? "length" : "");
        }
        model.species().forEach(species -> used.add(species.substanceUnits()));
        model.parameters().forEach(parameter -> used.add(parameter.units()));
        model.reactions().forEach(reaction -> reaction.localParameters().forEach(local -> used.add(local.units())));
        return used;
    }

    /** An algebraic rule is taken to settle a species that nothing else does, else a parameter, else a compartment. */
    private static Set<String> varying(SbmlModel model) {
        Set<String> ruled = model.rules().stream().map(SbmlRule::variable).collect(Collectors.toSet());
        Set<String> reacting =
                model.references().stream().map(SbmlReaction.Reference::species).collect(Collectors.toSet());
        List<List<? extends SbmlElement>> candidates = List.of(
                model.parameters().stream()
                        .filter(parameter -> parameter.value().isEmpty())
                        .toList(),
                model.species().stream()
                        .filter(species -> species.boundaryCondition() || !reacting.contains(species.id()))
                        .toList(),
                model.parameters(),
                model.compartments());
        Set<String> varying = new HashSet<>(ruled);
        for (SbmlRule rule : model.rules()) {
            Set<String> named = rule.kind() == SbmlRule.Kind.ALGEBRAIC
                    ? rule.math().orElseThrow().symbols()
                    : Set.of();
            candidates.stream()
                    .map(group -> group.stream()
                            .map(SbmlElement::id)
                            .filter(id -> named.contains(id) && !ruled.contains(id))
                            .toList())
                    .filter(group -> !group.isEmpty())
                    .findFirst()
                    .ifPresent(varying::addAll);
        }
        return varying;
    }
}
