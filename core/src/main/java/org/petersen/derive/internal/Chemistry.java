package org.petersen.derive.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.petersen.InputException;
import org.petersen.internal.Element;
import org.petersen.internal.Molecule;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;

/** Elements, formulas and theoretical oxygen demand. Contents are in grams, and the charge in moles. */
public final class Chemistry {
    public static final String COD = "COD";
    public static final String CHARGE = "charge";

    /** In grams of oxygen per mole. */
    private static final double DEMAND_PER_ELECTRON = 8;

    private final Map<String, Double> masses = new HashMap<>();

    /** With other atomic masses for some elements. */
    public Chemistry(Map<String, Double> given) {
        Element.ALL.forEach(element -> masses.put(element.symbol(), element.mass()));
        masses.putAll(given);
    }

    public static boolean isElement(String symbol) {
        return Element.of(symbol).isPresent();
    }

    /** The name that a property has here, whichever way a table or a model spells it. */
    public static String property(String name) {
        return switch (Names.bare(name)) {
            case "cod", "thod" -> COD;
            case "charge", "z", "ch" -> CHARGE;
            default -> name;
        };
    }

    static String unit(String property) {
        return property.equals(CHARGE) ? "mol" : "g " + property;
    }

    /** The contents of one mole of a formula such as {@code C5H7O2N}, {@code NH4+} or {@code HPO4 2-}. */
    Map<String, Double> mole(String formula) {
        return findMole(formula)
                .orElseThrow(() -> new InputException("'" + formula
                        + "' is not a formula. Write it as in C5H7O2N, NH4+, HPO4 2- or Fe(OH)3, from the elements "
                        + String.join(
                                ", ", Element.ALL.stream().map(Element::symbol).toList()) + "."));
    }

    private Optional<Map<String, Double>> findMole(String formula) {
        return Molecule.parse(formula).filter(Molecule::isKnown).map(molecule -> {
            Map<String, Double> contents = new LinkedHashMap<>();
            if (molecule.charge() != 0) {
                contents.put(CHARGE, molecule.charge());
            }
            molecule.atoms().forEach((symbol, count) -> contents.put(symbol, count * Ordered.get(masses, symbol)));
            return contents;
        });
    }

    /** The contents of a formula per gram of a property, or of itself if that is empty. None if it holds none of that. */
    public Optional<Map<String, Double>> perGram(String formula, String measuredAs) {
        return findMole(formula).flatMap(contents -> {
            contents.put(COD, demand(contents));
            contents.put("mass", mass(contents));
            contents.putIfAbsent(CHARGE, 0.0);
            masses.keySet().forEach(symbol -> contents.putIfAbsent(symbol, 0.0));
            double measure = contents.getOrDefault(measuredAs.isEmpty() ? "mass" : measuredAs, 0.0);
            contents.replaceAll((property, amount) -> amount / measure);
            return Optional.of(contents).filter(all -> measure != 0);
        });
    }

    /** In g/mol. A mole of oxygen demand is one of O2. */
    Optional<Double> molarMass(String basis) {
        String formula = property(basis).equals(COD) ? "O2" : basis;
        return findMole(formula).map(Chemistry::mass);
    }

    static double mass(Map<String, Double> contents) {
        return contents.entrySet().stream()
                .filter(entry -> isElement(entry.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** The theoretical oxygen demand: 8 g for each mole of electrons that oxidation would free. */
    double demand(Map<String, Double> contents) {
        double electrons = -contents.getOrDefault(CHARGE, 0.0);
        double size = 0;
        for (Map.Entry<String, Double> content : contents.entrySet()) {
            Element element = Element.of(content.getKey()).orElse(null);
            if (element != null) {
                double term = element.valence() * content.getValue() / Ordered.get(masses, content.getKey());
                electrons += term;
                size += Math.abs(term);
            }
        }
        return Math.abs(electrons) < 1e-13 * size ? 0 : DEMAND_PER_ELECTRON * electrons;
    }
}
