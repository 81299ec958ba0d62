package org.petersen.internal;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a chemical formula says.
 *
 * @param atoms by symbol, which need not be that of an {@link Element}
 */
public record Molecule(Map<String, Double> atoms, double charge) {
    private static final Pattern SUPERSCRIPT = Pattern.compile("(?<!\\^)[⁰¹²³⁴-⁹⁺⁻]+$");
    /** The digit in Fe3+ and the last one in SO42- are charges that have lost their raised place. */
    private static final Pattern RUN_TOGETHER = Pattern.compile("^([A-Z][a-z]?|.*O[3-9])([2-4][+-])$");

    private static final Pattern CHARGE =
            Pattern.compile("[ ^]?\\((\\d?[+-]|[+-]\\d)\\)$|[ ^]\\d[+-]$|[ ^]?(?:[+-]\\d|\\++|-+)$");
    /** In FeCl3.6H2O the point stands for a raised dot, and is no decimal sign as it is in CH1.8O0.5N0.2. */
    private static final Pattern TYPED_HYDRATE =
            Pattern.compile("^([^.·⋅•*A-Z]*+(?:[A-Z][^.·⋅•*A-Z]*+){2,})\\.(\\d*H2O)$");

    private static final Pattern HYDRATE = Pattern.compile("[·⋅•*](\\d+\\.\\d+|\\d*)(.+)");
    private static final Pattern TOKEN = Pattern.compile("\\G(?:([A-Z][a-z]*|\\))(\\d+(?:\\.\\d+)?|n)?|\\()");

    public Molecule {
        atoms = Ordered.copyOf(atoms);
    }

    /** Reads such as {@code C5H7O2N}, {@code HPO4 2-}, {@code Fe(OH)3} or {@code MgNH4PO4·6H2O}. A polymer counts once. */
    public static Optional<Molecule> parse(String formula) {
        if (formula.length() > Limits.UNIT_CHARACTERS) {
            return Optional.empty();
        }
        String raised = SUPERSCRIPT.matcher(formula.strip()).replaceFirst("^$0");
        String plain = Normalizer.normalize(raised, Normalizer.Form.NFKC).replace('−', '-');
        String dotted = TYPED_HYDRATE.matcher(plain).replaceFirst("$1·$2");
        String text = RUN_TOGETHER.matcher(dotted).replaceFirst("$1^$2");
        Matcher sign = CHARGE.matcher(text);
        String charge = sign.find() ? sign.group() : "";
        String body = HYDRATE.matcher(text.substring(0, text.length() - charge.length()))
                .replaceFirst("($2)$1");
        return atoms(body).map(atoms -> new Molecule(atoms, charge(charge)));
    }

    /** True if every symbol is that of an {@link Element}. */
    public boolean isKnown() {
        return atoms.keySet().stream().allMatch(symbol -> Element.of(symbol).isPresent());
    }

    private static double charge(String text) {
        double size = Numbers.parse(text.replaceAll("\\D", ""))
                .orElse(text.replaceAll("[^+-]", "").length());
        return text.contains("-") ? -size : size;
    }

    private static Optional<Map<String, Double>> atoms(String formula) {
        Deque<Map<String, Double>> open = new ArrayDeque<>();
        open.push(new LinkedHashMap<>());
        int end = 0;
        for (Matcher token = TOKEN.matcher(formula); token.find(); end = token.end()) {
            String symbol = token.group(1);
            double count = Numbers.parse(Objects.toString(token.group(2), "")).orElse(1);
            if (symbol == null) {
                open.push(new LinkedHashMap<>());
            } else if (!symbol.equals(")")) {
                open.element().merge(symbol, count, Double::sum);
            } else if (open.size() > 1) {
                open.pop().forEach((inner, number) -> open.element().merge(inner, number * count, Double::sum));
            } else {
                return Optional.empty();
            }
        }
        boolean whole = end == formula.length() && open.size() == 1;
        return Optional.of(open.element()).filter(atoms -> whole && !atoms.isEmpty());
    }
}
