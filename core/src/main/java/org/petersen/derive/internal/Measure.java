package org.petersen.derive.internal;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The amount that one unit of a concentration puts into 1 m3: {@code mg N/L} is 1 g N.
 *
 * @param size in grams or moles
 * @param kind {@code g}, {@code mol} or {@code eq}
 * @param basis what is counted, or empty
 */
record Measure(double size, String kind, String basis) {
    private static final Pattern UNIT = Pattern.compile("([kmμu]?)(g|mol|eq)e?[ _]*([^/]*?)"
            + "(?:\\s*/\\s*(?:m\\^?3|([lL]|dm3))|[ .·*]+(?:m\\^?[-−]3|([lL])\\^?[-−]1))?");
    private static final Map<String, Double> PREFIXES = Map.of("", 1.0, "k", 1e3, "m", 1e-3);

    static Optional<Measure> parse(String unit) {
        Matcher match =
                UNIT.matcher(Normalizer.normalize(unit, Normalizer.Form.NFKC).strip());
        if (!match.matches()) {
            return Optional.empty();
        }
        double litres = match.group(4) != null || match.group(5) != null ? 1000 : 1;
        // In "g NH4-N" it is the nitrogen that counts.
        String basis = match.group(3).replaceAll("^\\(-?(.*)\\)$", "$1").replaceAll("^.*-(?=[A-Z])|[+-]+$", "");
        return Optional.of(new Measure(PREFIXES.getOrDefault(match.group(1), 1e-6) * litres, match.group(2), basis));
    }

    boolean isMass() {
        return kind.equals("g");
    }

    /** Whether it counts oxygen, demanded or supplied. */
    boolean isDemand() {
        return basis.equals(Chemistry.COD) || basis.equals("ThOD") || basis.equals("O2");
    }

    @Override
    public String toString() {
        String prefix = PREFIXES.entrySet().stream()
                .filter(entry -> entry.getValue() == size)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("u");
        return (prefix + kind + " " + basis).strip();
    }
}
