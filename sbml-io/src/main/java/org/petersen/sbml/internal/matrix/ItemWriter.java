package org.petersen.sbml.internal.matrix;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.InputException;
import org.petersen.model.Compartment;
import org.petersen.model.Component;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.model.Quantity;
import org.petersen.sbml.internal.document.Inliner;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.Namespaces;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlSpecies;

/**
 * Makes the document of a model or an interface. One that was read from SBML starts from its original and changes only
 * what differs; any other starts from an empty document.
 */
public final class ItemWriter {
    private final Item item;
    private final ItemParts parts;
    private final Optional<Item> before;
    private final ItemParts old;
    private final SbmlModel start;
    private final ModelDraft draft;
    private final AnnotationWriter annotations;

    private ItemWriter(Item item, SbmlModel start, Optional<Item> before) {
        this.item = item;
        this.before = before;
        this.start = start;
        parts = ItemParts.of(item);
        old = before.map(ItemParts::of).orElse(ItemParts.NONE);
        draft = new ModelDraft(Inliner.withoutLocalParameters(start), parts.names(), parts.formulas(), parts.states());
        annotations = new AnnotationWriter(draft);
    }

    public static SbmlDocument write(Item item) {
        try {
            if (item.about().original().orElse(null) instanceof OriginalDocument original) {
                SbmlDocument once = revise(original.document(), item);
                // A formula that was left alone may name a reaction or a coefficient that has changed.
                return once.model()
                                .reactions()
                                .equals(original.document().model().reactions())
                        ? once
                        : revise(once, item);
            }
            Meta root = Meta.NONE.withForeign(
                    new Meta.Foreign(Map.of("p", Namespaces.PETERSEN), List.of(), List.of(), List.of()));
            SbmlModel model = new ItemWriter(item, SbmlModel.builder(Meta.NONE).build(), Optional.empty()).write();
            return new SbmlDocument(item.about().source(), Level.L3V2, root, model, List.of());
        } catch (InputException e) {
            throw ItemReader.located(e, item.about().source());
        }
    }

    private static SbmlDocument revise(SbmlDocument document, Item item) {
        return document.withModel(
                new ItemWriter(item, document.model(), Optional.of(ItemReader.read(document))).write());
    }

    private SbmlModel write() {
        Map<String, Quantity> earlier = new LinkedHashMap<>();
        old.quantities().forEach(quantity -> earlier.put(quantity.id(), quantity));
        if (start.compartments().isEmpty()) {
            // The reader makes one up for reactions that have none, and it is written only if something needs it.
            earlier.values().removeIf(quantity -> quantity instanceof Compartment && !parts.equals(old));
        }
        annotations.of(item);
        QuantityWriter quantities = new QuantityWriter(draft, annotations);
        parts.quantities()
                .forEach(quantity -> quantities.write(quantity, Optional.ofNullable(earlier.remove(quantity.id()))));
        earlier.keySet().forEach(draft::remove);
        if (item instanceof Model model) {
            matrix(model);
        }
        declareTheRest();
        about();
        return LocalParameters.restore(draft.model.build(), start, parts.annotated());
    }

    private void matrix(Model model) {
        new ProcessWriter(draft, model, annotations)
                .write(
                        old.processes(),
                        before.orElse(null) instanceof Model earlier ? earlier.conservedFor() : Map.of());
        ModelDraft.order(
                draft.model.species,
                model.components().stream()
                        .map(component -> draft.id(component.id()))
                        .toList());
        if (model.components().stream()
                .anyMatch(component -> component.conversionFactor().isEmpty())) {
            String common = draft.model.conversionFactor;
            Set<String> keeping = model.components().stream()
                    .filter(c -> c.conversionFactor().isPresent())
                    .map(Component::id)
                    .collect(Collectors.toSet());
            draft.model.species.replaceAll(s ->
                    !keeping.contains(s.id()) || !s.conversionFactor().isEmpty() ? s : s.withConversionFactor(common));
            draft.model.conversionFactor = "";
        }
        if (before.isEmpty()) {
            // SBML has one unit for the extent of all reactions: that of most components.
            List<String> amounts = draft.model.species.stream()
                    .map(SbmlSpecies::substanceUnits)
                    .filter(unit -> !unit.isEmpty())
                    .toList();
            amounts.stream()
                    .distinct()
                    .max(Comparator.comparingInt(unit -> Collections.frequency(amounts, unit)))
                    .ifPresent(unit -> draft.model.units.put("extentUnits", unit));
        }
    }

    /** A name that the item uses and does not declare becomes a parameter without a value, so that the file is valid. */
    private void declareTheRest() {
        Set<String> undeclared = parts.names();
        parts.quantities().forEach(quantity -> undeclared.remove(quantity.id()));
        Set<String> known = old.names();
        old.quantities().forEach(quantity -> known.remove(quantity.id()));
        undeclared.removeAll(known);
        for (String name : undeclared) {
            Meta meta = Meta.of(draft.id(name))
                    .annotated(
                            Namespaces.PETERSEN,
                            Optional.of(name)
                                    .filter(Process.UNKNOWN.name()::equals)
                                    .map(mark -> Annotations.element("parameter")
                                            .with("symbol", mark)
                                            .with("unknown", "true")));
            ModelDraft.put(draft.model.parameters, new SbmlParameter(meta, OptionalDouble.empty(), "", true));
        }
    }

    private void about() {
        Meta meta = draft.model.meta.withName(item.about().name());
        if (!before.map(earlier -> earlier.about().id())
                .equals(Optional.of(item.about().id()))) {
            meta = meta.withId(draft.fresh(item.about().id()));
        }
        if (!before.map(annotations::of).equals(Optional.of(annotations.of(item)))) {
            meta = meta.annotated(Namespaces.PETERSEN, Optional.of(annotations.of(item)));
        }
        if (before.isEmpty()) {
            draft.model.units.put("timeUnits", draft.units.id("d"));
        }
        draft.model.meta = meta;
    }
}
