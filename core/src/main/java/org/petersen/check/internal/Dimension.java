package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.internal.Numbers;
import org.petersen.internal.UnitParser;
import org.petersen.internal.UnitParser.Term;

/**
 * A unit, for comparing. Grams of COD and of N differ; moles of anything add up, as they do in a charge balance.
 *
 * @param written the power of each unit as people write it, such as {@code g COD}
 * @param powers of the base units
 * @param bases the powers of the grams whose basis is known
 * @param vague whether it holds grams of no known basis, which fit any
 * @param size in base units
 * @param clock the part of the size that comes from units of time
 */
record Dimension(
        Map<String, Double> written,
        Map<String, Double> powers,
        Map<String, Double> bases,
        boolean vague,
        double size,
        double clock) {
    static final Dimension NONE = new Dimension(Map.of(), Map.of(), Map.of(), false, 1, 1);

    private static final Pattern BASIS = Pattern.compile("(?:.*[-_])?(COD|ThOD)|(?:.*-)?(O2|N|P|C|S|T?SS)");
    private static final Map<String, String> SAME = Map.of("O2", "COD", "ThOD", "COD", "SS", "TSS");
    private static final Map<String, Map<String, Double>> COMPOUND = Map.of(
            "litre", Map.of("metre", 3.0),
            "joule", Map.of("pascal", 1.0, "metre", 3.0),
            "watt", Map.of("pascal", 1.0, "metre", 3.0, "second", -1.0),
            "dimensionless", Map.of());

    static Optional<Dimension> parse(String unit) {
        return UnitParser.parse(unit)
                .map(terms ->
                        terms.stream().map(term -> of(term).toThe(term.power())).reduce(NONE, Dimension::times));
    }

    private static Dimension of(Term term) {
        String kind = term.symbol().kind();
        Matcher basis = BASIS.matcher(term.basis());
        boolean based = kind.equals("gram") && basis.matches();
        String name = based ? Objects.requireNonNullElse(basis.group(1), basis.group(2)) : "";
        return new Dimension(
                Map.of((term.symbol().text() + " " + term.basis()).strip(), 1.0),
                COMPOUND.getOrDefault(kind, Map.of(kind, 1.0)),
                based ? Map.of(SAME.getOrDefault(name, name), 1.0) : Map.of(),
                kind.equals("gram") && !based,
                term.symbol().size() * (kind.equals("litre") ? 1e-3 : 1),
                kind.equals("second") ? term.symbol().size() : 1);
    }

    Dimension times(Dimension other) {
        return new Dimension(
                sum(written, other.written, 1),
                sum(powers, other.powers, 1),
                sum(bases, other.bases, 1),
                vague || other.vague,
                size * other.size,
                clock * other.clock);
    }

    Dimension over(Dimension other) {
        return times(other.toThe(-1));
    }

    Dimension toThe(double power) {
        return new Dimension(
                sum(Map.of(), written, power),
                sum(Map.of(), powers, power),
                sum(Map.of(), bases, power),
                vague,
                Math.pow(size, power),
                Math.pow(clock, power));
    }

    /** With grams that fit any basis. */
    Dimension loose() {
        return new Dimension(written, powers, bases, true, size, clock);
    }

    /** Without its units of time. */
    Dimension timeless() {
        return new Dimension(written, sum(powers, Map.of("second", time()), -1), bases, vague, size / clock, 1);
    }

    /** The power of time in it. */
    double time() {
        return powers.getOrDefault("second", 0.0);
    }

    boolean isPure() {
        return powers.isEmpty() && bases.isEmpty() && near(size, 1);
    }

    boolean fits(Dimension other) {
        Dimension ratio = over(other);
        return ratio.powers.isEmpty() && near(ratio.size, 1) && (ratio.vague || ratio.bases.isEmpty());
    }

    static boolean near(double a, double b) {
        return Math.abs(a - b) <= 1e-9 * Math.abs(b);
    }

    private static Map<String, Double> sum(Map<String, Double> a, Map<String, Double> b, double factor) {
        Map<String, Double> sum = new LinkedHashMap<>(a);
        b.forEach((name, power) -> sum.merge(name, factor * power, Double::sum));
        sum.values().removeIf(power -> Math.abs(power) < 1e-9);
        return sum;
    }

    @Override
    public String toString() {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        written.forEach((name, power) -> {
            String exponent = Math.abs(power) == 1 ? "" : Numbers.rounded(Math.abs(power));
            boolean bracket = name.contains(" ") && !exponent.isEmpty();
            (power > 0 ? above : below).add((bracket ? "(" + name + ")" : name) + exponent);
        });
        String bottom = below.size() > 1 ? "(" + String.join(" ", below) + ")" : String.join("", below);
        return (above.isEmpty() ? "1" : String.join(" ", above)) + (below.isEmpty() ? "" : "/" + bottom);
    }
}
