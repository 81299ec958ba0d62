package org.petersen.sbml.internal.comp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.petersen.internal.Limits;
import org.petersen.math.internal.Graph;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlUnit;
import org.petersen.sbml.internal.read.ReferenceCheck;

/** Flattens a hierarchical model. What stands in a submodel gets the id {@code submodel__id}. */
public final class Flattener {

    private final ModelSources sources;
    private final List<Instance> instances = new ArrayList<>();
    private final IdentityHashMap<SbmlModel, Double> sizes = new IdentityHashMap<>();
    private int parts;
    private double operations;

    private Flattener(ModelSources sources) {
        this.sources = sources;
    }

    /**
     * The document with its submodels merged into its model, or the same one if it has none.
     *
     * @param path where it was read from. External models are read from that folder and below, and else not at all
     * @throws InputException with the file and the line
     */
    public static SbmlDocument flatten(SbmlDocument document, Optional<Path> path) {
        if (document.model().meta().foreign().elements().stream()
                .noneMatch(list -> Comp.owns(list.namespace()) && !list.name().equals("listOfPorts"))) {
            return document;
        }
        ModelSources sources = new ModelSources(document, path);
        Flattener flattener = new Flattener(sources);
        flattener.instantiate(new ModelSources.Definition(sources.main, document.model()), null);
        Replacements.apply(flattener.instances);
        SbmlModel flat = sources.main.naming(flattener::merge);
        return new SbmlDocument(
                        document.source(), document.level(), Comp.without(document.meta()), flat, document.warnings())
                .withWarnings(sources.warnings);
    }

    private Instance instantiate(ModelSources.Definition definition, @Nullable InstancePart submodel) {
        Instance instance = new Instance(definition, submodel);
        instances.add(instance);
        parts += instance.parts.size();
        for (InstancePart part : instance.parts) {
            if (part.is("submodel")) {
                ModelSources.Definition inner = sources.find(instance.file, part.xml());
                operations += sizes.computeIfAbsent(
                        inner.model(),
                        model -> model.formulas().stream()
                                .mapToDouble(Graph::size)
                                .sum());
                requireFinite(part, inner);
                instance.factor(part.xml(), "timeConversionFactor");
                instance.factor(part.xml(), "extentConversionFactor");
                instance.children.put(part.id, instantiate(inner, part));
            }
        }
        return instance;
    }

    private void requireFinite(InstancePart submodel, ModelSources.Definition inner) {
        int depth = 0;
        for (InstancePart outer = submodel; outer != null; outer = outer.owner.submodel) {
            depth++;
            if (outer.owner.file.equals(inner.file())
                    && outer.owner.model.id().equals(inner.model().id())) {
                throw submodel.owner.file.error(
                        submodel.xml(),
                        "the model '" + inner.model().id() + "' contains itself, as the " + submodel
                                + ". Break the circle.");
            }
        }
        requireAtMost(Limits.SUBMODEL_DEPTH, depth, "levels", submodel);
        requireAtMost(Limits.SUBMODEL_ELEMENTS, parts, "elements", submodel);
        requireAtMost(Limits.EXPANDED_OPERATIONS, operations, "operations", submodel);
    }

    private static void requireAtMost(int limit, double count, String what, InstancePart submodel) {
        if (count > limit) {
            throw submodel.owner.file.error(
                    submodel.xml(), "the submodels expand to more than " + limit + " " + what + ". Use fewer.");
        }
    }

    private SbmlModel merge() {
        Ids ids = name();
        Instance main = instances.get(0);
        SbmlModel.Builder flat = SbmlModel.builder(new FlatLabels(main, sources).of(main.model));
        for (Instance instance : instances) {
            if (!instance.part(instance.model).isGone()) {
                FlatLabels labels = new FlatLabels(instance, sources);
                flat.meta = labels.withProperties(flat.meta);
                new Copier(instance, labels, flat, ids).copy();
            }
        }
        SbmlModel model = flat.build();
        ReferenceCheck.check(model);
        return model;
    }

    /** Outer models choose their ids first, so that only an inner one's has to give way in a clash. */
    private Ids name() {
        Ids ids = new Ids(List.of());
        Ids units = new Ids(List.of());
        List<InstancePart> named = instances.stream()
                .flatMap(instance -> instance.parts.stream())
                .filter(part -> !part.id.isEmpty() && !part.isGone() && part.element instanceof SbmlElement)
                .filter(part -> !part.isLocal() || part.replaces)
                .sorted(Comparator.comparing((InstancePart part) -> part.namesake.isLocal())
                        .thenComparingInt(part -> part.namesake.owner.prefix.length()))
                .toList();
        for (InstancePart part : named) {
            String wish = part.namesake.owner.prefix + part.namesake.id;
            part.flatId = part.element instanceof SbmlModel
                    ? wish
                    : (part.element instanceof SbmlUnit ? units : ids).fresh(wish);
        }
        return ids;
    }
}
