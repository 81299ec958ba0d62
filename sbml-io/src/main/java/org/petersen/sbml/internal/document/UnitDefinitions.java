package org.petersen.sbml.internal.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.petersen.internal.UnitParser;
import org.petersen.internal.UnitParser.Symbol;

/** Turns unit texts such as {@code g COD/m3} into the ids of unit definitions, which it adds to a model as needed. */
public final class UnitDefinitions {
    private final List<SbmlUnit> definitions;

    /** Works on a list such as that of a model's builder. */
    public UnitDefinitions(List<SbmlUnit> definitions) {
        this.definitions = definitions;
    }

    /** The id for a unit, or empty if the text is not understood. */
    public String id(String text) {
        return powers(text)
                .map(this::define)
                .orElseGet(() -> SbmlElement.byId(definitions).containsKey(text) ? text : "");
    }

    /** A unit with all cancelled that can be, as in {@code g1 m-3}, or empty if the text is not understood. */
    public static String plain(String text) {
        return powers(text)
                .map(powers -> powers.entrySet().stream()
                        .map(power -> " " + power.getKey().text() + power.getValue())
                        .collect(Collectors.joining("", "1", "")))
                .orElse("");
    }

    /** The id for the amount in a volume at a concentration: {@code gram} for {@code mg/L} in {@code m3}. */
    public String amount(String concentration, String volume) {
        if (concentration.isBlank() || volume.isBlank()) {
            return "";
        }
        return powers("(" + concentration + ") (" + volume + ")")
                .map(this::amount)
                .orElse("");
    }

    /** SBML has no place for the basis. */
    private static Optional<Map<Symbol, Integer>> powers(String text) {
        return UnitParser.parse(text, SbmlUnit.KINDS).map(terms -> {
            Map<Symbol, Integer> powers = new LinkedHashMap<>();
            terms.forEach(term -> powers.merge(term.symbol(), term.power(), Integer::sum));
            powers.values().removeIf(power -> power == 0);
            return powers;
        });
    }

    private static SbmlUnit.Factor factor(Symbol symbol, int power) {
        return new SbmlUnit.Factor(Meta.NONE, symbol.kind(), power, symbol.scale(), symbol.multiplier());
    }

    private String amount(Map<Symbol, Integer> powers) {
        Map<Symbol, Integer> left = new LinkedHashMap<>();
        int length = 0;
        int scale = 0;
        for (Map.Entry<Symbol, Integer> entry : powers.entrySet()) {
            SbmlUnit.Factor factor = factor(entry.getKey(), 1);
            boolean litre = factor.kind().equals("litre");
            if (litre || factor.kind().equals("metre")) {
                length += (litre ? 3 : 1) * entry.getValue();
                scale += (factor.scale() - (litre ? 3 : 0)) * entry.getValue();
            } else {
                left.put(entry.getKey(), entry.getValue());
            }
        }
        if (length != 0 || scale == 0 || !List.copyOf(left.values()).equals(List.of(1))) {
            return define(length == 0 && scale == 0 ? left : powers);
        }
        SbmlUnit.Factor one = factor(left.keySet().iterator().next(), 1);
        int total = one.scale() + scale;
        return define(
                one.kind() + "_e" + total,
                List.of(new SbmlUnit.Factor(Meta.NONE, one.kind(), 1, total, one.multiplier())));
    }

    private String define(Map<Symbol, Integer> powers) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        List<SbmlUnit.Factor> factors = new ArrayList<>();
        powers.forEach((symbol, power) -> {
            (power > 0 ? above : below).add(Math.abs(power) == 1 ? symbol.text() : symbol.text() + Math.abs(power));
            factors.add(factor(symbol, power));
        });
        if (!below.isEmpty()) {
            above.add("per");
            above.addAll(below);
        }
        return factors.isEmpty() ? "dimensionless" : define(String.join("_", above), factors);
    }

    private String define(String name, List<SbmlUnit.Factor> factors) {
        // SBML has no offset, so only its id tells degC from the kelvin.
        boolean celsius = name.equals("degC");
        if (!celsius && factors.equals(List.of(SbmlUnit.Factor.of(factors.get(0).kind(), 1)))) {
            return factors.get(0).kind();
        }
        for (SbmlUnit known : definitions) {
            if (known.id().equals("degC") == celsius
                    && known.factors().stream()
                            .map(SbmlUnit.Factor::bare)
                            .toList()
                            .equals(factors)) {
                return known.id();
            }
        }
        String id = new Ids(SbmlElement.byId(definitions).keySet()).fresh(name);
        definitions.add(new SbmlUnit(Meta.of(id), factors));
        return id;
    }
}
