package org.petersen.exchange.internal.matrix;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;

/** The contents of a component that follow from its chemical formula, such as {@code NH4+} measured as N. */
final class Chemistry {
    /** The mass is rounded for C, H, O, N and P, as the activated sludge models round it. */
    private record Element(double mass, double electrons) {}

    private static final Map<String, Element> ELEMENTS = Map.ofEntries(
            Map.entry("C", new Element(12, 4)),
            Map.entry("H", new Element(1, 1)),
            Map.entry("O", new Element(16, -2)),
            Map.entry("N", new Element(14, -3)),
            Map.entry("P", new Element(31, 5)),
            Map.entry("S", new Element(32.06, 6)),
            Map.entry("K", new Element(39.098, 1)),
            Map.entry("Na", new Element(22.99, 1)),
            Map.entry("Mg", new Element(24.305, 2)),
            Map.entry("Ca", new Element(40.078, 2)),
            Map.entry("Al", new Element(26.982, 3)),
            Map.entry("Fe", new Element(55.845, 3)),
            Map.entry("Cl", new Element(35.45, -1)));
    private static final Pattern CHARGE = Pattern.compile("\\((\\d?)([+-])\\)$|([+-])(\\d?)$");
    private static final Pattern TOKEN = Pattern.compile("\\G(?:([A-Z][a-z]?|\\))(\\d+(?:\\.\\d+)?|n)?|\\()");
    private static final Pattern HYDRATE = Pattern.compile("[·*](\\d*)(.+)");

    private Chemistry() {}

    /** Per gram of what it is measured as, or of itself if that is empty. Empty if either is not understood. */
    static Optional<Map<String, Double>> contents(String formula, String measuredAs) {
        Matcher sign = CHARGE.matcher(formula);
        String charged = sign.find() ? sign.group() : "";
        String size = charged.replaceAll("\\D", "");
        double charge = charged.isEmpty()
                ? 0
                : (charged.contains("-") ? -1 : 1) * (size.isEmpty() ? 1 : Integer.parseInt(size));
        String body = HYDRATE.matcher(formula.substring(0, formula.length() - charged.length()))
                .replaceFirst("($2)$1");
        return atoms(body).flatMap(atoms -> {
            Map<String, Double> perMole = new HashMap<>(Map.of("charge", charge, "COD", -8 * charge));
            atoms.forEach((symbol, count) -> {
                Element element = Ordered.get(ELEMENTS, symbol);
                perMole.put(symbol, count * element.mass());
                perMole.merge("mass", count * element.mass(), Double::sum);
                perMole.merge("COD", 8 * count * element.electrons(), Double::sum);
            });
            ELEMENTS.keySet().forEach(symbol -> perMole.putIfAbsent(symbol, 0.0));
            double measure = perMole.getOrDefault(measuredAs.isEmpty() ? "mass" : measuredAs, 0.0);
            perMole.replaceAll((property, amount) -> amount / measure);
            return Optional.of(perMole).filter(all -> measure != 0);
        });
    }

    private static Optional<Map<String, Double>> atoms(String formula) {
        Deque<Map<String, Double>> open = new ArrayDeque<>(List.of(new TreeMap<>()));
        int end = 0;
        for (Matcher token = TOKEN.matcher(formula); token.find(); end = token.end()) {
            String symbol = token.group(1);
            double count = Numbers.parse(Objects.toString(token.group(2), "")).orElse(1);
            if (symbol == null) {
                open.push(new TreeMap<>());
            } else if (symbol.equals(")") && open.size() > 1) {
                open.pop().forEach((inner, number) -> open.element().merge(inner, number * count, Double::sum));
            } else if (ELEMENTS.containsKey(symbol)) {
                open.element().merge(symbol, count, Double::sum);
            } else {
                return Optional.empty();
            }
        }
        return end == formula.length() && end > 0 && open.size() == 1 ? Optional.of(open.element()) : Optional.empty();
    }
}
