package org.petersen.sbml.internal.matrix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.math.internal.Signs;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.Namespaces;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlReaction;

/** Writes the new and changed processes of a model into a draft, as reactions that any simulator runs correctly. */
final class ProcessWriter {
    private final ModelDraft draft;
    private final Model model;
    private final AnnotationWriter annotations;

    ProcessWriter(ModelDraft draft, Model model, AnnotationWriter annotations) {
        this.annotations = annotations;
        this.draft = draft;
        this.model = model;
    }

    void write(List<Process> before, Map<String, List<String>> conservedBefore) {
        Map<String, Process> old = new LinkedHashMap<>();
        before.forEach(process -> old.put(process.id(), process));
        List<String> order = new ArrayList<>();
        for (Process process : model.processes()) {
            Optional<Process> earlier = Optional.ofNullable(old.remove(process.id()));
            String id = earlier.isPresent() ? process.id() : draft.fresh(process.id());
            order.add(id);
            if (!earlier.equals(Optional.of(process))
                    || !Objects.equals(
                            conservedBefore.get(process.id()),
                            model.conservedFor().get(process.id()))) {
                ModelDraft.put(draft.model.reactions, reaction(id, order.size(), process, earlier));
            }
        }
        for (String id : old.keySet()) {
            ModelDraft.find(draft.model.reactions, id)
                    .orElseThrow()
                    .participants()
                    .forEach(reference -> draft.remove(reference.id()));
            draft.model.reactions.removeIf(reaction -> reaction.id().equals(id));
        }
        ModelDraft.order(draft.model.reactions, order);
        Set<String> species = SbmlElement.byId(draft.model.species).keySet();
        draft.model.reactions.replaceAll(r -> new SbmlReaction(
                r.meta(),
                r.reversible(),
                r.fast(),
                r.compartment(),
                r.reactants(),
                r.products(),
                r.modifiers().stream()
                        .filter(modifier -> species.contains(modifier.species()))
                        .toList(),
                r.law()));
    }

    private SbmlReaction reaction(String id, int number, Process process, Optional<Process> before) {
        SbmlReaction old = ModelDraft.find(draft.model.reactions, id)
                .orElse(new SbmlReaction(
                        Meta.of(id), false, false, "", List.of(), List.of(), List.of(), Optional.empty()));
        List<SbmlReaction.Reference> reactants = kept(old.reactants(), process, before);
        List<SbmlReaction.Reference> products = kept(old.products(), process, before);
        process.stoichiometry().forEach((component, coefficient) -> {
            if (changed(component, process, before)) {
                boolean consumed = Signs.isNegative(coefficient);
                (consumed ? reactants : products)
                        .add(reference(
                                "nu_" + number + "_", component, consumed ? Signs.negated(coefficient) : coefficient));
            }
        });
        Meta meta = old.meta()
                .withName(process.name().isEmpty() && !id.equals(process.id()) ? process.id() : process.name())
                .annotated(Namespaces.PETERSEN, annotations.of(process, model));
        if (before.filter(
                        p -> p.rate().equals(process.rate()) && p.compartment().equals(process.compartment()))
                .isPresent()) {
            return new SbmlReaction(
                    meta,
                    old.reversible(),
                    old.fast(),
                    old.compartment(),
                    reactants,
                    products,
                    old.modifiers(),
                    old.law());
        }
        Optional<SbmlReaction.Law> law = process.rate()
                .map(rate -> new SbmlReaction.Law(
                        old.law().map(SbmlElement::meta).orElse(Meta.NONE),
                        Optional.of(draft.math(timesVolume(rate, Expr.symbol(process.compartment())))),
                        List.of()));
        return new SbmlReaction(
                meta.withComments(process.rate()
                        .map(rate -> ModelDraft.comment(number + ". " + rate))
                        .orElse(List.of())),
                old.reversible()
                        || process.rate().filter(ProcessWriter::mayBeNegative).isPresent(),
                old.fast(),
                draft.id(process.compartment()),
                reactants,
                products,
                modifiers(process, old),
                law);
    }

    private static boolean changed(String component, Process process, Optional<Process> before) {
        return before.map(old -> old.stoichiometry().get(component))
                .filter(old -> old.equals(process.stoichiometry().get(component)))
                .isEmpty();
    }

    private List<SbmlReaction.Reference> kept(
            List<SbmlReaction.Reference> references, Process process, Optional<Process> before) {
        List<SbmlReaction.Reference> kept = new ArrayList<>();
        for (SbmlReaction.Reference reference : references) {
            if (changed(reference.species(), process, before)) {
                draft.remove(reference.id());
            } else {
                kept.add(reference);
            }
        }
        return kept;
    }

    private SbmlReaction.Reference reference(String prefix, String component, Expr size) {
        String species = draft.id(component);
        if (size.isNumber()) {
            return new SbmlReaction.Reference(Meta.NONE, species, OptionalDouble.of(size.value()), true);
        }
        String id = draft.fresh(prefix + species);
        boolean varies = draft.varies(size);
        return new SbmlReaction.Reference(Meta.of(id), species, draft.define(id, Optional.of(size), varies), !varies);
    }

    private List<SbmlReaction.Reference> modifiers(Process process, SbmlReaction old) {
        List<String> named = process.rate().map(draft::reach).orElse(List.of());
        return model.components().stream()
                .map(Component::id)
                .filter(component ->
                        named.contains(component) && !process.stoichiometry().containsKey(component))
                .map(draft::id)
                .map(id -> old.modifiers().stream()
                        .filter(m -> m.species().equals(id))
                        .findFirst()
                        .orElse(SbmlReaction.Reference.modifier(id)))
                .toList();
    }

    /** The volume as the first factor of the same product. */
    private static Expr timesVolume(Expr rate, Expr volume) {
        return rate.op() == Op.MUL
                ? Expr.of(Op.MUL, timesVolume(rate.arg(0), volume), rate.arg(1))
                : Expr.of(Op.MUL, volume, rate);
    }

    /** To call a reaction irreversible is a promise, which a rate with a minus sign in it may not keep. */
    private static boolean mayBeNegative(Expr rate) {
        return Graph.nodes(List.of(rate)).stream().anyMatch(node -> node.op() == Op.SUB || Signs.isNegative(node));
    }
}
