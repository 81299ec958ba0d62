package org.petersen.derive.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;

/** Elements, formulas and theoretical oxygen demand. Contents are in grams, and the charge in moles. */
public final class Chemistry {
    public static final String COD = "COD";
    public static final String CHARGE = "charge";

    /** The mass as the models of the field round it, and the valence at which the element has no oxygen demand. */
    private record Element(double mass, int valence) {}

    private static final Map<String, Element> ELEMENTS = Map.ofEntries(
            Map.entry("C", new Element(12, 4)),
            Map.entry("H", new Element(1, 1)),
            Map.entry("O", new Element(16, -2)),
            Map.entry("N", new Element(14, -3)),
            Map.entry("P", new Element(31, 5)),
            Map.entry("S", new Element(32, 6)),
            Map.entry("Na", new Element(23, 1)),
            Map.entry("K", new Element(39, 1)),
            Map.entry("Mg", new Element(24, 2)),
            Map.entry("Ca", new Element(40, 2)),
            Map.entry("Al", new Element(27, 3)),
            Map.entry("Fe", new Element(56, 3)),
            Map.entry("Cl", new Element(35.5, -1)));
    private static final Pattern CHARGED =
            Pattern.compile("(.*?)(?:[ ^](\\d+)([+-])|[ ^]?([+-])(\\d+)|[ ^]?(\\++|-+))");
    private static final Pattern ATOM = Pattern.compile("([A-Z][a-z]?)(\\d+(?:\\.\\d+)?)?");

    private final Map<String, Double> masses = new HashMap<>();

    /** With other atomic masses for some elements. */
    public Chemistry(Map<String, Double> given) {
        ELEMENTS.forEach((symbol, element) -> masses.put(symbol, element.mass));
        masses.putAll(given);
    }

    public static boolean isElement(String symbol) {
        return ELEMENTS.containsKey(symbol);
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
        Map<String, Double> contents = new LinkedHashMap<>();
        Matcher charged = CHARGED.matcher(formula);
        String atoms = charged.matches() ? charged.group(1) : formula;
        if (charged.matches()) {
            String signs = charged.group(6);
            contents.put(
                    CHARGE,
                    signs != null
                            ? Double.parseDouble(signs.charAt(0) + "1") * signs.length()
                            : Double.parseDouble(
                                    charged.group(2) != null
                                            ? charged.group(3) + charged.group(2)
                                            : charged.group(4) + charged.group(5)));
        }
        if (!isFormula(atoms)) {
            throw new InputException("'" + formula + "' is not a formula. Write it without brackets, as in C5H7O2N,"
                    + " NH4+ or HPO4 2-, from the elements "
                    + String.join(", ", ELEMENTS.keySet().stream().sorted().toList()) + ".");
        }
        ATOM.matcher(atoms).results().forEach(atom -> {
            double count = atom.group(2) == null ? 1 : Double.parseDouble(atom.group(2));
            contents.merge(atom.group(1), count * Ordered.get(masses, atom.group(1)), Double::sum);
        });
        return contents;
    }

    private static boolean isFormula(String atoms) {
        return !atoms.isEmpty()
                && ATOM.matcher(atoms).replaceAll("").isEmpty()
                && ATOM.matcher(atoms).results().allMatch(atom -> isElement(atom.group(1)));
    }

    /** In g/mol. A mole of oxygen demand is one of O2. */
    Optional<Double> molarMass(String basis) {
        String formula = property(basis).equals(COD) ? "O2" : basis;
        return isFormula(formula) ? Optional.of(mass(mole(formula))) : Optional.empty();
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
            Element element = ELEMENTS.get(content.getKey());
            if (element != null) {
                double term = element.valence * content.getValue() / Ordered.get(masses, content.getKey());
                electrons += term;
                size += Math.abs(term);
            }
        }
        return Math.abs(electrons) < 1e-13 * size ? 0 : 8 * electrons;
    }
}
