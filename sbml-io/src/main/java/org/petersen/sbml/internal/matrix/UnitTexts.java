package org.petersen.sbml.internal.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.internal.Numbers;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlSpecies;
import org.petersen.sbml.internal.document.SbmlUnit;

/** The units of an SBML model as the field writes them: {@code g/m3}, {@code 1/d}, {@code m3/(kmol d)}. */
public final class UnitTexts {
    private static final Map<String, String> SYMBOLS = Map.of(
            "gram", "g", "metre", "m", "mole", "mol", "litre", "L", "second", "s", "kelvin", "K", "joule", "J",
            "pascal", "Pa", "watt", "W");
    private static final Map<Double, String> PREFIXES =
            Map.of(1e-12, "p", 1e-9, "n", 1e-6, "u", 1e-3, "m", 1e-2, "c", 0.1, "d", 1.0, "", 1e3, "k");
    private static final Map<String, String> NAMED =
            Map.of("60 s", "min", "3600 s", "h", "86400 s", "d", "100000 Pa", "bar", "101325 Pa", "atm");

    private final SbmlModel model;
    private final Map<String, SbmlUnit> definitions;
    private final Map<String, String> texts = new HashMap<>();

    public UnitTexts(SbmlModel model) {
        this.model = model;
        definitions = SbmlElement.byId(model.unitDefinitions());
    }

    /** The unit with that id. One that has no short form goes by its id. */
    String text(String id) {
        return texts.computeIfAbsent(
                id,
                key -> key.equals("degC")
                        ? key
                        : factors(key).flatMap(UnitTexts::join).orElse(key));
    }

    public String time() {
        return text(model.units().getOrDefault("timeUnits", ""));
    }

    String of(SbmlCompartment compartment) {
        return text(id(compartment));
    }

    /** The unit of a species' concentration, or empty if a part of it is not declared. */
    String of(SbmlSpecies species, SbmlCompartment compartment) {
        String substance = species.substanceUnits().isEmpty()
                ? model.units().getOrDefault("substanceUnits", "")
                : species.substanceUnits();
        return factors(substance)
                .flatMap(amount -> factors(id(compartment))
                        .flatMap(size -> join(Stream.concat(
                                        amount.stream(),
                                        size.stream()
                                                .map(f -> new SbmlUnit.Factor(
                                                        f.meta(), f.kind(), -f.exponent(), f.scale(), f.multiplier())))
                                .toList())))
                .orElse("");
    }

    private String id(SbmlCompartment compartment) {
        double dimensions = compartment.spatialDimensions().orElse(3);
        String attribute =
                dimensions == 3 ? "volumeUnits" : dimensions == 2 ? "areaUnits" : dimensions == 1 ? "lengthUnits" : "";
        return compartment.units().isEmpty() ? model.units().getOrDefault(attribute, "") : compartment.units();
    }

    private Optional<List<SbmlUnit.Factor>> factors(String id) {
        return Optional.ofNullable(definitions.get(id))
                .map(SbmlUnit::factors)
                .or(() -> SbmlUnit.KINDS.contains(id)
                        ? Optional.of(List.of(SbmlUnit.Factor.of(id, 1)))
                        : Optional.empty());
    }

    private static Optional<String> join(List<SbmlUnit.Factor> factors) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        for (SbmlUnit.Factor factor : factors) {
            Optional<String> symbol = symbol(factor);
            double power = Math.abs(factor.exponent());
            if (symbol.isEmpty() || power != Math.rint(power)) {
                return Optional.empty();
            }
            if (!symbol.get().isEmpty() && power > 0) {
                (factor.exponent() > 0 ? above : below).add(symbol.get() + (power == 1 ? "" : Numbers.exact(power)));
            }
        }
        String top = above.isEmpty() ? below.isEmpty() ? "-" : "1" : String.join(" ", above);
        return Optional.of(
                below.isEmpty()
                        ? top
                        : top + "/" + (below.size() == 1 ? below.get(0) : "(" + String.join(" ", below) + ")"));
    }

    private static Optional<String> symbol(SbmlUnit.Factor factor) {
        boolean kilogram = factor.kind().equals("kilogram");
        double size = factor.multiplier() * Double.parseDouble("1e" + (factor.scale() + (kilogram ? 3 : 0)));
        String base = SYMBOLS.get(kilogram ? "gram" : factor.kind());
        if (base == null) {
            return Optional.of(factor.kind().equals("dimensionless") ? "" : factor.kind())
                    .filter(kind -> size == 1);
        }
        return Optional.ofNullable(NAMED.get(Numbers.exact(size) + " " + base))
                .or(() -> Optional.ofNullable(PREFIXES.get(size)).map(prefix -> prefix + base));
    }
}
