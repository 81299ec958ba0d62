package org.petersen.check.internal;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between units of one property, such as {@code kmol N} and {@code g N}. */
public final class AmountUnits {
    private static final Pattern UNIT = Pattern.compile("([kmµμu]?)(g|mol|eq)(?:[ _-]*(\\S.*))?");
    private static final Pattern PER_LITRE = Pattern.compile(".*/\\s*([lL]|dm3)");
    private static final Map<String, Double> PREFIXES = Map.of("", 1.0, "k", 1e3, "m", 1e-3);

    /** In g/mol, rounded as the models of the field round them. A mole of COD is one of O2. */
    private static final Map<String, Double> MASSES =
            Map.of("H", 1.0, "C", 12.0, "N", 14.0, "O", 16.0, "P", 31.0, "S", 32.0, "O2", 32.0, "COD", 32.0);

    private AmountUnits() {}

    /** How many of {@code to} make one of {@code from}, if that is known. */
    public static OptionalDouble factor(String from, String to, String property) {
        if (from.strip().equals(to.strip())) {
            return OptionalDouble.of(1);
        }
        Matcher a = UNIT.matcher(from.strip());
        Matcher b = UNIT.matcher(to.strip());
        if (!a.matches() || !b.matches() || !basis(a, property).equals(basis(b, property))) {
            return OptionalDouble.empty();
        }
        double factor = prefix(a) / prefix(b);
        if (isMass(a) == isMass(b)) {
            return OptionalDouble.of(factor);
        }
        Double mass = MASSES.get(basis(a, property));
        return mass == null ? OptionalDouble.empty() : OptionalDouble.of(isMass(a) ? factor / mass : factor * mass);
    }

    /** How many of the volumes in a concentration's unit make 1 m3. */
    public static double perCubicMetre(String concentration) {
        return PER_LITRE.matcher(concentration.strip()).matches() ? 1000 : 1;
    }

    private static String basis(Matcher unit, String property) {
        return unit.group(3) == null ? property : unit.group(3);
    }

    private static double prefix(Matcher unit) {
        return PREFIXES.getOrDefault(unit.group(1), 1e-6);
    }

    private static boolean isMass(Matcher unit) {
        return unit.group(2).equals("g");
    }
}
