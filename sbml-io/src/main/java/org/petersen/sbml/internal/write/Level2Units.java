package org.petersen.sbml.internal.write;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlSpecies;
import org.petersen.sbml.internal.document.SbmlUnit;

/** Level 2 gives a model its units by redefining five built-in ones, and allows each only certain kinds. */
final class Level2Units {
    private static final Map<String, List<String>> ALLOWED = Map.of(
            "substance", List.of("mole", "item", "gram", "kilogram"),
            "time", List.of("second"),
            "volume", List.of("litre", "metre3"),
            "area", List.of("metre2"),
            "length", List.of("metre"));
    private static final List<String> BY_DIMENSIONS = List.of("", "length", "area", "volume");

    private final SbmlModel model;
    private final SbmlModel.Builder lowered;
    private final Map<String, SbmlUnit> definitions;

    private Level2Units(SbmlModel model) {
        this.model = model;
        lowered = model.toBuilder();
        definitions = SbmlElement.byId(model.unitDefinitions());
    }

    static SbmlModel lower(SbmlModel model) {
        return new Level2Units(model).lower();
    }

    private SbmlModel lower() {
        for (SbmlUnit unit : model.unitDefinitions()) {
            if (unit.factors().stream()
                    .anyMatch(f -> f.kind().equals("avogadro") || f.exponent() != Math.rint(f.exponent()))) {
                throw Level2.refusal(
                        unit, "the unit '" + unit.id() + "', which uses avogadro or a fractional exponent");
            }
        }
        String substance = model.units().getOrDefault("substanceUnits", "");
        String extent = model.units().getOrDefault("extentUnits", substance);
        redefine("substance", extent);
        Stream.of("time", "volume", "area", "length")
                .forEach(name -> redefine(name, model.units().getOrDefault(name + "Units", "")));
        lowered.units.clear();
        model.compartments().forEach(this::check);
        lowered.species.replaceAll(s -> {
            String unit = s.substanceUnits().isEmpty() && !substance.equals(extent) ? substance : s.substanceUnits();
            require(s, "substance", unit);
            return new SbmlSpecies(
                    s.meta(),
                    s.compartment(),
                    s.initialAmount(),
                    s.initialConcentration(),
                    unit,
                    s.hasOnlySubstanceUnits(),
                    s.boundaryCondition(),
                    s.constant(),
                    "");
        });
        return lowered.build();
    }

    private List<SbmlUnit.Factor> factors(String id) {
        SbmlUnit unit = definitions.get(id);
        return unit == null
                ? List.of(SbmlUnit.Factor.of(id, 1))
                : unit.factors().stream().map(SbmlUnit.Factor::bare).toList();
    }

    private void redefine(String builtIn, String id) {
        boolean defined = definitions.containsKey(builtIn);
        require(model, builtIn, id.isEmpty() && defined ? builtIn : id);
        if (id.isEmpty()) {
            return;
        }
        if (defined && !factors(id).equals(factors(builtIn))) {
            throw Level2.refusal(model, "a unit called '" + builtIn + "' that is not the model's unit of " + builtIn);
        }
        if (!defined && !id.equals(Ordered.get(ALLOWED, builtIn).get(0))) {
            lowered.unitDefinitions.add(new SbmlUnit(Meta.of(builtIn), factors(id)));
        }
    }

    private void require(SbmlElement owner, String builtIn, String id) {
        String kind = factors(id).stream()
                .map(f -> f.kind() + (f.exponent() == 1 ? "" : Numbers.exact(f.exponent())))
                .collect(Collectors.joining(" "));
        if (!id.isEmpty()
                && !kind.equals("dimensionless")
                && !Ordered.get(ALLOWED, builtIn).contains(kind)) {
            throw Level2.refusal(owner, "'" + id + "' as the unit of " + builtIn + " of '" + owner.id() + "'");
        }
    }

    private void check(SbmlCompartment compartment) {
        double dimensions = compartment.spatialDimensions().orElse(3);
        if (dimensions != Math.rint(dimensions) || dimensions < 0 || dimensions > 3) {
            throw Level2.refusal(
                    compartment,
                    "the " + Numbers.exact(dimensions) + " dimensions of the compartment '" + compartment.id() + "'");
        }
        if (dimensions > 0) {
            require(compartment, BY_DIMENSIONS.get((int) dimensions), compartment.units());
        } else if (compartment.size().isPresent()
                || !compartment.units().isEmpty()
                || !compartment.constant()
                || isUsed(compartment.id())) {
            throw Level2.refusal(
                    compartment, "a size for the compartment '" + compartment.id() + "', which has no dimensions");
        }
    }

    private boolean isUsed(String compartment) {
        return model.initialFormulas().containsKey(compartment)
                || model.formulas().stream()
                        .anyMatch(formula -> formula.symbols().contains(compartment))
                || model.species().stream()
                        .anyMatch(s -> s.compartment().equals(compartment)
                                && (s.initialConcentration().isPresent() || !s.hasOnlySubstanceUnits()));
    }
}
