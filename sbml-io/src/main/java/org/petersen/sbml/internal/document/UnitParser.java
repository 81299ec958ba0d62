package org.petersen.sbml.internal.document;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.internal.Ordered;

/** Reads a unit as the field writes it: {@code g COD/(m3 d)}, {@code gN.m-3}, {@code 1/d}. SBML has no place for the basis. */
final class UnitParser {
    private static final Pattern TOKEN = Pattern.compile("\\)(-?\\d{1,2})?|[(/]|[^\\s()/]+");
    private static final Pattern POWER = Pattern.compile("([A-Za-z%]+)(-?\\d{1,2})?");
    private static final Pattern JOINED_BASIS = Pattern.compile("\\b([kmun]?(?:g|mol))_?(?=[A-Z])");
    private static final Pattern BASIS = Pattern.compile("[A-Z][\\w+,-]*?(-1)?");
    private static final Map<String, SbmlUnit.Factor> SYMBOLS = symbols();

    private final Deque<String> tokens = new ArrayDeque<>();
    private boolean understood = true;

    private UnitParser() {}

    private static Map<String, SbmlUnit.Factor> symbols() {
        Map<String, SbmlUnit.Factor> all = new HashMap<>();
        Map.of("p", -12, "n", -9, "u", -6, "m", -3, "c", -2, "d", -1, "", 0, "k", 3)
                .forEach((prefix, scale) -> Map.of(
                                "g", "gram", "m", "metre", "mol", "mole", "L", "litre", "s", "second", "J", "joule",
                                "Pa", "pascal", "W", "watt")
                        .forEach((symbol, kind) ->
                                all.put(prefix + symbol, new SbmlUnit.Factor(Meta.NONE, kind, 1, scale, 1))));
        Map.of("min", 60.0, "h", 3600.0, "d", 86400.0)
                .forEach((symbol, size) -> all.put(symbol, new SbmlUnit.Factor(Meta.NONE, "second", 1, 0, size)));
        all.put("bar", new SbmlUnit.Factor(Meta.NONE, "pascal", 1, 5, 1));
        all.put("atm", new SbmlUnit.Factor(Meta.NONE, "pascal", 1, 0, 101325));
        all.put("kWh", new SbmlUnit.Factor(Meta.NONE, "joule", 1, 6, 3.6));
        all.put("percent", new SbmlUnit.Factor(Meta.NONE, "dimensionless", 1, -2, 1));
        all.put("K", SbmlUnit.Factor.of("kelvin", 1));
        all.put("degC", SbmlUnit.Factor.of("kelvin", 1));
        SbmlUnit.KINDS.forEach(kind -> all.put(kind, SbmlUnit.Factor.of(kind, 1)));
        return Map.copyOf(all);
    }

    /** The power of each symbol, none for a pure number, or empty if the text is not understood. */
    static Optional<Map<String, Integer>> parse(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u03bc', 'u')
                .replace('\u2212', '-')
                .replace("\u00b0C", "degC")
                .replace("%", "percent")
                .replaceAll("\\^\\((-?\\d+)\\)", "$1")
                .replaceAll("\\*\\*|[\\^\\[\\]{}]", "")
                .replaceAll("[*.\u00b7\u22c5]", " ")
                .replaceAll("\\bdays?\\b", "d")
                .replaceAll("\\b([mu]?)l\\b", "$1L")
                .replaceAll("\\b([km]?)mole\\b", "$1mol");
        UnitParser parser = new UnitParser();
        TOKEN.matcher(JOINED_BASIS.matcher(plain).replaceAll("$1 "))
                .results()
                .forEach(match -> parser.tokens.add(match.group()));
        if (parser.tokens.isEmpty() || parser.tokens.size() > 100) {
            return Optional.empty();
        }
        Map<String, Integer> powers = parser.product(false);
        powers.remove("dimensionless");
        powers.values().removeIf(power -> power == 0);
        return Optional.of(powers).filter(all -> parser.understood && parser.tokens.isEmpty());
    }

    static SbmlUnit.Factor factor(String symbol, int power) {
        SbmlUnit.Factor base = Ordered.get(SYMBOLS, symbol);
        return new SbmlUnit.Factor(Meta.NONE, base.kind(), power, base.scale(), base.multiplier());
    }

    /** All that follows a slash divides. */
    private Map<String, Integer> product(boolean bracketed) {
        Map<String, Integer> powers = new LinkedHashMap<>();
        int sign = 1;
        while (!tokens.isEmpty() && !tokens.element().startsWith(")")) {
            String token = tokens.remove();
            if (token.equals("/")) {
                sign = -1;
                understood &= !tokens.isEmpty();
            } else if (!token.equals("1") && !token.equals("-")) {
                int direction = sign;
                (token.equals("(") ? group() : unit(token, bracketed))
                        .forEach((symbol, power) -> powers.merge(symbol, direction * power, Integer::sum));
            }
        }
        return powers;
    }

    private Map<String, Integer> group() {
        Map<String, Integer> inner = product(true);
        understood &= !tokens.isEmpty();
        String power = tokens.isEmpty() ? "" : tokens.remove().substring(1);
        inner.replaceAll((symbol, own) -> own * (power.isEmpty() ? 1 : Integer.parseInt(power)));
        return inner;
    }

    private Map<String, Integer> unit(String token, boolean bracketed) {
        Matcher match = POWER.matcher(token);
        if (!match.matches() || !SYMBOLS.containsKey(match.group(1))) {
            understood = false;
            return Map.of();
        }
        int power = match.group(2) == null ? 1 : Integer.parseInt(match.group(2));
        boolean amount =
                List.of("gram", "mole").contains(factor(match.group(1), 1).kind());
        if (amount && !tokens.isEmpty() && isBasis(tokens.element(), bracketed)) {
            power *= tokens.remove().endsWith("-1") ? -1 : 1;
        }
        return Map.of(match.group(1), power);
    }

    /** K is potassium in {@code g K/m3}, and the kelvin in {@code J/(mol K)}. */
    private static boolean isBasis(String token, boolean bracketed) {
        return BASIS.matcher(token).matches()
                && (!SYMBOLS.containsKey(token.replaceAll("-\\d$", "")) || (token.equals("K") && !bracketed));
    }
}
