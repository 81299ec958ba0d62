package org.petersen.sbml.internal.comp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlSpecies;
import org.petersen.sbml.internal.xml.Xml;

/** One element in one instance of a model: what can be deleted or replaced. */
final class InstancePart {
    final Instance owner;

    /** An {@link SbmlElement}, the {@link Meta} of a list, or the {@link Xml} of a package's element. */
    final Object element;

    final @Nullable InstancePart parent;
    final String id;
    boolean deleted;

    /** What takes its place. */
    @Nullable
    InstancePart replacement;

    /** The replacement is this part times the first of these factors, over the second. */
    final List<InstancePart> multipliers = new ArrayList<>();

    final List<InstancePart> divisors = new ArrayList<>();

    /** The part whose id it bears in the flat model. */
    InstancePart namesake = this;

    /** Whether it takes the place of another. */
    boolean replaces;

    String flatId = "";

    InstancePart(Instance owner, Object element, @Nullable InstancePart parent, String id) {
        this.owner = owner;
        this.element = element;
        this.parent = parent;
        this.id = id;
    }

    /** Whether it is left out of the flat model, itself or with what it is in. */
    boolean isGone() {
        return deleted || replacement != null || (parent != null && parent.isGone());
    }

    /** This part, its replacement, and so on. */
    List<InstancePart> chain() {
        List<InstancePart> chain = new ArrayList<>();
        for (InstancePart part = this; part != null; part = part.replacement) {
            chain.add(part);
        }
        return chain;
    }

    /** What stands for it in the end. */
    InstancePart last() {
        return replacement == null ? this : replacement.last();
    }

    boolean is(String compElement) {
        return element instanceof Xml xml
                && Comp.owns(xml.namespace())
                && xml.name().equals(compElement);
    }

    /** Whether it belongs to a package that means nothing to a simulation, such as {@code layout}. */
    boolean isForeign() {
        return element instanceof Xml xml && !Comp.owns(xml.namespace());
    }

    boolean isLocal() {
        return element instanceof SbmlParameter
                && parent != null
                && parent.parent != null
                && parent.parent.element instanceof SbmlReaction.Law;
    }

    boolean hasValue() {
        return element instanceof SbmlParameter
                || element instanceof SbmlSpecies
                || element instanceof SbmlCompartment
                || element instanceof SbmlReaction
                || element instanceof SbmlReaction.Reference;
    }

    Xml xml() {
        return (Xml) element;
    }

    /** For messages, as in "species 'S'". */
    @Override
    public String toString() {
        String kind = element instanceof Xml xml
                ? xml.name()
                : element.getClass().getSimpleName().replace("Sbml", "").toLowerCase(Locale.ROOT);
        return id.isEmpty() ? kind : kind + " '" + owner.prefix + id + "'";
    }
}
