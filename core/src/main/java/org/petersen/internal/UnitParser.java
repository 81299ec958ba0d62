package org.petersen.internal;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a unit as the field writes it: {@code g COD/(m3 d)}, {@code gN.m-3}, {@code mg/L as N}, {@code 1/d}. */
public final class UnitParser {
    private static final Pattern TOKEN = Pattern.compile("\\)(-?\\d{1,2})?|[(/]|[^\\s()/]+");
    private static final Pattern POWER = Pattern.compile("([A-Za-z%]+)(-?\\d{1,2})?");
    private static final Pattern BASIS = Pattern.compile("[A-Z][\\w+,-]*?(-1)?");
    private static final Pattern AS = Pattern.compile("(.*\\S)\\s+as\\s+(\\S+)\\s*");
    private static final Map<String, Symbol> SYMBOLS = symbols();

    /** Patterns and their replacements, in the order in which they apply. */
    private static final List<Map.Entry<Pattern, String>> SPELLINGS = Stream.of(
                    Map.entry("\u03bc", "u"),
                    Map.entry("[\u2212\u2013]", "-"),
                    Map.entry("\u00b0\\s?C|\\b[Cc]elsius\\b", "degC"),
                    Map.entry("%", "percent"),
                    Map.entry("^\\s*\\[([^\\[\\]]*)\\]\\s*$", "$1"),
                    Map.entry("[\\[{]([\\w+,-]*)[\\]}]", "$1"),
                    Map.entry("[\\[{]", "("),
                    Map.entry("[\\]}]", ")"),
                    Map.entry("\\*\\*", "^"),
                    // A power of a power, and one with decimals, would run together into another.
                    Map.entry("(?<=\\d)(\\^\\(?|\\.)(?=\\d)", "?"),
                    Map.entry("\\^\\((-?\\d+)\\)", "$1"),
                    Map.entry("\\^", ""),
                    Map.entry("(?<=g|mol)\\s?\\(-?(COD|O2|N|P|C)\\)|(?<=g) ?-(COD|O2|N|P|C)\\b", " $1$2"),
                    Map.entry("[*.\u00b7\u22c5\u00d7]|(?<=\\w)-(?=[a-z])", " "),
                    Map.entry("\\bper\\b", "/"),
                    Map.entry("\\b[Dd]ays?\\b", "d"),
                    Map.entry("\\b(hours?|hrs?)\\b", "h"),
                    Map.entry("\\bminutes?\\b", "min"),
                    Map.entry("\\bsec\\b", "s"),
                    Map.entry("\\b([mu]?)(l|liters?)\\b", "$1L"),
                    Map.entry("\\b([km]?)(moles?|eq)\\b", "$1mol"),
                    Map.entry("\\b([kmun]?(?:g|mol))_?(?=[A-Z])", "$1 "),
                    Map.entry("(?<![\\w ])([mun]?)M\\b", "($1mol/L)"))
            .map(rule -> Map.entry(Pattern.compile(rule.getKey()), rule.getValue()))
            .toList();

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Collection<String> otherKinds;
    private boolean understood = true;

    /** A multiple of a base unit such as {@code gram}: multiplier * 10^scale * kind. */
    public record Symbol(String text, String kind, int scale, double multiplier) {
        public double size() {
            return multiplier * Math.pow(10, scale);
        }

        public boolean isAmount() {
            return kind.equals("gram") || kind.equals("mole");
        }
    }

    /** One factor of a unit. The basis is what an amount is counted as, such as {@code COD}, or empty. */
    public record Term(Symbol symbol, String basis, int power) {
        Term toThe(int exponent) {
            return new Term(symbol, basis, power * exponent);
        }
    }

    private UnitParser(Collection<String> otherKinds) {
        this.otherKinds = otherKinds;
    }

