package org.petersen.sbml.internal.matrix;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.Compartment;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Parameter;
import org.petersen.model.Quantity;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.Namespaces;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlSpecies;

/** Writes a new or changed quantity into a draft. Of an element that is already there, only what differs is touched. */
final class QuantityWriter {
    private final ModelDraft draft;
    private final AnnotationWriter annotations;
    private final Map<String, String> volumeUnits = new HashMap<>();

    QuantityWriter(ModelDraft draft, AnnotationWriter annotations) {
        this.draft = draft;
        this.annotations = annotations;
    }

    /** Compartments come first. {@code before} is what the draft's element of that id was read as. */
    void write(Quantity quantity, Optional<Quantity> before) {
        String id = draft.id(quantity.id());
        if (quantity instanceof Compartment) {
            volumeUnits.put(quantity.id(), quantity.unit());
        }
        if (before.equals(Optional.of(quantity))) {
            return;
        }
        Optional<SbmlSpecies> species = ModelDraft.find(draft.model.species, id);
        boolean stays = species.isPresent() && quantity instanceof Derived derived && !derived.composite();
        if (before.filter(old -> !stays && !list(old, species.isPresent()).equals(list(quantity, false)))
                .isPresent()) {
            draft.remove(id);
        }
        Change change = new Change(quantity, before.filter(old -> old.getClass().isInstance(quantity)));
        if (quantity instanceof Compartment compartment) {
            compartment(compartment, change);
        } else if (quantity instanceof Component component) {
            component(component, change);
        } else if (stays) {
            ruledSpecies(species.get(), change);
        } else {
            parameter(change);
        }
    }

    private static String list(Quantity quantity, boolean species) {
        return species || quantity instanceof Component
                ? "species"
                : quantity instanceof Compartment ? "compartments" : "parameters";
    }

    private record Change(Quantity now, Optional<Quantity> before) {
        boolean in(Function<Quantity, Object> part) {
            return !before.map(part).equals(Optional.of(part.apply(now)));
        }
    }

    private static Optional<Expr> formula(Quantity quantity) {
        if (quantity instanceof Parameter parameter) {
            return parameter.value();
        }
        if (quantity instanceof Component component) {
            return component.initial();
        }
        return Optional.of(
                quantity instanceof Derived derived ? derived.formula() : Expr.number(((Compartment) quantity).size()));
    }

    private Meta meta(Optional<? extends SbmlElement> old, Change change, boolean species) {
        Label label = change.now().label();
        String id = draft.id(label.id());
        Meta meta = old.map(SbmlElement::meta)
                .orElse(Meta.of(id))
                .withName(label.name().isEmpty() && !id.equals(label.id()) ? label.id() : label.name());
        return change.in(quantity -> annotations.of(quantity, species))
                ? meta.annotated(Namespaces.PETERSEN, annotations.of(change.now(), species))
                : meta;
    }

    private void compartment(Compartment compartment, Change change) {
        String id = draft.id(compartment.id());
        Optional<SbmlCompartment> old = ModelDraft.find(draft.model.compartments, id);
        ModelDraft.put(
                draft.model.compartments,
                new SbmlCompartment(
                        meta(old, change, false),
                        old.map(SbmlCompartment::spatialDimensions).orElse(OptionalDouble.of(3)),
                        change.in(QuantityWriter::formula)
                                ? draft.define(id, formula(compartment), false)
                                : old.orElseThrow().size(),
                        change.in(Quantity::unit)
                                ? draft.units.id(compartment.unit())
                                : old.orElseThrow().units(),
                        old.map(SbmlCompartment::constant).orElse(true)));
    }

    private void component(Component component, Change change) {
        String id = draft.id(component.id());
        Optional<SbmlSpecies> old = ModelDraft.find(draft.model.species, id);
        boolean amount = old.filter(SbmlSpecies::hasOnlySubstanceUnits).isPresent();
        boolean restarted =
                change.in(QuantityWriter::formula) || change.in(quantity -> ((Component) quantity).compartment());
        Optional<Expr> initial = component
                .initial()
                .map(value -> amount && !value.isNumber()
                        ? Expr.of(Op.MUL, value, Expr.symbol(component.compartment()))
                        : value);
        boolean retracked = change.in(quantity -> ((Component) quantity).tracked());
        ModelDraft.put(
                draft.model.species,
                new SbmlSpecies(
                        meta(old, change, true),
                        draft.id(component.compartment()),
                        restarted ? OptionalDouble.empty() : old.orElseThrow().initialAmount(),
                        restarted
                                ? draft.define(id, initial, false)
                                : old.orElseThrow().initialConcentration(),
                        change.in(Quantity::unit)
                                ? draft.units.amount(
                                        component.unit(), Ordered.get(volumeUnits, component.compartment()))
                                : old.orElseThrow().substanceUnits(),
                        amount,
                        retracked ? !component.tracked() : old.orElseThrow().boundaryCondition(),
                        !retracked && old.orElseThrow().constant(),
                        component.conversionFactor().map(draft::id).orElse("")));
    }

    private void ruledSpecies(SbmlSpecies old, Change change) {
        if (change.in(QuantityWriter::formula)) {
            draft.define(
                    old.id(),
                    formula(change.now())
                            .map(value -> old.hasOnlySubstanceUnits()
                                    ? Expr.of(Op.MUL, value, Expr.symbol(old.compartment()))
                                    : value),
                    true);
        }
        ModelDraft.put(
                draft.model.species,
                new SbmlSpecies(
                        meta(Optional.of(old), change, true),
                        old.compartment(),
                        old.initialAmount(),
                        old.initialConcentration(),
                        old.substanceUnits(),
                        old.hasOnlySubstanceUnits(),
                        old.boundaryCondition(),
                        false,
                        old.conversionFactor()));
    }

    private void parameter(Change change) {
        Quantity quantity = change.now();
        String id = draft.id(quantity.id());
        Optional<SbmlParameter> old = ModelDraft.find(draft.model.parameters, id);
        boolean ruled = quantity instanceof Derived
                || formula(quantity).filter(draft::varies).isPresent();
        ModelDraft.put(
                draft.model.parameters,
                new SbmlParameter(
                        meta(old, change, false),
                        change.in(QuantityWriter::formula)
                                ? draft.define(id, formula(quantity), ruled)
                                : old.orElseThrow().value(),
                        change.in(Quantity::unit)
                                ? draft.units.id(quantity.unit())
                                : old.orElseThrow().units(),
                        !ruled
                                && (change.before().isEmpty()
                                        || old.orElseThrow().constant())));
    }
}
