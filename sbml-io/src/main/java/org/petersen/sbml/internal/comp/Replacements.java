package org.petersen.sbml.internal.comp;

import java.util.List;
import java.util.Objects;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.sbml.internal.document.SbmlParameter;

/** Carries out the deletions and replacements of a tree of instances. */
final class Replacements {
    private Replacements() {}

    /** The instances must each come before their submodels. */
    static void apply(List<Instance> instances) {
        // From the outside in, since a deletion may itself be deleted.
        for (Instance instance : instances) {
            for (InstancePart part : active(instance, "deletion")) {
                InstancePart submodel = Objects.requireNonNull(Objects.requireNonNull(part.parent).parent);
                Ordered.get(instance.children, submodel.id).target(part.xml(), instance.file).deleted = true;
            }
        }
        // From the inside out, since a replacement may itself be replaced.
        for (int i = instances.size() - 1; i >= 0; i--) {
            active(instances.get(i), "replacedElement").forEach(Replacements::replaceElement);
            active(instances.get(i), "replacedBy").forEach(Replacements::replaceHolder);
        }
    }

    /** What is left of a deleted element's links still holds: the element that it replaced does not come back. */
    private static List<InstancePart> active(Instance instance, String name) {
        return instance.parts.stream()
                .filter(part -> part.is(name) && !part.deleted && !Objects.requireNonNull(part.parent).deleted)
                .toList();
    }

    private static void replaceElement(InstancePart link) {
        if (!link.xml().get("deletion").isEmpty()) {
            return;
        }
        InstancePart holder = Objects.requireNonNull(Objects.requireNonNull(link.parent).parent);
        InstancePart target = target(link);
        InstancePart old = target.last();
        if (holder.isForeign() || target.isForeign() || old.equals(holder.last())) {
            return;
        }
        if (old.owner.equals(link.owner)) {
            throw error(link, "the " + target + " is already replaced by the " + old + ". Keep one replacement.");
        }
        // The holder is a multiple of the target, which may itself stand for something else by now.
        for (InstancePart step : target.chain().subList(0, target.chain().size() - 1)) {
            old.divisors.addAll(List.copyOf(step.multipliers));
            old.multipliers.addAll(List.copyOf(step.divisors));
        }
        link.owner.factor(link.xml(), "conversionFactor").ifPresent(old.multipliers::add);
        replace(old, holder, link);
    }

    private static void replaceHolder(InstancePart link) {
        InstancePart holder = Objects.requireNonNull(link.parent);
        InstancePart target = target(link);
        if (holder.isForeign() || target.last().equals(holder)) {
            return;
        }
        replace(holder, target, link);
        boolean converted = target.chain().stream().anyMatch(p -> !p.multipliers.isEmpty() || !p.divisors.isEmpty());
        // The outer model's id is the one that its users know.
        if (!holder.isLocal()
                && !holder.id.isEmpty()
                && !converted
                && !target.last().namesake.owner.equals(link.owner)) {
            target.last().namesake = holder;
        }
    }

    private static void replace(InstancePart old, InstancePart replacement, InstancePart link) {
        boolean fits = old.element.getClass().equals(replacement.element.getClass())
                || (old.hasValue() && replacement.hasValue() && (isParameter(old) || isParameter(replacement)));
        if (!fits) {
            throw error(link, "the " + replacement + " cannot replace the " + old + ". Link things of one kind.");
        }
        if (old.hasValue() && !old.id.isEmpty() && replacement.id.isEmpty()) {
            throw error(link, "what replaces the " + old + " needs an id. Give it one.");
        }
        old.replacement = replacement;
        replacement.replaces = true;
    }

    private static boolean isParameter(InstancePart part) {
        return part.element instanceof SbmlParameter;
    }

    private static InstancePart target(InstancePart link) {
        String id = link.xml().get("submodelRef");
        Instance submodel = link.owner.children.get(id);
        if (submodel == null) {
            throw error(link, "there is no submodel '" + id + "'." + Names.hint(id, link.owner.children.keySet()));
        }
        return submodel.target(link.xml(), link.owner.file);
    }

    private static InputException error(InstancePart link, String cause) {
        return link.owner.file.error(link.xml(), cause);
    }
}