    private static Map<String, Symbol> symbols() {
        List<Symbol> all = new ArrayList<>();
        Map<String, String> kinds = Map.of(
                "g", "gram", "m", "metre", "mol", "mole", "L", "litre", "s", "second", "J", "joule", "Pa", "pascal",
                "W", "watt");
        Map.of("p", -12, "n", -9, "u", -6, "m", -3, "c", -2, "d", -1, "", 0, "k", 3)
                .forEach((prefix, scale) ->
                        kinds.forEach((text, kind) -> all.add(new Symbol(prefix + text, kind, scale, 1))));
        kinds.values().forEach(kind -> all.add(new Symbol(kind, kind, 0, 1)));
        Map.of("min", 60.0, "h", 3600.0, "d", 86400.0)
                .forEach((text, size) -> all.add(new Symbol(text, "second", 0, size)));
        all.add(new Symbol("bar", "pascal", 5, 1));
        all.add(new Symbol("atm", "pascal", 0, 101325));
        all.add(new Symbol("kWh", "joule", 6, 3.6));
        all.add(new Symbol("percent", "dimensionless", -2, 1));
        all.add(new Symbol("K", "kelvin", 0, 1));
        all.add(new Symbol("degC", "kelvin", 0, 1));
        all.add(new Symbol("item", "item", 0, 1));
        return all.stream().collect(Collectors.toUnmodifiableMap(Symbol::text, symbol -> symbol));
    }

    /** The factors as they stand, none for a pure number, or empty if the text is not understood. */
    public static Optional<List<Term>> parse(String text) {
        return parse(text, List.of());
    }

    /** The same, where the names of other base units are understood too. */
    public static Optional<List<Term>> parse(String text, Collection<String> otherKinds) {
        if (text.length() > Limits.UNIT_CHARACTERS) {
            return Optional.empty();
        }
        Matcher as = AS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
        boolean trailingBasis = as.matches();
        String plain = trailingBasis ? as.group(1) : Normalizer.normalize(text, Normalizer.Form.NFKC);
        for (Map.Entry<Pattern, String> rule : SPELLINGS) {
            plain = rule.getKey().matcher(plain).replaceAll(rule.getValue());
        }
        UnitParser parser = new UnitParser(otherKinds);
        TOKEN.matcher(plain).results().forEach(match -> parser.tokens.add(match.group()));
        if (parser.tokens.isEmpty() || parser.tokens.size() > 100) {
            return Optional.empty();
        }
        List<Term> terms = parser.product(false);
        if (trailingBasis && !terms.isEmpty() && terms.get(0).symbol().isAmount()) {
            terms.set(
                    0, new Term(terms.get(0).symbol(), as.group(2), terms.get(0).power()));
        }
        return Optional.of(List.copyOf(terms)).filter(all -> parser.understood && parser.tokens.isEmpty());
    }

    /** All that follows a slash divides. */
    private List<Term> product(boolean bracketed) {
        List<Term> terms = new ArrayList<>();
        int sign = 1;
        while (!tokens.isEmpty() && !tokens.element().startsWith(")")) {
            String token = tokens.remove();
            if (token.equals("/")) {
                sign = -1;
                understood &= !tokens.isEmpty();
            } else if (!List.of("1", "-", "dimensionless").contains(token)) {
                for (Term term : token.equals("(") ? group() : unit(token, bracketed)) {
                    terms.add(term.toThe(sign));
                }
            }
        }
        return terms;
    }

    private List<Term> group() {
        List<Term> inner = product(true);
        understood &= !tokens.isEmpty();
        String power = tokens.isEmpty() ? "" : tokens.remove().substring(1);
        List<Term> raised = inner.stream()
                .map(term -> term.toThe(power.isEmpty() ? 1 : Integer.parseInt(power)))
                .toList();
        // Powers of powers would overflow.
        understood &= raised.stream().allMatch(term -> Math.abs(term.power()) < 100);
        return raised;
    }

    private List<Term> unit(String token, boolean bracketed) {
        Matcher match = POWER.matcher(token);
        if (!match.matches() || !(SYMBOLS.containsKey(match.group(1)) || otherKinds.contains(match.group(1)))) {
            understood = false;
            return List.of();
        }
        Symbol symbol = SYMBOLS.getOrDefault(match.group(1), new Symbol(match.group(1), match.group(1), 0, 1));
        int power = match.group(2) == null ? 1 : Integer.parseInt(match.group(2));
        boolean based = symbol.isAmount() && !tokens.isEmpty() && isBasis(tokens.element(), bracketed);
        String basis = based ? tokens.remove() : "";
        return List.of(
                basis.endsWith("-1")
                        ? new Term(symbol, basis.substring(0, basis.length() - 2), -power)
                        : new Term(symbol, basis, power));
    }

    /** K is potassium in {@code g K/m3}, and the kelvin in {@code J/(mol K)}. */
    private static boolean isBasis(String token, boolean bracketed) {
        return BASIS.matcher(token).matches()
                && (!SYMBOLS.containsKey(token.replaceAll("-\\d$", "")) || (token.equals("K") && !bracketed));
    }
}
