package org.petersen.model;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;

/** What models and interfaces both do with their lists of quantities. */
final class Quantities {
    private Quantities() {}

    static List<Parameter> with(
            About about, List<Parameter> parameters, List<Derived> derived, String id, double value) {
        if (!Double.isFinite(value)) {
            throw new InputException(about.source() + ": '" + id + "' needs a finite value, not " + value + ".");
        }
        for (Derived quantity : derived) {
            if (quantity.id().equals(id)) {
                throw new InputException(about.source() + ": '" + id + "' follows from " + quantity.formula()
                        + " and cannot be set. Set one of its parameters.");
            }
        }
        List<String> ids = parameters.stream().map(Parameter::id).toList();
        if (!ids.contains(id)) {
            throw new InputException(about.source() + ": there is no parameter '" + id + "'." + Names.hint(id, ids));
        }
        return parameters.stream()
                .map(p -> p.id().equals(id) ? p.withValue(value) : p)
                .toList();
    }

    /** Formulas by id, for the parameters that have a value and for the derived quantities. */
    static Map<String, Expr> formulas(List<Parameter> parameters, List<Derived> derived) {
        Map<String, Expr> formulas = new LinkedHashMap<>();
        parameters.forEach(p -> p.value().ifPresent(value -> formulas.put(p.id(), value)));
        derived.forEach(d -> formulas.put(d.id(), d.formula()));
        return Collections.unmodifiableMap(formulas);
    }

    static void requireDistinct(About about, Stream<String> ids) {
        Set<String> seen = new HashSet<>();
        ids.forEach(id -> {
            if (!seen.add(id)) {
                throw new InputException(about.source() + ": the id '" + id + "' is used twice. Rename one of them.");
            }
        });
    }

    static void requireKnown(
            About about, String place, String kind, Collection<String> used, Collection<String> known) {
        for (String id : used) {
            if (!known.contains(id)) {
                throw new InputException(about.source() + ": " + place + " names the " + kind + " '" + id
                        + "', which is not declared." + Names.hint(id, known));
            }
        }
    }

    static Set<String> ids(List<? extends Quantity> quantities) {
        return Ordered.copyOf(quantities.stream().map(Quantity::id).toList());
    }
}
