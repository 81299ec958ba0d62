package org.petersen.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.internal.Quantities;

/** Applies an interface to samples, one at a time. */
public final class Translator {
    private final Interface conversion;
    private final Map<String, Expr> formulas;
    private final Map<String, Expr> outputs = new LinkedHashMap<>();

    /**
     * Prepares an interface for the two models that it joins.
     *
     * @throws InputException if it names a component that streams of these models do not carry
     */
    public Translator(Interface conversion, Model origin, Model destination) {
        Quantities.requireFits(conversion, origin, destination);
        this.conversion = conversion;
        this.formulas = conversion.formulas();
        for (Component component : destination.transported()) {
            String output = conversion.outputs().get(component.id());
            outputs.put(component.id(), output == null ? Expr.ZERO : Expr.symbol(output));
        }
    }

    /**
     * A translated sample.
     *
     * @param concentrations of each component that streams of the destination carry
     * @param warnings those of the interface that apply to this sample
     */
    public record Sample(Map<String, Double> concentrations, List<String> warnings) {
        public Sample {
            concentrations = Ordered.copyOf(concentrations);
            warnings = List.copyOf(warnings);
        }
    }

    /** The components of the destination, in its order. */
    public List<String> outputs() {
        return List.copyOf(outputs.keySet());
    }

    /** The components of the origin on which an output depends. */
    public List<String> neededInputs() {
        Map<String, Expr> withoutSample = new HashMap<>(formulas);
        conversion.inputs().values().forEach(withoutSample::remove);
        Definitions definitions = new Definitions(withoutSample);
        Set<String> used = new HashSet<>();
        outputs.values()
                .forEach(output -> used.addAll(definitions.expand(output).symbols()));
        return conversion.inputs().keySet().stream()
                .filter(id -> used.contains(conversion.inputs().get(id)))
                .toList();
    }

    /**
     * Translates one sample.
     *
     * @param concentrations by component of the origin; one that is left out is 0
     * @param parameters values for this sample, in place of the interface's own
     * @throws InputException if an id is unknown, or an output is not a number
     */
    public Sample translate(Map<String, Double> concentrations, Map<String, Double> parameters) {
        About about = conversion.about();
        Quantities.requireKnown(
                about,
                "the sample",
                "component",
                concentrations.keySet(),
                conversion.inputs().keySet());
        Quantities.requireKnown(
                about, "the sample", "parameter", parameters.keySet(), Quantities.idSet(conversion.parameters()));
        Map<String, Expr> given = new HashMap<>(formulas);
        conversion.inputs().forEach((id, input) -> given.put(input, Expr.number(concentrations.getOrDefault(id, 0.0))));
        parameters.forEach((id, value) -> given.put(id, Expr.number(value)));
        Definitions definitions = new Definitions(given);

        Map<String, Double> result = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        outputs.forEach((id, output) -> {
            Expr value = definitions.expand(output);
            if (!value.isNumber() || !Double.isFinite(value.value())) {
                throw new InputException(
                        about.source() + ": the output " + id + " is " + value + " for this sample. Check its values.");
            }
            result.put(id, value.value());
        });
        for (Parameter constant : conversion.constants()) {
            definitions
                    .value(Expr.symbol(constant.id()))
                    .ifPresent(value -> Quantities.doubt(constant, value).ifPresent(warnings::add));
        }
        for (Interface.Warning warning : conversion.warnings()) {
            if (definitions.value(Expr.symbol(warning.when())).orElse(0) > 0) {
                warnings.add(warning.message());
            }
        }
        return new Sample(result, warnings);
    }
}
