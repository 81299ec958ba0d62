package org.petersen.model.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Quantity;

/** What models, interfaces and their users do with lists of quantities. */
public final class Quantities {
    private Quantities() {}

    public static List<Parameter> with(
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
        List<String> ids = ids(parameters);
        if (!ids.contains(id)) {
            throw new InputException(about.source() + ": there is no parameter '" + id + "'." + Names.hint(id, ids));
        }
        return parameters.stream()
                .map(p -> p.id().equals(id) ? p.withValue(value) : p)
                .toList();
    }

    /** Formulas by id, for the parameters that have a value and for the derived quantities. */
    public static Map<String, Expr> formulas(List<Parameter> parameters, List<Derived> derived) {
        Map<String, Expr> formulas = new LinkedHashMap<>();
        parameters.forEach(p -> p.value().ifPresent(value -> formulas.put(p.id(), value)));
        derived.forEach(d -> formulas.put(d.id(), d.formula()));
        return Collections.unmodifiableMap(formulas);
    }

    public static void requireDistinct(About about, Stream<String> ids) {
        Set<String> seen = new HashSet<>();
        ids.forEach(id -> {
            if (!seen.add(id)) {
                throw new InputException(about.source() + ": the id '" + id + "' is used twice. Rename one of them.");
            }
        });
    }

    public static void requireKnown(
            About about, String place, String kind, Collection<String> used, Collection<String> known) {
        for (String id : used) {
            if (!known.contains(id)) {
                throw new InputException(about.source() + ": " + place + " names the " + kind + " '" + id
                        + "', which is not declared." + Names.hint(id, known));
            }
        }
    }

    /** Refuses an input or output that streams of these two models do not carry. */
    public static void requireFits(Interface conversion, Model from, Model to) {
        String place = "between '" + from.about().id() + "' and '" + to.about().id() + "', ";
        requireKnown(
                conversion.about(),
                place + "an input",
                "component",
                conversion.inputs().keySet(),
                idSet(from.transported()));
        requireKnown(
                conversion.about(),
                place + "an output",
                "component",
                conversion.outputs().keySet(),
                idSet(to.transported()));
    }

    /** If a value lies outside the parameter's plausible range, a sentence that says so. */
    public static Optional<String> doubt(Parameter parameter, double value) {
        boolean low = value < parameter.min().orElse(Double.NEGATIVE_INFINITY);
        if (!low && value <= parameter.max().orElse(Double.POSITIVE_INFINITY)) {
            return Optional.empty();
        }
        String unit = parameter.unit();
        String bound = Numbers.exact((low ? parameter.min() : parameter.max()).orElse(Double.NaN))
                + (unit.isEmpty() || unit.equals("-") ? "" : " " + unit);
        return Optional.of(parameter.id() + " is " + (low ? "below its lowest" : "above its highest")
                + " plausible value, " + bound + ".");
    }

    public static List<String> ids(List<? extends Quantity> quantities) {
        return quantities.stream().map(Quantity::id).toList();
    }

    public static Set<String> idSet(List<? extends Quantity> quantities) {
        return Ordered.copyOf(ids(quantities));
    }
}
