package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.petersen.internal.UnitParser;

/** How two units relate, as people write them: {@code mg/L as N} is {@code g N/m3}, and {@code 1/h} is 24 {@code 1/d}. */
final class Units {
    /** What a basis measures, and the grams in a mole of that. Alkalinity is counted in moles of bicarbonate. */
    private static final Map<String, Basis> BASES = Map.of(
            "COD", new Basis("COD", 32),
            "O2", new Basis("COD", 32),
            "N", new Basis("N", 14),
            "P", new Basis("P", 31),
            "C", new Basis("C", 12),
            "HCO3", new Basis("C", 61),
            "CaCO3", new Basis("C", 50),
            "TSS", new Basis("TSS", Double.NaN),
            "SS", new Basis("TSS", Double.NaN));

    private record Basis(String of, double grams) {}

    /** Grams or moles of a basis, raised to a power. */
    private record Counted(boolean mass, String basis, int power) {
        /** A mole of calcium carbonate is two of bicarbonate, but tables that say so mostly mean one. */
        Optional<Basis> known() {
            return Optional.ofNullable(BASES.get(basis)).filter(known -> mass || !basis.equals("CaCO3"));
        }

        /** How many of the other make one of these; NaN if that is not known. */
        double in(Counted other) {
            if (mass == other.mass && (basis.equals(other.basis) || basis.isEmpty() || other.basis.isEmpty())) {
                return 1;
            }
            Optional<Basis> own = basis.isEmpty() ? other.known() : known();
            Optional<Basis> theirs = other.basis.isEmpty() ? known() : other.known();
            if (own.isEmpty() || theirs.isEmpty() || !own.get().of.equals(theirs.get().of)) {
                return Double.NaN;
            }
            return mass == other.mass && own.equals(theirs)
                    ? 1
                    : (other.mass ? theirs.get().grams : 1) / (mass ? own.get().grams : 1);
        }

        boolean contradicts(Counted other) {
            return power != other.power
                    || (known().isPresent()
                            && other.known().isPresent()
                            && !known().get().of.equals(other.known().get().of));
        }
    }

    private final List<Counted> amounts = new ArrayList<>();
    private final Map<String, Integer> powers = new HashMap<>();
    private final boolean understood;
    private double scale = 1;

    private Units(String text) {
        Optional<List<UnitParser.Term>> terms = UnitParser.parse(text);
        understood = terms.isPresent();
        terms.orElse(List.of()).forEach(this::read);
        powers.remove("dimensionless");
        powers.values().removeIf(power -> power == 0);
        amounts.sort(Comparator.comparingInt(Counted::power));
    }

    private void read(UnitParser.Term term) {
        UnitParser.Symbol symbol = term.symbol();
        boolean litre = symbol.kind().equals("litre");
        scale *= Math.pow(symbol.size() * (litre ? 1e-3 : 1), term.power());
        if (symbol.isAmount()) {
            boolean mass = symbol.kind().equals("gram");
            if (!amounts.remove(new Counted(mass, basis(term.basis()), -term.power()))) {
                amounts.add(new Counted(mass, basis(term.basis()), term.power()));
            }
        } else if (litre) {
            powers.merge("metre", 3 * term.power(), Integer::sum);
        } else {
            // No factor leads from degrees Celsius to kelvin.
            powers.merge(symbol.kind().equals("kelvin") ? symbol.text() : symbol.kind(), term.power(), Integer::sum);
        }
    }

    /** Of "Biomass_COD" only the COD matters. */
    private static String basis(String word) {
        return Pattern.compile("_")
                .splitAsStream(word)
                .filter(BASES::containsKey)
                .findFirst()
                .orElse(word)
                .replaceFirst("^O2$", "COD");
    }

    /** How many of {@code to} make one {@code from}, where both are given and that is known. */
    static OptionalDouble factor(String from, String to) {
        if (from.isEmpty() || to.isEmpty()) {
            return OptionalDouble.empty();
        }
        if (from.replace(" ", "").equals(to.replace(" ", ""))) {
            return OptionalDouble.of(1);
        }
        Units a = new Units(from);
        Units b = new Units(to);
        if (!a.understood || !b.understood || a.contradicts(b) || a.amounts.size() != b.amounts.size()) {
            return OptionalDouble.empty();
        }
        double factor = a.scale / b.scale;
        for (int i = 0; i < a.amounts.size(); i++) {
            factor *= Math.pow(a.amounts.get(i).in(b.amounts.get(i)), a.amounts.get(i).power);
        }
        return Double.isFinite(factor)
                ? OptionalDouble.of(Math.abs(factor - 1) < 1e-12 ? 1 : factor)
                : OptionalDouble.empty();
    }

    /** The same with days for its hours, minutes or seconds. */
    static String inDays(String unit) {
        String days = unit.replaceAll("(?<!\\p{L})(h|hrs?|hours?|min|minutes?|s|sec|seconds?)(?!\\p{L})", "d");
        return factor(unit, days).isPresent() ? days : unit;
    }

    static boolean same(String a, String b) {
        return a.equals(b) || factor(a, b).equals(OptionalDouble.of(1));
    }

    /** Whether they certainly measure different things. */
    static boolean contradict(String a, String b) {
        return !a.isEmpty() && !b.isEmpty() && !a.equals(b) && new Units(a).contradicts(new Units(b));
    }

    /** Whether no factor is known, though they differ by more than the name of a basis. */
    static boolean irreconcilable(String a, String b) {
        Units x = new Units(a);
        Units y = new Units(b);
        return x.contradicts(y)
                || (x.understood
                        && y.understood
                        && (Math.abs(x.scale / y.scale - 1) > 1e-12 || x.masses() != y.masses()));
    }

    /** Whether it would be the same in any system of units. */
    static boolean isPure(String unit) {
        Units parsed = new Units(unit);
        return parsed.powers.isEmpty() && parsed.amounts.isEmpty();
    }

    private int masses() {
        return amounts.stream().filter(Counted::mass).mapToInt(Counted::power).sum();
    }

    private boolean contradicts(Units other) {
        return understood
                && other.understood
                && (!powers.equals(other.powers)
                        || (amounts.size() == other.amounts.size()
                                && IntStream.range(0, amounts.size())
                                        .anyMatch(i -> amounts.get(i).contradicts(other.amounts.get(i)))));
    }
}
